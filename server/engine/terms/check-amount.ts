import { formatWon, formatWonInWords } from '../../../shared/format';
import { Decimal, dec } from '../../../shared/money';
import type { RuleCode, Violation } from '../../../shared/violations';
import type { Offer, Plan, Product } from '../model/product';
import type { Terms, UnderwritingLimits } from '../model/terms';
import { amountField, amountName, amountOf, describeAmountRange, filedAmountRange } from './offers';

/** Where a filing sets no maximum. Beyond it a figure is a typing slip, and 28 digits no longer hold every won. */
export const LARGEST_AMOUNT = 1_000_000_000_000;
export const MOST_UNITS = 1_000;

const CODES = { basePremium: 'BASE_PREMIUM', sumInsured: 'SUM_INSURED' } satisfies Record<string, RuleCode>;

export function checkAmount(
  product: Product,
  plan: Plan,
  offers: readonly Offer[],
  terms: Terms,
  limits: UnderwritingLimits,
): Violation[] {
  const units = checkUnits(plan, terms);
  const range = units.length > 0 ? [] : checkRange(product, plan, offers, terms, limits);
  return [...units, ...range, ...checkDerivedAmountAbsent(plan, terms)];
}

function checkUnits(plan: Plan, { units = 1 }: Terms): Violation[] {
  const soldInUnits = plan.kind === 'account' && plan.soldInUnits;
  if (units === 1 || (soldInUnits && units > 1 && units <= MOST_UNITS)) return [];
  const message = soldInUnits
    ? `구좌 수는 1부터 ${MOST_UNITS}까지의 정수로 입력하세요.`
    : '구좌 수를 입력하지 않는 상품입니다. 구좌 수를 비워 두세요.';
  return [{ code: CODES[amountField(plan)], field: 'units', message }];
}

function checkDerivedAmountAbsent(plan: Plan, terms: Terms): Violation[] {
  const field = amountField(plan) === 'basePremium' ? 'sumInsured' : 'basePremium';
  if (terms[field] === undefined) return [];
  const name = field === 'sumInsured' ? '보험가입금액' : '기본보험료';
  const message = `${name} 항목은 자동으로 계산됩니다. 이 항목은 비우고 ${amountName(plan)}만 입력하세요.`;
  return [{ code: CODES[field], field, clause: plan.clauses.sumInsured, message }];
}

function checkRange(
  product: Product,
  plan: Plan,
  offers: readonly Offer[],
  terms: Terms,
  limits: UnderwritingLimits,
): Violation[] {
  const field = amountField(plan);
  const refuse = (message: string, clause?: string): Violation[] => [
    { code: CODES[field], field, clause, message },
  ];
  const ranges = offers.map((offer) => filedAmountRange(offer, terms.units));
  const min = Decimal.min(...ranges.map((range) => range.min));
  const maxima = ranges.flatMap((range) => range.max ?? []);
  const max = maxima.length === ranges.length ? Decimal.max(...maxima) : undefined;
  const perUnits = plan.kind === 'account' && plan.soldInUnits ? `${terms.units ?? 1}구좌 기준 ` : '';
  const accepted = (): string =>
    `${perUnits}${describeAmountRange(min, max)}${max ? '로' : '으로'} 정하세요.`;

  const given = amountOf(plan, terms);
  if (given === undefined)
    return refuse(`${amountName(plan)} 입력이 필요합니다. ${accepted()}`, plan.clauses.amount);
  const amount = dec(given);
  const outside = (): string => `${amountName(plan)} ${formatWon(amount)}은 가입 한도를 벗어납니다.`;
  if (amount.lt(min) || max?.lt(amount)) return refuse(`${outside()} ${accepted()}`, plan.clauses.amount);
  if (amount.gt(LARGEST_AMOUNT))
    return refuse(`${outside()} ${formatWonInWords(LARGEST_AMOUNT)} 이하로 정하세요.`);
  if (amount.lt(limits.minAmount ?? 0) || amount.gt(limits.maxAmount ?? LARGEST_AMOUNT)) {
    const allowed = describeAmountRange(limits.minAmount, limits.maxAmount);
    return refuse(`${outside()} 회사의 계약인수 기준은 ${allowed}입니다.`, product.underwritingClause);
  }
  return [];
}
