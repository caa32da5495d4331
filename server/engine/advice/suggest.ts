import { formatWonInWords } from '../../../shared/format';
import { Decimal, dec, type Won } from '../../../shared/money';
import type { Violation } from '../../../shared/violations';
import type { Plan, Product } from '../model/product';
import type { AnnuityForm, Terms } from '../model/terms';
import type { Pricing } from '../quoting/quote-terms';
import type { Steps } from '../steps';
import { MOST_UNITS } from '../terms/check-amount';
import { type Choice, eligibility, type Insured } from './eligibility';
import { type Solution, solve } from './solve';

export interface Budget {
  monthly?: Won;
  /** For single-premium plans. */
  lumpSum?: Won;
}

/** A sample quote starts from the terms nearest to these. */
const USUAL = { years: 10, startAge: 65 };

function distanceFromUsual({ paymentYears = USUAL.years, termYears = USUAL.years }: Choice): number {
  return Math.abs(paymentYears - USUAL.years) + Math.abs(termYears - USUAL.years);
}

function sampleTerms(plan: Plan, choice: Choice, spendable: Decimal): Partial<Terms> {
  const { termYears, paymentYears, maxAmount, minStartAge = 0, maxStartAge = Infinity } = choice;
  const account = plan.kind === 'account' ? plan : undefined;
  const [form] = Object.keys(account?.annuity?.forms.value ?? {}) as AnnuityForm[];
  const startAge = Math.min(Math.max(USUAL.startAge, minStartAge), maxStartAge);
  const units =
    account?.soldInUnits && maxAmount
      ? spendable.div(maxAmount).ceil().clamp(1, MOST_UNITS).toNumber()
      : undefined;
  return { termYears, paymentYears, units, annuity: form && { startAge, form } };
}

function lackOfBudget(plan: Plan, { paymentYears, minAmount }: Choice): Violation {
  if (paymentYears !== undefined)
    return {
      code: 'BASE_PREMIUM',
      field: 'monthlyBudget',
      message: '매월 납입하는 상품입니다. 월 예산이 필요합니다.',
    };
  const message = `한 번에 납입하는 상품입니다. 목돈이 ${formatWonInWords(minAmount)} 이상 필요합니다.`;
  return { code: 'BASE_PREMIUM', field: 'lumpSum', clause: plan.clauses.amount, message };
}

/** A quote of the plan that spends the budget, or why this person and budget cannot have it. */
export function* suggest(
  product: Product,
  plan: Plan,
  insured: Insured,
  budget: Budget,
  pricing: Pricing,
): Steps<Solution> {
  const { violations, choices } = eligibility(product, plan, insured, pricing.limits);
  let cheapest: { choice: Choice; violations: Violation[] } | undefined;
  for (const choice of choices.toSorted((one, other) => distanceFromUsual(one) - distanceFromUsual(other))) {
    const amount = choice.paymentYears === undefined ? budget.lumpSum : budget.monthly;
    if (amount === undefined) return { violations: [lackOfBudget(plan, choice)] };
    const spendable = Decimal.min(amount, pricing.limits?.maxAmount ?? amount);
    const terms = {
      ...insured,
      product: product.code,
      plan: plan.code,
      ...sampleTerms(plan, choice, spendable),
    };
    yield;
    const solution = solve(product, terms, pricing, { monthlyBudget: amount });
    if (solution.quote) return solution;
    if (!cheapest || dec(choice.minAmount).lt(cheapest.choice.minAmount))
      cheapest = { choice, violations: solution.violations };
  }
  return { violations: cheapest?.violations ?? violations };
}
