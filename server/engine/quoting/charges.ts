import { type Decimal, toWon } from '../../../shared/money';
import { surrenderChargeMonths } from '../life/whole-life-pricing';
import type { QuoteCharges } from '../model/quote';
import type { Policy } from '../policy/policy';
import { type MonthCharges, surrenderCharge } from '../policy/tariff';
import { lastIllustratedMonth } from './illustration';

interface Period {
  fromMonth: number;
  toMonth: number;
  charges: MonthCharges;
  least: Decimal;
  most: Decimal;
}

function periodsOf(policy: Policy): Period[] {
  const periods: Period[] = [];
  for (let month = 1; month <= lastIllustratedMonth(policy); month += 1) {
    const charges = policy.issuedCover.chargesIn(month);
    const { acquisition, maintenance, riskPremium } = charges;
    const period = periods.at(-1);
    if (period?.charges.acquisition.eq(acquisition) && period.charges.maintenance.eq(maintenance)) {
      period.toMonth = month;
      if (riskPremium.lt(period.least)) period.least = riskPremium;
      if (riskPremium.gt(period.most)) period.most = riskPremium;
    } else {
      periods.push({ fromMonth: month, toMonth: month, charges, least: riskPremium, most: riskPremium });
    }
  }
  return periods;
}

export function quoteCharges(policy: Policy): QuoteCharges {
  const { issuedCover, premiumCount, plan, tariff } = policy;
  const years = issuedCover.fullSurrenderCharge.isZero()
    ? 0
    : Math.ceil(surrenderChargeMonths(premiumCount) / 12);
  return {
    periods: periodsOf(policy).map(({ fromMonth, toMonth, charges, least, most }) => ({
      fromMonth,
      toMonth,
      acquisition: toWon(charges.acquisition),
      maintenance: toWon(charges.maintenance),
      riskPremiumMin: toWon(least),
      riskPremiumMax: toWon(most),
    })),
    surrenderCharges: Array.from({ length: years }, (_, year) => {
      const months = 12 * (year + 1);
      return { months, amount: toWon(surrenderCharge(issuedCover, premiumCount, months)) };
    }),
    topUpCharge: plan.servicing.topUp && tariff.topUpCharge,
  };
}
