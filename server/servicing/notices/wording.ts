import { josa } from 'es-hangul';
import { addDays, type LocalDate } from '../../../shared/dates';
import { formatDate, formatPercent, formatWon } from '../../../shared/format';
import { dec } from '../../../shared/money';
import { type Policy, rateLockMonth } from '../../engine';
import type { IndexYear } from '../../engine/ledger/index-history';
import type { Action, Receipt, ReductionRequest, Valuation } from '../../engine/model/ledger';
import type { RateStep } from '../../engine/model/market';
import { cleanText } from '../../platform';
import type { ContractNotice } from './entities';

export type Wording = Pick<ContractNotice, 'title' | 'paragraphs' | 'clause'>;

/** `routes` are the ways that take the whole of an unmet 월대체보험료 until the last day. */
export function arrearsWording(
  { plan }: Policy,
  { overdueMonths, premiumPayable, unmetDeductions }: Valuation,
  lastDay: LocalDate,
  routes: readonly string[],
): Wording {
  const by = formatDate(lastDay);
  const demand =
    overdueMonths > 0
      ? `기본보험료 ${overdueMonths}회분이 연체되었습니다. ${by}까지 ${formatWon(dec(premiumPayable).times(overdueMonths))}을 납입해 주세요. 그날까지는 연체이자가 붙지 않습니다.`
      : `해약환급금으로 월대체보험료를 충당할 수 없게 되었습니다. ${by}까지 ${formatWon(unmetDeductions)} 이상을 ${josa(routes.join(' 또는 '), '으로/로')} 납입하면 계약이 유지됩니다.`;
  return {
    title: '보험료 납입최고(독촉)',
    clause: plan.servicing.graceDays.clause ?? null,
    paragraphs: [
      demand,
      `그날까지 납입하지 않으면 계약은 ${formatDate(addDays(lastDay, 1))}에 해지되고, 보험계약대출 원금과 이자가 해약환급금에서 바로 차감됩니다.`,
      '해지 전에 생긴 보험금 지급사유는 보장합니다. 보험수익자가 계약자와 다르면 이 통지는 보험수익자에게도 해당합니다.',
    ],
  };
}

interface ReductionAnswer {
  date: LocalDate;
  action: Action<'reduce' | 'declineReduction'>;
  receipt: Receipt | null;
}

export function reductionAnswerWording(
  { plan }: Policy,
  { amount, requestedOn }: ReductionRequest,
  { date, action, receipt }: ReductionAnswer,
): Wording {
  const clause = plan.servicing.reduction?.value.answerDays?.clause ?? null;
  const subject = `${formatDate(requestedOn)}에 신청하신 기본보험료 감액(감액 후 ${formatWon(amount)})을 ${formatDate(date)}에`;
  if (action.kind === 'declineReduction') {
    const paragraphs = [
      `${subject} 승낙하지 않기로 했습니다. 기본보험료와 보장은 그대로입니다.`,
      `사유: ${cleanText(action.explanation)}`,
    ];
    return { title: '감액 신청 거절 안내', clause, paragraphs };
  }
  const manner = dec(action.amount).eq(amount) ? '' : ' 신청과 다른 금액으로';
  const { paidOut = '0', items = [] } = receipt ?? {};
  const parts = items.map((item) => `${item.label} ${formatWon(item.amount)}`).join(', ');
  return {
    title: '감액 신청 승낙 안내',
    clause,
    paragraphs: [
      `${subject}${manner} 승낙했습니다. 감액 후 기본보험료는 ${formatWon(action.amount)}입니다.`,
      `감액된 부분은 해지된 것으로 보며, 지급하는 금액은 ${formatWon(paidOut)}입니다${items.length > 1 ? `(${parts})` : ''}.`,
    ],
  };
}

/** Within an index period a contract sees only the rates of the days on which its rate is fixed for a year. */
function lockedSteps({ market, calendar }: Policy, asOf: LocalDate): RateStep[] {
  const months = Array.from({ length: calendar.positionOf(asOf).month + 1 }, (_, month) => month);
  return [...new Set(months.map(rateLockMonth))].flatMap((month) => {
    const from = calendar.monthiversary(month);
    const rate = market.indexPeriodDeclared.findLast((step) => step.from <= from)?.rate;
    return rate === undefined ? [] : [{ from, rate }];
  });
}

export function declaredRateWording(policy: Policy, valuation: Valuation, from: LocalDate): Wording {
  const { product, features, market, tariff } = policy;
  const { asOf, index, accountValue } = valuation;
  const steps = index ? lockedSteps(policy, asOf) : market.declared;
  const opening = steps.findLast((step) => step.from <= from)?.rate;
  const changes = steps
    .filter((step, at) => step.from > from && step.from <= asOf && step.rate !== steps[at - 1]?.rate)
    .map((step) => `${formatDate(step.from)}부터: 연 ${formatPercent(step.rate, 2)}`);
  const sample = `공시된 이율이 없어 예시 이율 연 ${formatPercent(tariff.sampleRate ?? 0, 2)}`;
  return {
    title: '공시이율 변경내용 안내',
    clause: (index ? features.index?.clauses.rateNotice : product.rateNoticeClause) ?? null,
    paragraphs: [
      `${formatDate(from)}부터 ${formatDate(asOf)}까지의 ${index ? '주가지수연동기간 ' : ''}공시이율입니다.`,
      `${formatDate(from)} 기준: ${opening ? `연 ${formatPercent(opening, 2)}` : sample}`,
      ...(changes.length > 0 ? changes : ['이 기간에 바뀐 내용은 없습니다.']),
      `공시이율이 최저보증이율보다 낮으면 최저보증이율을 적용합니다. ${formatDate(asOf)} 기준 계약자적립액은 ${formatWon(accountValue)}입니다.`,
    ],
  };
}

function indexYearLine({ start, linked, lostToLapse, rate }: IndexYear, year: number): string {
  const period = `${year + 1}차 평가기간(${formatDate(start)} 시작)`;
  if (rate === undefined) return `${period}: 주가지수 연동이 중단되어 공시이율을 적용했습니다.`;
  if (lostToLapse)
    return `${period}: 계약이 실효되어 주가지수연동이율을 적용하지 않았고, 주가지수연동이자도 없습니다. 같은 달에 가입한 계약의 이율은 ${formatPercent(rate, 4)}입니다.`;
  const remark = linked ? '' : ' (같은 달에 가입한 계약의 이율이며, 이 계약에는 공시이율을 적용했습니다)';
  return `${period}: ${formatPercent(rate, 4)}${remark}`;
}

export function indexRateWording({ features }: Policy, years: readonly IndexYear[]): Wording {
  return {
    title: '주가지수연동이율 안내',
    clause: features.index?.clauses.notice ?? null,
    paragraphs: ['지금까지 끝난 평가기간의 주가지수연동이율입니다.', ...years.map(indexYearLine)],
  };
}
