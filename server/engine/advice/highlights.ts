import { formatElapsed, formatPercent, formatWonInWords } from '../../../shared/format';
import { dec } from '../../../shared/money';
import type { Plan } from '../model/product';
import type { Quote, RateBand } from '../model/quote';
import type { WithdrawalCeiling, WithdrawalRules } from '../model/servicing-rules';

/** One Korean line about a plan, for setting plans side by side. */
export interface Highlight {
  text: string;
  clause?: string;
}

function describeBands(bands: RateBand[]): string {
  return bands
    .map(({ toMonth, rate }, at) => {
      const stretch = at === bands.length - 1 || !toMonth ? '이후 ' : `${formatElapsed(toMonth)}까지 `;
      return `${bands.length > 1 ? stretch : ''}연 ${formatPercent(rate)}`;
    })
    .join(', ');
}

/** What holds whatever rates do. */
export function guaranteesOf(plan: Plan, { rates, sumInsured, benefits }: Quote): Highlight[] {
  const bonuses = benefits
    .filter(({ name }) => plan.bonuses.some((bonus) => bonus.value.name === name))
    .map(({ name, amount = '0', clause }) => ({ text: `${name} ${formatWonInWords(amount)}`, clause }));
  if (plan.kind === 'wholeLife') {
    return [
      { text: `적용이율 ${describeBands(rates.applied)}`, clause: plan.interestClause },
      { text: `종신 사망보장 ${formatWonInWords(sumInsured)}`, clause: plan.deathBenefitClause },
      ...bonuses,
    ];
  }
  const atMaturity = { text: '만기 때 이미 납입한 보험료 보증', clause: plan.maturityGuarantee };
  return [
    { text: `최저보증이율 ${describeBands(rates.minimumGuarantee)}`, clause: plan.minimumGuarantee.clause },
    ...(plan.maturityGuarantee ? [atMaturity] : []),
    ...bonuses,
  ];
}

function describeCeiling(ceiling: WithdrawalCeiling): string[] {
  switch (ceiling.kind) {
    case 'shareOfSurrenderValue':
      return dec(ceiling.share).lt(1) ? [`1회 해약환급금의 ${formatPercent(ceiling.share)}까지`] : [];
    case 'extraAccountsAndShareOfBase':
      return [`납입 중에는 추가납입분만, 완납 뒤에는 기본 적립액도 ${formatPercent(ceiling.share)}까지`];
    case 'indexInterest':
      return ['주가지수연동이자 한도'];
    default:
      return [];
  }
}

function describeWithdrawal(name: string, rules: WithdrawalRules): Highlight {
  const opens = rules.opensAtMonth.value;
  const parts = [
    ...(opens > 0 ? [`${formatElapsed(opens)} 뒤부터`] : []),
    `연 ${rules.perPolicyYear.value}회`,
    ...rules.ceilings.flatMap(({ value }) => describeCeiling(value)),
  ];
  const exception = rules.countsOnlyOtherReason ? '(퇴직·폐업 등의 사유는 예외)' : '';
  return { text: `${name}: ${parts.join(', ')}${exception}`, clause: rules.perPolicyYear.clause };
}

/** The ways to reach the money before the end, and what leaving early costs. */
export function accessOf(plan: Plan, { charges }: Quote): Highlight[] {
  const { withdrawal, indexPeriodWithdrawal, loan } = plan.servicing;
  const tiers = plan.kind === 'account' ? plan.earlySurrenderRates : undefined;
  const reduced = plan.kind === 'wholeLife' ? plan.reducedSurrender : undefined;
  return [
    indexPeriodWithdrawal && describeWithdrawal('연동기간 중 인출', indexPeriodWithdrawal),
    describeWithdrawal(indexPeriodWithdrawal ? '연동기간 뒤 인출' : '중도인출', withdrawal),
    { text: '보험계약대출 가능', clause: loan.clause },
    { text: charges.surrenderCharges.length > 0 ? '초기에 해지하면 해약공제 있음' : '해약공제 없음' },
    tiers && { text: `${tiers.value.length}년 안에 해지하면 중도해지이율 적용`, clause: tiers.clause },
    reduced && {
      text: `납입기간 중 해약환급금은 표준형의 ${formatPercent(reduced.value.share)}`,
      clause: reduced.clause,
    },
  ].filter((highlight) => highlight !== undefined);
}
