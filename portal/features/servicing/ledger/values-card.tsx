import { GitBranch } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { describePayout } from '@/features/sales/quotes/wording';
import { ContractStatusBadge } from '@/features/servicing/contracts/status-badge';
import { graphql, useLiveQuery } from '@/lib/graphql';
import { useSession } from '@/lib/session';
import {
  Card,
  DateField,
  type Description,
  DescriptionList,
  ExampleBadge,
  FigureTile,
  FigureTiles,
  LinkButton,
  Muted,
  Callout,
  Row,
} from '@/ui';
import type { LocalDate } from '@shared/dates';
import { formatDate, formatWon } from '@shared/format';
import type { ContractValuesQuery } from '@shared/generated/graphql';
import type { Won } from '@shared/money';
import { FiguresView } from './figures-view';
import styles from './ledger.module.css';
import { FREQUENCY_LABELS } from './wording';

const ContractValues = graphql(`
  query ContractValues($id: ID!, $asOf: LocalDate) {
    contract(id: $id) {
      status
      contractDate
      premiumCount
      valuation(asOf: $asOf) {
        ...HeadlineValues
        asOf
        statusSince
        withdrawn
        unclaimedLivingFund
        benefitsDue
        paidMonths
        overdueMonths
        nextPremiumDate
        graceEnds
        regularTopUp
        livingFundFrequency
        premiumsWaived
        healthcareConsent
        futureMedicalRider
        restsOnSampleRate
        index {
          linked
          periodEnds
          choiceDeadline
        }
      }
    }
  }
`);

type Values = NonNullable<NonNullable<ContractValuesQuery['contract']>['valuation']>;

function unlessZero(term: string, amount: Won | null | undefined): Description | false {
  return !!amount && amount !== '0' && { term, value: formatWon(amount) };
}

function Arrears({
  values: { status, statusSince, graceEnds, overdueMonths },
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
  if (graceEnds) {
    return (
      <Callout tone="warning" title="납입최고 중입니다">
        {formatDate(graceEnds)}까지 납입하지 않으면 다음 날 실효됩니다.
      </Callout>
    );
  }
  return overdueMonths > 0 && <Callout tone="warning">보험료 {overdueMonths}회분이 연체 중입니다.</Callout>;
}

function Details({ values, premiumCount }: { values: Values; premiumCount: number }): ReactNode {
  const { index, nextPremiumDate, livingFundFrequency } = values;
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
        unlessZero('선납보험료', values.prepaidBalance),
        unlessZero('월정기 추가납입', values.regularTopUp),
        livingFundFrequency && { term: '생활자금인출', value: FREQUENCY_LABELS[livingFundFrequency] },
        unlessZero('미수령 생활자금', values.unclaimedLivingFund),
        unlessZero('지급할 금액', values.benefitsDue),
        index && {
          term: '주가지수연동기간',
          value: `${index.periodEnds}까지 (${index.linked ? '지수 연동' : '공시이율'})`,
        },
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

export function ValuesCard({ contractId }: { contractId: string }): ReactNode {
  const { today } = useSession();
  const [asOf, setAsOf] = useState<LocalDate | undefined>(today);
  const query = useLiveQuery(ContractValues, { id: contractId, asOf: asOf ?? today });
  const actions = (
    <Row align="flex-start">
      <div className={styles.date}>
        <DateField label="기준일" hideLabel value={asOf} onChange={setAsOf} />
      </div>
      {query.data?.contract?.status === 'IN_FORCE' && (
        <LinkButton href={`/contracts/${contractId}/what-if`} icon={GitBranch}>
          만약에
        </LinkButton>
      )}
    </Row>
  );
  return (
    <Card
      title="계약 가치"
      badge={<ExampleBadge />}
      description={`${formatDate(asOf ?? today)} 기준입니다. 날짜를 바꾸면 그날의 값을 보여 줍니다.`}
      actions={actions}
    >
      <FiguresView query={query}>
        {({ contract }) => {
          if (!contract) return null;
          const values = contract.valuation;
          if (!values)
            return (
              <Callout>계약일({contract.contractDate}) 전입니다. 계약일 이후의 날짜로 조회해 주세요.</Callout>
            );
          const beforeLoans = values.loanBalance !== '0' && '대출 원리금을 빼기 전';
          const annuity =
            values.status === 'IN_ANNUITY' && values.annuities.length === 1 ? values.annuities[0] : undefined;
          return (
            <>
              {values.asOf > today ? (
                <Callout>오늘 뒤로는 보험료를 포함해 어떤 거래도 없다고 보고 계산한 값입니다.</Callout>
              ) : (
                <Arrears values={values} />
              )}
              <FigureTiles>
                {annuity && <FigureTile primary label="연금 연액" value={formatWon(annuity.yearlyAmount)} />}
                <FigureTile
                  primary={!annuity}
                  label="해약환급금"
                  value={formatWon(values.surrenderValue)}
                  note={beforeLoans}
                />
                <FigureTile label="계약자적립액" value={formatWon(values.accountValue)} />
                <FigureTile label="납입보험료" value={formatWon(values.premiumsPaid)} />
                <FigureTile label="사망보험금" value={formatWon(values.deathBenefit)} note={beforeLoans} />
              </FigureTiles>
              <Details values={values} premiumCount={contract.premiumCount} />
              {values.restsOnSampleRate && (
                <Muted>공시이율이 등록되지 않은 기간에는 예시 이율을 적용했습니다.</Muted>
              )}
            </>
          );
        }}
      </FiguresView>
    </Card>
  );
}
