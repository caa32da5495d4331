import { formatWon } from '@shared/format';
import type {
  AllowanceBoundsFragment,
  LivingFundFrequency,
  ReceiptCashFragment,
  TransactionSource,
} from '@shared/generated/graphql';
import { dec, type Won } from '@shared/money';

export const FREQUENCY_LABELS: Record<LivingFundFrequency, string> = { MONTHLY: '매월', YEARLY: '매년' };

export const SOURCE_LABELS: Record<TransactionSource, string> = {
  APPROVAL: '초회 보험료',
  MANUAL: '직접 입력',
  BANK: '은행 입금',
  CYCLE: '자동 처리',
};

/** Undefined where the kind has no amount, count or deadline to state. */
export function describeLimit({
  kind,
  min,
  max,
  step,
  maxMonths,
  until,
}: AllowanceBoundsFragment): string | undefined {
  if (maxMonths) return `${maxMonths}회분까지`;
  if (!max) return until ? `${until}까지` : undefined;
  if (!min || min === max) return formatWon(max);
  if (kind === 'reduce') return `${formatWon(min)}까지 낮출 수 있음`;
  return `최대 ${formatWon(max)}${step && step !== '1' ? ` (${formatWon(step)} 단위)` : ''}`;
}

export function describeCash({ received, paidOut }: Omit<ReceiptCashFragment, 'items'>): string | undefined {
  if (received !== '0') return `수납 ${formatWon(received)}`;
  return paidOut === '0' ? undefined : `지급 ${formatWon(paidOut)}`;
}

/** "+1,000원" or "-1,000원"; undefined for no change. */
export function describeChange(before: Won, after: Won): string | undefined {
  const change = dec(after).minus(before);
  return change.isZero() ? undefined : `${change.gt(0) ? '+' : ''}${formatWon(change)}`;
}
