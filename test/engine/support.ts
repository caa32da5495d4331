import { openPolicy, quoteTerms } from '../../server/engine';
import { constantMarket } from '../../server/engine/model/market';
import startingBasis from '../../server/platform/database/migrations/starting-basis.json';
import { findProduct } from '../../server/products';
import { addDays, addMonths } from '../../shared/dates';

export const basis = startingBasis;

const common = { birthDate: '1986-03-10', sex: 'MALE', contractDate: '2026-03-10', plan: 'monthly' };

/** Valid terms for a man of 40 on 2026-03-10, one set for each kind of plan. */
export const TERMS = {
  savings: { ...common, product: 'bonus-savings', termYears: 10, paymentYears: 5, basePremium: '300000' },
  savingsSingle: {
    ...common,
    product: 'bonus-savings',
    plan: 'single',
    termYears: 10,
    basePremium: '50000000',
  },
  moneyPlan: { ...common, product: 'money-plan', termYears: 10, paymentYears: 5, basePremium: '500000' },
  powerdex: { ...common, product: 'powerdex-plus', termYears: 10, paymentYears: 7, basePremium: '1000000' },
  powerdexSingle: {
    ...common,
    product: 'powerdex-plus',
    plan: 'single',
    termYears: 10,
    basePremium: '20000000',
  },
  wholeLife: {
    ...common,
    product: 'double-chance',
    plan: 'no-waiver-general',
    paymentYears: 7,
    sumInsured: '100000000',
  },
  annuity: {
    ...common,
    product: 'healthy-annuity',
    paymentYears: 10,
    basePremium: '500000',
    annuity: { startAge: 60, form: 'LIFE', reserveRatio: '0.2' },
  },
};

export function quote(terms, pricing = {}) {
  return quoteTerms(findProduct(terms.product), terms, { basis, rates: {}, ...pricing });
}

export function codes(violations) {
  return violations.map((violation) => violation.code).sort();
}

/** With no options: the starting basis and its sample rate. */
export function policyFor(
  terms,
  { declaredRate = undefined, indexRate = '0', market = {}, on = basis } = {},
) {
  const rates = constantMarket({ declared: declaredRate, indexPeriodDeclared: declaredRate }, indexRate);
  return openPolicy(findProduct(terms.product), terms, on, { ...rates, ...market });
}

export function refusals(terms) {
  return codes(quote(terms).violations);
}

/** The birth date of someone whose 보험나이 is `age` on the contract date and rises the day after. */
export function oldestAt(age) {
  return addDays(addMonths(common.contractDate, -12 * age - 6), 1);
}

/** The birth date of someone whose 보험나이 turns `age` on the contract date. */
export function youngestAt(age) {
  return addMonths(common.contractDate, -12 * age + 6);
}

/** Both sides of 만15세 and of the greatest 보험나이. */
export function expectAgeEdges(terms, maxAge) {
  expect(refusals({ ...terms, birthDate: '2011-03-10' })).toEqual([]);
  expect(refusals({ ...terms, birthDate: '2011-03-11' })).toEqual(['ISSUE_AGE']);
  expect(refusals({ ...terms, birthDate: oldestAt(maxAge) })).toEqual([]);
  expect(refusals({ ...terms, birthDate: youngestAt(maxAge + 1) })).toEqual(['ISSUE_AGE']);
}

export function expectAmountEdges(terms, min, max = undefined) {
  const [field, code] = terms.sumInsured ? ['sumInsured', 'SUM_INSURED'] : ['basePremium', 'BASE_PREMIUM'];
  const at = (amount) => refusals({ ...terms, [field]: String(amount) });
  expect([at(min - 1), at(min), at(max ?? min * 1000)]).toEqual([[code], [], []]);
  if (max) expect(at(max + 1)).toEqual([code]);
}

export function scenario(terms, kind, pricing = {}) {
  return quote(terms, pricing).quote.illustrations.find((illustration) => illustration.scenario === kind);
}

/** The starting basis with some values of one account plan replaced. */
export function basisWith(key, values) {
  return { ...basis, accounts: { ...basis.accounts, [key]: { ...basis.accounts[key], ...values } } };
}

/** With no charge and no risk premium, a balance is plain compound interest that can be worked by hand. */
export function freeBasis(key) {
  return basisWith(key, { charges: [], deathCover: '0', surrenderCharge: '0', topUpCharge: '0' });
}
