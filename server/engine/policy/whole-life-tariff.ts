import { type Decimal, won, ZERO } from '../../../shared/money';
import {
  appliedRateBands,
  type Life,
  premiumPerUnit,
  PRICING_UNIT,
  reserveFactors,
  surrenderChargeMonths,
} from '../life/whole-life-pricing';
import type { Basis } from '../model/basis';
import type { WholeLifePlan } from '../model/product';
import type { Cover, MonthCharges, ScheduledBonus, Tariff } from './tariff';

export function wholeLifeTariff(
  plan: WholeLifePlan,
  basis: Basis,
  life: Life,
  bonuses: readonly ScheduledBonus[],
): Tariff {
  const unitPremium = premiumPerUnit(basis, life, {
    reducedShare: plan.reducedSurrender?.value.share,
    waivesPremiums: plan.waivesPremiums,
    bonuses: bonuses.map(({ month, ratio }) => ({ month, ratio })),
  });
  return {
    coverFor: (sumInsured) => wholeLifeCover(basis, life, unitPremium, sumInsured),
    floorRates: appliedRateBands(basis.wholeLife),
    topUpCharge: basis.wholeLife.topUpCharge,
  };
}

function wholeLifeCover(basis: Basis, life: Life, unitPremium: Decimal, sumInsured: Decimal): Cover {
  const { wholeLife } = basis;
  const factors = reserveFactors(basis, life);
  const basePremium = won(unitPremium.times(sumInsured).div(PRICING_UNIT));
  const netPremium = won(factors.netPremium.times(sumInsured));
  const premiumCharge = won(basePremium.times(wholeLife.premiumCharge));
  const paidUpCharge = won(sumInsured.times(wholeLife.paidUpCharge));
  const acquisitionCost = sumInsured.times(wholeLife.acquisition);
  const runOff = surrenderChargeMonths(life.premiumCount);
  const monthlyAcquisition = won(acquisitionCost.div(runOff));
  const schedule: MonthCharges[] = [];

  function priceMonth(month: number): MonthCharges {
    const paying = month <= life.premiumCount;
    const riskPremium = won((factors.riskPremiums[month - 1] ?? ZERO).times(sumInsured));
    return {
      netPremium: paying ? netPremium : ZERO,
      deduction: paying ? riskPremium : riskPremium.plus(paidUpCharge),
      acquisition: month <= runOff ? monthlyAcquisition : ZERO,
      maintenance: paying ? premiumCharge : paidUpCharge,
      riskPremium,
    };
  }

  return {
    amount: sumInsured,
    basePremium,
    discount: ZERO,
    premium: basePremium,
    sumInsured,
    deathCover: sumInsured,
    fullSurrenderCharge: acquisitionCost,
    chargesIn: (month) => (schedule[month] ??= priceMonth(month)),
  };
}
