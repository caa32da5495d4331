import { dec, Decimal, type Rate, sum } from '../../../shared/money';
import { type Month, monthsEnding } from '../../../shared/months';
import type { AccountPlan, Product } from '../model/product';
import type { TopUpCutRule } from './rules';

const MONTHS_BELOW = 3;

export interface TopUpCutCondition {
  clause: string;
  /** The filed limit, as a multiple of all agreed base premiums. */
  filedMultiple: Rate;
  /** The highest guarantee of any contract that can top up: below it, a cut binds at least some. */
  guarantee: Rate;
  /** The three months before the decision; `rate` is absent where a yield is missing. */
  readings: { month: Month; rate?: Rate }[];
  missingMonths: Month[];
  isMet: boolean;
}

/** The months whose 3-year 국고채 yields a decision in `month` rests on. */
export function topUpCutMonths(rule: TopUpCutRule, month: Month): Month[] {
  return monthsEnding(month, 1, MONTHS_BELOW + rule.averagedMonths - 1);
}

export function topUpCutCondition(
  product: Product,
  rule: TopUpCutRule,
  month: Month,
  treasuryYields: ReadonlyMap<Month, Rate>,
): TopUpCutCondition {
  const plans = product.plans.filter(
    (plan): plan is AccountPlan =>
      plan.kind === 'account' && plan.servicing.topUp?.companyLimitClause !== undefined,
  );
  const guarantee = Decimal.max(
    ...plans.flatMap((plan) => plan.minimumGuarantee.value.map(({ rate }) => rate)),
  );
  const readings = monthsEnding(month, 1, MONTHS_BELOW).map((last) => {
    const yields = monthsEnding(last, 0, rule.averagedMonths).flatMap(
      (each) => treasuryYields.get(each) ?? [],
    );
    const isComplete = yields.length === rule.averagedMonths;
    return { month: last, rate: isComplete ? sum(yields).div(yields.length).toString() : undefined };
  });
  return {
    clause: rule.clause,
    filedMultiple: Decimal.min(
      ...plans.flatMap((plan) => plan.servicing.topUp?.total?.value ?? []),
    ).toString(),
    guarantee: guarantee.toString(),
    readings,
    missingMonths: topUpCutMonths(rule, month).filter((each) => !treasuryYields.has(each)),
    isMet: readings.every(({ rate }) => rate !== undefined && dec(rate).lte(guarantee)),
  };
}
