import startingBasis from '../../server/basis/starting-basis.json';
import { openPolicy, quoteTerms } from '../../server/engine';
import { constantMarket } from '../../server/engine/model/market';
import { findProduct } from '../../server/products';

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
