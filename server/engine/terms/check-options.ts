import { addDays, addMonths } from '../../../shared/dates';
import { dec } from '../../../shared/money';
import type { Violation } from '../../../shared/violations';
import type { Plan } from '../model/product';
import type { Terms } from '../model/terms';
import { describeAmountRange } from './offers';

/** Assumed: no filing gives a rider's limits. */
export const RIDER_SUM_INSURED = { min: 1_000_000, max: 100_000_000 };

export function checkRiders(plan: Plan, { riders = [] }: Terms): Violation[] {
  const offered = plan.kind === 'account' ? plan.riders : undefined;
  const { min, max } = RIDER_SUM_INSURED;
  return riders.flatMap(({ code, sumInsured }, position): Violation[] => {
    const refuse = (message: string, clause?: string): Violation[] => [
      { code: 'RIDER', field: `riders.${position}`, clause, message },
    ];
    if (!offered) return refuse('특약을 붙일 수 없는 상품입니다. 특약을 비워 두세요.');
    const rider = offered.value.find((candidate) => candidate.code === code);
    if (!rider) {
      const codes = offered.value.map((candidate) => candidate.code).join(', ');
      return refuse(`이 상품에 없는 특약입니다. ${codes} 중에서 고르세요.`, offered.clause);
    }
    if (riders.findIndex((other) => other.code === code) < position) {
      return refuse(`${rider.name}: 같은 특약은 한 번만 붙일 수 있습니다.`);
    }
    if (dec(sumInsured).gte(min) && dec(sumInsured).lte(max)) return [];
    return refuse(`${rider.name}의 가입금액은 ${describeAmountRange(min, max)}로 정하세요.`);
  });
}

export function checkIndexStart(plan: Plan, { indexStartDate, contractDate }: Terms): Violation[] {
  if (indexStartDate === undefined) return [];
  const rules = plan.kind === 'account' ? plan.index : undefined;
  const [first, last] = [addDays(contractDate, 1), addMonths(contractDate, 1)];
  if (rules && indexStartDate >= first && indexStartDate <= last) return [];
  const message = rules
    ? `주가지수평가기간 시작일은 ${first}부터 ${last} 사이여야 합니다.`
    : '주가지수에 연동하지 않는 상품입니다. 주가지수평가기간 시작일을 비워 두세요.';
  return [{ code: 'PERIOD', field: 'indexStartDate', clause: rules?.clauses.start, message }];
}
