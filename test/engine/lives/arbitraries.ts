import fc from 'fast-check';
import { checkTerms } from '../../../server/engine';
import { findProduct, PRODUCTS } from '../../../server/products';
import { addDays, addMonths } from '../../../shared/dates';

const oneOf = fc.constantFrom;
const between = (min, max) => fc.integer({ min, max });

const startDays = fc.oneof(
  oneOf('2024-01-29', '2024-01-30', '2024-01-31', '2024-02-29', '2023-01-31', '2025-08-31', '2026-01-01'),
  between(0, 1460).map((days) => addDays('2023-01-01', days)),
);

const PAYOUTS = [
  { form: 'LIFE', years: 10 },
  { form: 'CERTAIN', years: 5 },
  { form: 'INHERITANCE' },
  { form: 'DOUBLE_CARE', years: 10 },
];

export function payoutFor(pick) {
  return PAYOUTS[pick % PAYOUTS.length];
}

function termsFor({ product, pick, contractDate, age, sex, size, indexLead }) {
  const plans = product.plans.filter(({ notForSale }) => !notForSale);
  const plan = plans[pick % plans.length];
  const offer = plan.offers[Math.floor(pick / plans.length) % plan.offers.length];
  const amount = String(Math.min(offer.minAmount * size, offer.maxAmount ?? Infinity));
  const startAge = Math.max(45, age + (offer.minDeferralYears ?? 0));
  return {
    product: product.code,
    plan: plan.code,
    birthDate: addMonths(contractDate, -12 * age),
    sex,
    contractDate,
    termYears: offer.termYears,
    paymentYears: offer.paymentYears,
    [plan.kind === 'wholeLife' ? 'sumInsured' : 'basePremium']: amount,
    annuity: plan.annuity && { ...payoutFor(pick), startAge, reserveRatio: size > 2 ? '0.3' : '0' },
    riders: plan.riders && size > 2 ? [{ code: 'term', sumInsured: '10000000' }] : undefined,
    indexStartDate: plan.index && indexLead ? addDays(contractDate, indexLead) : undefined,
  };
}

const terms = fc
  .record({
    product: oneOf(...PRODUCTS),
    pick: between(0, 999),
    contractDate: startDays,
    age: between(30, 60),
    sex: oneOf('MALE', 'FEMALE'),
    size: oneOf(1, 2, 5, 10),
    indexLead: oneOf(0, 0, 1, 10, 27),
  })
  .map(termsFor)
  .filter((each) => checkTerms(findProduct(each.product), each).length === 0);

/** Published on the first of a month, from below every guarantee to well above. */
const rateSteps = fc
  .array(fc.tuple(between(1, 30), oneOf('0.004', '0.018', '0.0235', '0.034', '0.05', '0.07')), {
    minLength: 1,
    maxLength: 14,
    size: 'max',
  })
  .map((changes) => {
    let month = 0;
    return changes.map(([months, rate]) => {
      const from = addMonths('2022-12-01', month);
      month += months;
      return { from, rate };
    });
  });

export const MOVES = [
  ...['topUp', 'withdraw', 'borrow', 'repay', 'reduce', 'drain', 'drain', 'setRegularTopUp'],
  ...['setRegularTopUpDay', 'stopRegularTopUp', 'startLivingFund', 'stopLivingFund', 'claimLivingFund'],
  ...['chooseIndex', 'extendIndexPeriod', 'waivePremiums', 'convert', 'changeAnnuity', 'withdrawReserve'],
  ...['reportCareEvent', 'surrender', 'claimDeath'],
];

/** A stretch of time with one way of paying, and then a move: the `pick`th of those that are open. */
const chapter = fc.record({
  days: fc.oneof(between(1, 45), between(46, 500), between(300, 1100), between(700, 2200)),
  nearMonthiversary: oneOf(undefined, undefined, -1, 0, 1),
  daysLate: oneOf(0, 0, 0, 0, 2, 12, 40, Infinity),
  monthsAtOnce: oneOf(1, 1, 1, 4, 12),
  noticesFromDay: oneOf(0, 0, 22),
  heedsNotices: fc.boolean(),
  pick: between(0, 9999),
  percent: fc.oneof(fc.constant(100), between(1, 100)),
});

export const scripts = fc.record({
  terms,
  declared: rateSteps,
  indexPeriodDeclared: rateSteps,
  indexRate: oneOf('0', '0.0625', '0.21'),
  chapters: fc.array(chapter, { minLength: 1, maxLength: 30, size: 'max' }),
});

export const picks = between(0, 99_999);

/**
 * Holds `check(reach, ...values)` over seeded values, and that it reached each of `cases` on the way.
 * To explore, set LIVES_SEED and LIVES_FACTOR (times as many runs).
 */
export function holds(arbitraries, { runs, cases }, check) {
  const { LIVES_SEED = 20261220, LIVES_FACTOR = 1 } = process.env;
  const reached = new Set();
  fc.assert(
    fc.property(fc.tuple(...arbitraries), (values) => {
      check((name) => reached.add(name), ...values);
    }),
    {
      seed: Number(LIVES_SEED),
      numRuns: runs * Number(LIVES_FACTOR),
      unbiased: true,
    },
  );
  expect(cases.filter((name) => !reached.has(name))).toEqual([]);
}
