import { actualAge, insuranceAge } from '../../../shared/age';
import type { Violation } from '../../../shared/violations';
import type { Offer, Plan, Product } from '../model/product';
import type { Terms, UnderwritingLimits } from '../model/terms';
import { checkAmount } from './check-amount';
import { checkAnnuity } from './check-annuity';
import { checkIndexStart, checkRiders } from './check-options';
import { describePeriods, findPlan, offerForAge, offersForPeriods } from './offers';

const CONTRACT_DATES = { from: '1980-01-01', to: '2099-12-31' };

/** Every rule that the terms break. */
export function checkTerms(product: Product, terms: Terms, limits: UnderwritingLimits = {}): Violation[] {
  const plan = findPlan(product, terms.plan);
  if (!plan) return [unknownPlan(product)];
  if (terms.contractDate < CONTRACT_DATES.from || terms.contractDate > CONTRACT_DATES.to) {
    const message = `계약일은 ${CONTRACT_DATES.from}부터 ${CONTRACT_DATES.to} 사이여야 합니다.`;
    return [{ code: 'INVALID_INPUT', field: 'contractDate', message }];
  }

  const age = insuranceAge(terms.birthDate, terms.contractDate);
  const matching = offersForPeriods(plan, terms);
  // With no such period, report only what would be wrong under every period.
  const candidates = matching.length > 0 ? matching : plan.offers;
  const ageViolations = checkAge(product, plan, candidates, terms, limits);
  const offer = offerForAge(candidates, terms, age);
  const planViolations = [...checkForSale(plan), ...(matching.length > 0 ? [] : [wrongPeriod(plan, terms)])];
  // An annuity's other limits come from the row for the age, so above the table there is nothing to test.
  if (!offer && plan.kind === 'account' && plan.annuity) return [...planViolations, ...ageViolations];

  const offers = offer && matching.length > 0 ? [offer] : candidates;
  return [
    ...planViolations,
    ...ageViolations,
    ...checkAmount(product, plan, offers, terms, limits),
    ...checkAnnuity(plan, offers, terms, age),
    ...checkRiders(plan, terms),
    ...checkIndexStart(plan, terms),
  ];
}

function unknownPlan(product: Product): Violation {
  const codes = product.plans.filter((plan) => !plan.notForSale).map((plan) => plan.code);
  const message = `${product.name}에 없는 보험종류입니다. ${codes.join(', ')} 중에서 고르세요.`;
  return { code: 'UNKNOWN_PLAN', field: 'plan', message };
}

function checkForSale(plan: Plan): Violation[] {
  if (!plan.notForSale) return [];
  const message = '표준형은 비교 안내용이며 판매하지 않습니다. 해약환급금 일부지급형을 고르세요.';
  return [{ code: 'NOT_FOR_SALE', field: 'plan', clause: plan.notForSale, message }];
}

function wrongPeriod(plan: Plan, terms: Terms): Violation {
  const termExists = plan.offers.some((offer) => offer.termYears === terms.termYears);
  const takesNoTerm = !termExists && plan.offers.every((offer) => offer.termYears === undefined);
  const choices = [...new Set(plan.offers.map(describePeriods))].join(', ');
  const cause = takesNoTerm
    ? '보험기간을 따로 정하지 않는 상품입니다.'
    : '가입할 수 없는 보험기간·납입기간입니다.';
  return {
    code: 'PERIOD',
    field: termExists ? 'paymentYears' : 'termYears',
    clause: plan.clauses.periods,
    message: `${cause} ${choices} 중에서 고르세요.`,
  };
}

function checkAge(
  product: Product,
  plan: Plan,
  offers: readonly Offer[],
  terms: Terms,
  limits: UnderwritingLimits,
): Violation[] {
  const refuse = (message: string, clause?: string): Violation[] => [
    { code: 'ISSUE_AGE', field: 'birthDate', clause, message },
  ];
  const age = insuranceAge(terms.birthDate, terms.contractDate);
  const lived = actualAge(terms.birthDate, terms.contractDate);
  const maxAge = Math.max(...offers.map((offer) => offer.maxAge[terms.sex]));
  const accepted = `이 조건의 가입나이는 만 ${product.minActualAge}세부터 보험나이 ${maxAge}세까지입니다.`;

  if (lived < 0) return refuse(`생년월일이 계약일보다 뒤입니다. ${accepted}`, plan.clauses.ages);
  if (lived < product.minActualAge)
    return refuse(`피보험자가 만 ${lived}세입니다. ${accepted}`, plan.clauses.ages);
  if (age > maxAge) return refuse(`피보험자의 보험나이가 ${age}세입니다. ${accepted}`, plan.clauses.ages);

  const { minAge: from = product.minActualAge, maxAge: to = maxAge } = limits;
  if (age >= from && age <= to) return [];
  return refuse(
    `피보험자의 보험나이가 ${age}세입니다. 회사의 계약인수 기준은 ${from}세부터 ${Math.min(to, maxAge)}세까지입니다.`,
    product.underwritingClause,
  );
}
