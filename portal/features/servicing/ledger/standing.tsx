import type { ReactNode } from 'react';
import { describePayout } from '@/features/sales/quotes/wording';
import { ContractStatusBadge } from '@/features/servicing/contracts/status-badge';
import { Callout, type Description, DescriptionList, Muted } from '@/ui';
import { formatDate, formatWon } from '@shared/format';
import type { ContractValuesQuery } from '@shared/generated/graphql';
import type { Won } from '@shared/money';
import { FREQUENCY_LABELS } from './wording';

type Values = NonNullable<NonNullable<ContractValuesQuery['contract']>['valuation']>;

function unlessZero(term: string, amount: Won | null | undefined): Description | false {
  return !!amount && amount !== '0' && { term, value: formatWon(amount) };
}

export function Arrears({
  values: { status, statusSince, graceEnds, overdueMonths, unmetDeductions },
}: {
  values: Values;
}): ReactNode {
  if (status === 'LAPSED') {
    return (
      <Callout tone="warning" title={`${formatDate(statusSince)}에 실효되었습니다`}>
        보장이 멈춘 상태입니다. 부활 기한과 금액은 아래 거래·한도에서 확인하세요.
      </Callout>
    );
  }
  const unmet = unmetDeductions !== '0' && `월대체보험료 ${formatWon(unmetDeductions)}이 부족합니다. `;
  if (graceEnds) {
    return (
      <Callout tone="warning" title="납입최고 중입니다">
        {unmet}
        {formatDate(graceEnds)}까지 납입하지 않으면 다음 날 실효됩니다.
      </Callout>
    );
  }
  if (unmet) return <Callout tone="warning">{unmet}채우지 않으면 납입최고를 거쳐 실효됩니다.</Callout>;
  return overdueMonths > 0 && <Callout tone="warning">보험료 {overdueMonths}회분이 연체 중입니다.</Callout>;
}

export function Details({ values, premiumCount }: { values: Values; premiumCount: number }): ReactNode {
  const { index, nextPremiumDate, livingFundFrequency, regularTopUpDay } = values;
  return (
    <DescriptionList
      items={[
        {
          term: '상태',
          value: (
            <>
              <ContractStatusBadge status={values.status} /> {values.statusSince}부터
            </>
          ),
        },
        premiumCount > 1 && {
          term: '납입 회차',
          value: `${values.paidMonths} / ${premiumCount}회${values.premiumsWaived ? ' (납입면제)' : ''}`,
        },
        nextPremiumDate && {
          term: '다음 납입',
          value: `${nextPremiumDate} · ${formatWon(values.premiumPayable)}`,
        },
        unlessZero('보험가입금액', values.sumInsured),
        unlessZero('대출 원리금', values.loanBalance),
        unlessZero('인출 누계', values.withdrawn),
        unlessZero('감액·전환분 환급금 누계', values.partSurrendered),
        unlessZero('선납보험료', values.prepaidBalance),
        unlessZero('월정기 추가납입', values.regularTopUp),
        !!regularTopUpDay && { term: '납입기간 후 월정기 납입일', value: `매월 ${regularTopUpDay}일` },
        livingFundFrequency && { term: '생활자금인출', value: FREQUENCY_LABELS[livingFundFrequency] },
        unlessZero('미수령 생활자금', values.unclaimedLivingFund),
        unlessZero('지급할 금액', values.benefitsDue),
        index && {
          term: '주가지수연동기간',
          value: `${index.periodEnds}까지 (${index.linked ? '지수 연동' : '공시이율'})`,
        },
        unlessZero('지급 전 주가지수연동이자(환급금·보험금에 포함)', index?.earnedInterest),
        index?.choiceDeadline && { term: '다음 연동이율 선택', value: `${index.choiceDeadline}까지` },
        ...values.annuities.map(({ form, yearlyAmount, nextPaymentDate }) => ({
          term: describePayout({ form }),
          value: (
            <>
              연 {formatWon(yearlyAmount)}
              <br />
              <Muted>{nextPaymentDate ? `다음 지급 ${nextPaymentDate}` : '지급 끝'}</Muted>
            </>
          ),
        })),
        values.futureMedicalRider && { term: '미래의료기술선택특약', value: '부가' },
        values.healthcareConsent && { term: '헬스케어골드서비스', value: '동의' },
      ]}
    />
  );
}
