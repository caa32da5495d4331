import { formatPercent, formatWon } from '../../shared/format';
import { dec, type Rate, sum, toWon, type Won } from '../../shared/money';
import type { SalesChannel } from '../../shared/names';
import type { Violation } from '../../shared/violations';
import type { Product } from './model/product';
import type { QuoteCharges } from './model/quote';

export interface CommissionCheck {
  violations: Violation[];
  /** 계약체결비용 over the contract's whole life. */
  acquisitionCharges: Won;
  /** Absent where the filing sets no cap for the channel. */
  cap?: { amount: Won; share: Rate; clause?: string };
}

/** Tests the whole commission on one contract against its filed share of the acquisition charges. */
export function checkCommission(
  product: Product,
  charges: QuoteCharges,
  channel: SalesChannel | null,
  commission: Won,
): CommissionCheck {
  const acquisition = sum(
    charges.periods.map((period) => dec(period.acquisition).times(period.toMonth - period.fromMonth + 1)),
  );
  const acquisitionCharges = toWon(acquisition);
  const rule = product.commissionCap;
  if (rule?.value.channel !== channel) return { violations: [], acquisitionCharges };
  const share = rule.value.shareOfAcquisition;
  const cap = { amount: toWon(acquisition.times(share)), share, clause: rule.clause };
  if (dec(commission).lte(cap.amount)) return { violations: [], acquisitionCharges, cap };
  const message = `수수료는 계약체결비용 ${formatWon(acquisition)}의 ${formatPercent(share)}인 ${formatWon(cap.amount)}까지 지급할 수 있습니다.`;
  return {
    violations: [{ code: 'RATE_BOUNDS', message, clause: rule.clause, field: 'commission' }],
    acquisitionCharges,
    cap,
  };
}
