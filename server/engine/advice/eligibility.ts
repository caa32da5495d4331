import { insuranceAge } from '../../../shared/age';
import { Decimal, toWon, type Won } from '../../../shared/money';
import type { Violation } from '../../../shared/violations';
import type { Offer, Plan, Product } from '../model/product';
import type { Terms, UnderwritingLimits } from '../model/terms';
import { checkTerms } from '../terms/check-terms';
import { amountField, filedAmountRange, offerForAge, offersForPeriods, startAgeRange } from '../terms/offers';

export type Insured = Pick<Terms, 'birthDate' | 'sex' | 'contractDate'>;

/** Periods that one person may take, with the ranges that go with them. */
export interface Choice {
  termYears?: number;
  paymentYears?: number;
  /** Per 구좌 where the plan is sold so. */
  minAmount: Won;
  maxAmount?: Won;
  minStartAge?: number;
  maxStartAge?: number;
  indexYears?: number;
}

export interface Eligibility {
  /** Why the person cannot take the plan. Empty if there is any choice. */
  violations: Violation[];
  choices: Choice[];
}

/** The filed range, narrowed by the 계약인수 기준. */
export function amountRange(
  offer: Offer,
  units = 1,
  limits: UnderwritingLimits = {},
): { min: Decimal; max?: Decimal } {
  const filed = filedAmountRange(offer, units);
  const maxima = [filed.max, limits.maxAmount].filter((max) => max !== undefined);
  return {
    min: Decimal.max(filed.min, limits.minAmount ?? 0),
    max: maxima.length > 0 ? Decimal.min(...maxima) : undefined,
  };
}

/** The row of the plan's table for these periods and this insured, if there is one. */
export function offerFor(plan: Plan, terms: Terms): Offer | undefined {
  return offerForAge(offersForPeriods(plan, terms), terms, insuranceAge(terms.birthDate, terms.contractDate));
}

function choiceOf(plan: Plan, offer: Offer, age: number, limits?: UnderwritingLimits): Choice {
  const account = plan.kind === 'account' ? plan : undefined;
  // The company's amounts are for a whole contract, so they say nothing about one 구좌.
  const { min, max } = amountRange(offer, 1, account?.soldInUnits ? undefined : limits);
  const startAges = account?.annuity && startAgeRange(account.annuity, offer, age);
  return {
    termYears: offer.termYears,
    paymentYears: offer.paymentYears,
    minAmount: toWon(min),
    maxAmount: max && toWon(max),
    minStartAge: startAges?.min,
    maxStartAge: startAges?.max,
    indexYears: offer.index?.years,
  };
}

/** What a person may choose from a plan. Each row is put to `checkTerms`, so a quote cannot disagree. */
export function eligibility(
  product: Product,
  plan: Plan,
  insured: Insured,
  limits?: UnderwritingLimits,
): Eligibility {
  const age = insuranceAge(insured.birthDate, insured.contractDate);
  const amountsApply = !(plan.kind === 'account' && plan.soldInUnits);
  const rows = plan.offers
    .toSorted((one, other) => other.maxAge[insured.sex] - one.maxAge[insured.sex])
    .map((offer) => {
      const choice = choiceOf(plan, offer, age, limits);
      const { termYears, paymentYears, minAmount } = choice;
      const terms = { ...insured, product: product.code, plan: plan.code, termYears, paymentYears };
      const violations = checkTerms(product, { ...terms, [amountField(plan)]: minAmount }, limits).filter(
        ({ field }) => field !== 'annuity' && (amountsApply || field !== amountField(plan)),
      );
      return {
        offer,
        choice,
        violations,
        isOpen: violations.length === 0 && offerFor(plan, terms) === offer,
      };
    });
  const choices = plan.offers.flatMap(
    (offer) => rows.find((row) => row.isOpen && row.offer === offer)?.choice ?? [],
  );
  // The row with the widest ages comes first, and its refusal says best what the plan would accept.
  const violations =
    choices.length > 0 ? [] : (rows.find((row) => row.violations.length > 0)?.violations ?? []);
  return { violations, choices };
}
