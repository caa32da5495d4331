import { insuranceAge } from '../../../shared/age';
import { type Decimal, dec, sum } from '../../../shared/money';
import { monthsToTableEnd } from '../life/whole-life-pricing';
import type { Basis } from '../model/basis';
import type { Market } from '../model/market';
import type { AccountPlan, Offer, Plan, Product } from '../model/product';
import type { Terms } from '../model/terms';
import { amountOf, findPlan, offerForAge, offersForPeriods } from '../terms/offers';
import { accountTariff } from './account-tariff';
import { PolicyCalendar } from './calendar';
import { type PricedRider, priceRiders } from './riders';
import { type Cover, scheduleBonuses, type ScheduledBonus, type Tariff } from './tariff';
import { wholeLifeTariff } from './whole-life-tariff';

/** Everything about a contract that no transaction changes. */
export interface Policy {
  product: Product;
  plan: Plan;
  /** The rules that only account plans have; empty for whole life. */
  features: Partial<AccountPlan>;
  offer: Offer;
  terms: Terms;
  basis: Basis;
  market: Market;
  calendar: PolicyCalendar;
  issueAge: number;
  premiumCount: number;
  /** The monthiversary of maturity or annuity start, or on which the life table ends. */
  endMonth: number;
  tariff: Tariff;
  issuedCover: Cover;
  bonuses: ScheduledBonus[];
  riders: PricedRider[];
  riderPremium: Decimal;
}

/** The terms must have passed `checkTerms`, though a comparison-only plan opens too. */
export function openPolicy(product: Product, terms: Terms, basis: Basis, market: Market): Policy {
  const plan = findPlan(product, terms.plan);
  const issueAge = insuranceAge(terms.birthDate, terms.contractDate);
  const offer = plan && offerForAge(offersForPeriods(plan, terms), terms, issueAge);
  const amount = plan && amountOf(plan, terms);
  if (!plan || !offer || !amount) throw new Error(`Unchecked terms for ${product.code}/${terms.plan}`);

  const premiumCount = terms.paymentYears === undefined ? 1 : terms.paymentYears * 12;
  const years = terms.annuity ? terms.annuity.startAge - issueAge : terms.termYears;
  const endMonth = years === undefined ? monthsToTableEnd(issueAge) : years * 12;
  const life = { sex: terms.sex, age: issueAge, premiumCount };
  const bonuses = scheduleBonuses(plan.bonuses, premiumCount, endMonth);
  const tariff =
    plan.kind === 'account'
      ? accountTariff(product, plan, basis, life)
      : wholeLifeTariff(plan, basis, life, bonuses);
  const riders = priceRiders(plan, terms, basis, life, endMonth / 12);
  return {
    product,
    plan,
    features: plan.kind === 'account' ? plan : {},
    offer,
    terms,
    basis,
    market,
    calendar: new PolicyCalendar(terms.contractDate),
    issueAge,
    premiumCount,
    endMonth,
    tariff,
    issuedCover: tariff.coverFor(dec(amount)),
    bonuses,
    riders,
    riderPremium: sum(riders.map((rider) => rider.premium)),
  };
}

export function attainedAge(policy: Policy, completedMonths: number): number {
  return policy.issueAge + Math.floor(completedMonths / 12);
}
