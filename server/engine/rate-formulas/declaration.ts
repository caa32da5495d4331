import { dayOf, type LocalDate } from '../../../shared/dates';
import { formatPercent } from '../../../shared/format';
import { dec, Decimal, type Rate } from '../../../shared/money';
import type { Violation } from '../../../shared/violations';
import type { DeclaredRateRules } from './rules';
import { DETERMINED_STEP, type RateWorking } from './working';

export interface Declaration {
  effectiveFrom: LocalDate;
  rate: Rate;
  /** The 공시이율 of like participating products, where the company has any. */
  participatingRate?: Rate;
  exceptionReason?: string;
}

type Bounds = Pick<RateWorking, 'minRate' | 'maxRate'>;

// No filing sets these. They catch 2.35 sent for 0.0235, and digits that no announcement would print.
const MAX_PLAUSIBLE_RATE = '0.2';
const MAX_PLACES = 6;

export function effectiveDate(rules: DeclaredRateRules, month: string): LocalDate {
  return `${month}-${String(rules.effective.day).padStart(2, '0')}`;
}

export function isPlausibleRate(rate: Rate): boolean {
  return dec(rate).gte(0) && dec(rate).lte(MAX_PLAUSIBLE_RATE);
}

export function isAboveMax(rate: Rate, { maxRate }: Bounds): boolean {
  return maxRate !== undefined && dec(rate).gt(maxRate);
}

/** Every rule that declaring this rate would break. */
export function checkDeclaration(
  rules: DeclaredRateRules,
  declaration: Declaration,
  bounds: Bounds,
): Violation[] {
  const { effectiveFrom, rate, participatingRate } = declaration;
  if (!isPlausibleRate(rate) || dec(rate).decimalPlaces() > MAX_PLACES) {
    const message = `공시이율은 0%부터 20%까지, 소수점 넷째 자리까지 정할 수 있습니다(입력한 값 ${formatPercent(rate)}).`;
    return [{ code: 'INVALID_INPUT', message, field: 'rate' }];
  }
  const violations = checkBounds(rules, declaration, bounds);
  if (
    violations.length === 0 &&
    rules.formula.kind === 'specialAccount' &&
    !dec(rate).mod(DETERMINED_STEP).isZero()
  ) {
    violations.push({
      code: 'RATE_BOUNDS',
      message: `${rules.name}은 산식의 값을 반올림하여 소수점 둘째 자리까지 정합니다(입력한 값 ${formatPercent(rate)}).`,
      clause: rules.formula.clauses.base,
      field: 'rate',
    });
  }
  if (dayOf(effectiveFrom) !== rules.effective.day) {
    violations.push({
      code: 'INVALID_INPUT',
      message: `${rules.name}은 매월 ${rules.effective.day}일부터 적용합니다(입력한 날 ${effectiveFrom}).`,
      clause: rules.effective.clause,
      field: 'effectiveFrom',
    });
  }
  if (participatingRate !== undefined && dec(rate).lte(participatingRate)) {
    violations.push({
      code: 'RATE_BOUNDS',
      message: `공시이율은 동종 배당보험의 공시이율 ${formatPercent(participatingRate, 2)}보다 높아야 합니다.`,
      clause: rules.aboveParticipatingClause,
      field: 'rate',
    });
  }
  return violations;
}

function checkBounds(
  rules: DeclaredRateRules,
  { rate, exceptionReason }: Declaration,
  bounds: Bounds,
): Violation[] {
  const { minRate, maxRate } = bounds;
  const above = isAboveMax(rate, bounds);
  if (!above && (minRate === undefined || dec(rate).gte(minRate))) return [];
  const clause = rules.bounds?.clause;
  // Rounded inwards, so that the figures named are themselves accepted.
  const least = formatPercent(dec(minRate ?? 0).toDecimalPlaces(MAX_PLACES, Decimal.ROUND_CEIL), 2);
  const most = maxRate && formatPercent(dec(maxRate).toDecimalPlaces(MAX_PLACES, Decimal.ROUND_FLOOR), 2);
  if (above && rules.bounds?.mayExceedWithReason) {
    if (exceptionReason) return [];
    const message = `최고한도 ${most}를 넘기려면 운용자산이익률이 일시적으로 하락한 사유를 기록해야 합니다.`;
    return [{ code: 'REASON_REQUIRED', message, clause, field: 'exceptionReason' }];
  }
  const range = most === undefined ? `${least} 이상이어야` : `${least} 이상 ${most} 이하여야`;
  const wanted = least === most ? `산식으로 정해진 ${least}여야` : range;
  const message = `공시이율은 ${wanted} 합니다(입력한 값 ${formatPercent(rate, 2)}).`;
  return [{ code: 'RATE_BOUNDS', message, clause, field: 'rate' }];
}
