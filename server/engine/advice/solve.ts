import { formatElapsed, formatWon } from '../../../shared/format';
import { type Decimal, dec, type Won } from '../../../shared/money';
import type { Violation } from '../../../shared/violations';
import type { Product } from '../model/product';
import type { Illustration, Quote, ScenarioKind } from '../model/quote';
import type { Terms } from '../model/terms';
import type { Pricing, QuoteResult } from '../quoting/quote-terms';
import { type Steps, withoutPause } from '../steps';
import { type AmountSearch, openAmountSearch } from './amount-search';
import { leastPassing } from './search';

/** Exactly one is given. */
export interface Target {
  surrenderValue?: { months: number; amount: Won };
  yearlyAnnuity?: Won;
  monthlyBudget?: Won;
}

export interface Solution extends QuoteResult {
  /** Set where the answer is the least or greatest amount allowed. */
  stoppedBy?: Violation;
}

interface Goal {
  /** Korean, such as "10년 뒤 해약환급금". */
  name: string;
  amount: Won;
  months: number;
  read(illustration: Illustration): Won;
}

// Charges are cut to the won each month, so a smaller amount can now and then be worth a few won more than the
// next. This bounds what those cuts add up to, with interest, for each month elapsed.
const ROUNDING_PER_MONTH = 8;
const MOST_STEPS_BACK = 100;

/** Whole life has one scenario, FIXED, which stands for any other. */
export function illustrationOf(quote: Quote, scenario: ScenarioKind = 'CURRENT'): Illustration {
  const under = (kind: ScenarioKind): Illustration | undefined =>
    quote.illustrations.find((illustration) => illustration.scenario === kind);
  const illustration = under(scenario) ?? under('CURRENT') ?? under('FIXED');
  if (!illustration) throw new Error('Every quote has a CURRENT or a FIXED scenario.');
  return illustration;
}

function goalOf(
  { surrenderValue, yearlyAnnuity }: Target,
  { lastMonth, annuity }: Illustration,
): Goal | Violation {
  if (surrenderValue) {
    const { months, amount } = surrenderValue;
    if (months >= 1 && months <= lastMonth) {
      const name = `${formatElapsed(months)} 뒤 해약환급금`;
      return { name, amount, months, read: (illustration) => illustration.rowAt(months).surrenderValue };
    }
    const message = `목표 시점은 1개월부터 ${formatElapsed(lastMonth)}(${lastMonth}개월) 사이에서 정하세요.`;
    return { code: 'PERIOD', field: 'target.surrenderValue.months', message };
  }
  if (!annuity || yearlyAnnuity === undefined) {
    const message = '연금액 목표는 연금보험에만 정할 수 있습니다. 해약환급금을 목표로 정하세요.';
    return { code: 'ANNUITY_OPTION', field: 'target.yearlyAnnuity', message };
  }
  const read = (illustration: Illustration): Won => illustration.annuity?.yearlyAmount ?? '0';
  return { name: '연간 연금액', amount: yearlyAnnuity, months: lastMonth, read };
}

function* reach(search: AmountSearch, goal: Goal): Steps<Solution> {
  const { bounds } = search;
  const valueAt = (steps: number): Decimal => dec(goal.read(illustrationOf(search.quoteAt(steps))));
  const meets = (steps: number): boolean => valueAt(steps).gte(goal.amount);
  // Values are nearly proportional to the amount, so scaling twice lands within a step or two.
  const scale = (steps: number): number => {
    const scaled = dec(goal.amount).times(steps).div(valueAt(steps).plus(1)).ceil().toNumber();
    return Math.min(Math.max(scaled, bounds.min), bounds.max);
  };
  const guess = scale(scale(bounds.min));
  yield;
  const found = leastPassing(meets, bounds, guess);

  let least = found;
  const from = found ?? bounds.max;
  const withinRounding = dec(goal.amount).minus(goal.months * ROUNDING_PER_MONTH);
  for (let steps = from - 1; steps >= Math.max(bounds.min, from - MOST_STEPS_BACK); steps -= 1) {
    yield;
    if (valueAt(steps).lt(withinRounding)) break;
    if (meets(steps)) least = steps;
  }

  if (least === undefined) return { violations: [outOfReach(search, goal, valueAt(bounds.max))] };
  const stoppedBy =
    least === bounds.min ? search.limit('min', (limit) => `${limit}으로도 목표를 채웁니다.`) : undefined;
  return { violations: [], quote: search.quoteAt(least), stoppedBy };
}

function outOfReach(search: AmountSearch, goal: Goal, best: Decimal): Violation {
  if (best.isZero()) {
    const message = `${goal.name}은 금액을 얼마로 정해도 0원입니다. 목표 시점을 늦춰 보세요.`;
    return { code: 'TARGET_UNREACHABLE', field: 'target', message };
  }
  const { plan } = search;
  const advice = plan.kind === 'account' && plan.soldInUnits ? '구좌 수를 늘리거나 목표를' : '목표를';
  return search.limit(
    'max',
    (limit) => `${limit}으로도 ${goal.name}은 ${formatWon(best)}에 그칩니다. ${advice} 낮춰 보세요.`,
  );
}

function spend(search: AmountSearch, budget: Won): Solution {
  const { bounds } = search;
  const least = search.quoteAt(bounds.min).premiumPayable;
  const guess = dec(budget).times(bounds.min).divToInt(least).toNumber();
  const tooDear = leastPassing(
    (steps) => dec(search.quoteAt(steps).premiumPayable).gt(budget),
    bounds,
    guess,
  );
  if (tooDear === bounds.min) {
    const explain = (limit: string): string => `예산이 ${formatWon(least)} 이상 필요합니다(${limit}).`;
    return { violations: [search.limit('min', explain)] };
  }
  if (tooDear !== undefined) return { violations: [], quote: search.quoteAt(tooDear - 1) };
  const stoppedBy = search.limit('max', (limit) => `${limit}까지 가입할 수 있습니다.`);
  return { violations: [], quote: search.quoteAt(bounds.max), stoppedBy };
}

/**
 * The quote with the least amount that reaches a value, or the greatest that a budget buys: base premiums in
 * steps of 1,000 won, sums insured in steps of 100만원. `terms` leaves that amount out.
 */
export function* solveInSteps(
  product: Product,
  terms: Terms,
  pricing: Pricing,
  target: Target,
): Steps<Solution> {
  const search = openAmountSearch(product, terms, pricing);
  if (Array.isArray(search)) return { violations: search };
  if (target.monthlyBudget !== undefined) return spend(search, target.monthlyBudget);
  const goal = goalOf(target, illustrationOf(search.quoteAt(search.bounds.min)));
  return 'code' in goal ? { violations: [goal] } : yield* reach(search, goal);
}

export function solve(...question: Parameters<typeof solveInSteps>): Solution {
  return withoutPause(solveInSteps(...question));
}
