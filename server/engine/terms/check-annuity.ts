import { formatPercent } from '../../../shared/format';
import { dec, type Rate } from '../../../shared/money';
import { ANNUITY_FORM_NAMES } from '../../../shared/names';
import type { Violation } from '../../../shared/violations';
import { DEFAULT_PAYOUT_YEARS } from '../life/annuity-factors';
import type { AnnuityRules, Offer, Plan } from '../model/product';
import type { PayoutChoice, Terms } from '../model/terms';
import { startAgeRange } from './offers';

export function checkAnnuity(plan: Plan, offers: readonly Offer[], terms: Terms, age: number): Violation[] {
  const rules = plan.kind === 'account' ? plan.annuity : undefined;
  const { annuity } = terms;
  if (!rules) {
    const message = '연금 조건은 연금보험에만 입력합니다. 연금 조건을 비워 두세요.';
    return annuity ? [{ code: 'ANNUITY_OPTION', field: 'annuity', message }] : [];
  }
  if (!annuity) {
    const message = '연금개시나이와 연금지급형태를 입력하세요.';
    return [{ code: 'ANNUITY_OPTION', field: 'annuity', clause: rules.forms.clause, message }];
  }
  return [
    ...checkStartAge(rules, offers, annuity.startAge, age),
    ...checkPayoutChoice(rules.forms, annuity, 'annuity.'),
    ...checkReserveRatio(rules, annuity.reserveRatio, 'annuity.'),
  ];
}

function checkStartAge(
  rules: AnnuityRules,
  offers: readonly Offer[],
  startAge: number,
  age: number,
): Violation[] {
  const min = Math.min(...offers.map((offer) => startAgeRange(rules, offer, age).min));
  const { max } = rules.startAge.value;
  if (startAge >= min && startAge <= max) return [];
  const message = `연금개시나이 ${startAge}세는 고를 수 없습니다. 이 조건에서는 ${min}세부터 ${max}세까지입니다.`;
  return [{ code: 'ANNUITY_START_AGE', field: 'annuity.startAge', clause: rules.startAge.clause, message }];
}

export function checkPayoutChoice(
  forms: AnnuityRules['forms'],
  choice: PayoutChoice,
  path = '',
): Violation[] {
  const refuse = (field: string, message: string): Violation[] => [
    { code: 'ANNUITY_OPTION', field: path + field, clause: forms.clause, message },
  ];
  const name = ANNUITY_FORM_NAMES[choice.form];
  const years = forms.value[choice.form];
  if (!years) return refuse('form', `${name}은 고를 수 없습니다. 다른 연금지급형태를 고르세요.`);
  const chosen = choice.years ?? DEFAULT_PAYOUT_YEARS;
  // A client may spell out the default even for a form that has no years.
  if (years.length === 0 ? chosen === DEFAULT_PAYOUT_YEARS : years.includes(chosen)) return [];
  if (years.length === 0) return refuse('years', `${name}에는 지급기간이 없습니다. 기간을 비워 두세요.`);
  return refuse('years', `${name}의 기간은 ${years.join('년, ')}년 중에서 고르세요.`);
}

export function checkReserveRatio(rules: AnnuityRules, given: Rate | undefined, path = ''): Violation[] {
  const { value, clause } = rules.reserveRatio;
  const ratio = dec(given ?? 0);
  if (ratio.gte(0) && ratio.lte(value.max) && ratio.mod(value.step).isZero()) return [];
  const message = `노후행복자금 선택비율은 0%부터 ${formatPercent(value.max)}까지 ${formatPercent(value.step)} 단위로 고르세요.`;
  return [{ code: 'ANNUITY_OPTION', field: `${path}reserveRatio`, clause, message }];
}
