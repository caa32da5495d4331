import { GitBranch } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { graphql, useLiveQuery } from '@/lib/graphql';
import { useSession } from '@/lib/session';
import {
  Card,
  DateField,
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
import { ANNUITY_FOLLOWS_RATE } from '@shared/names';
import { FiguresView } from './figures-view';
import styles from './ledger.module.css';
import { WaitingReduction } from './reduction-request';
import { Arrears, Details } from './standing';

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
          earnedInterest
        }
      }
    }
  }
`);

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
          const inAnnuity = values.status === 'IN_ANNUITY';
          const annuity = inAnnuity && values.annuities.length === 1 ? values.annuities[0] : undefined;
          return (
            <>
              {values.asOf > today ? (
                <Callout>오늘 뒤로는 보험료를 포함해 어떤 거래도 없다고 보고 계산한 값입니다.</Callout>
              ) : (
                <Arrears values={values} />
              )}
              {values.asOf === today && values.reductionRequest && (
                <WaitingReduction contractId={contractId} request={values.reductionRequest} />
              )}
              {values.index?.earnedInterest === null && (
                <Callout tone="warning" title="주가지수연동이자가 빠진 금액입니다">
                  끝난 평가기간의 종가나 공지가 아직 등록되지 않았습니다. 등록되면 해약환급금과 사망보험금이
                  늘 수 있습니다.
                </Callout>
              )}
              <FigureTiles>
                {annuity && (
                  <FigureTile
                    primary
                    label="연금 연액"
                    value={formatWon(annuity.yearlyAmount)}
                    note="최근 지급분"
                  />
                )}
                {/* An annuity in payment cannot be surrendered. */}
                {!inAnnuity && (
                  <FigureTile
                    primary
                    label="해약환급금"
                    value={formatWon(values.surrenderValue)}
                    note={beforeLoans}
                  />
                )}
                <FigureTile
                  label={inAnnuity ? '노후행복자금 적립액' : '계약자적립액'}
                  value={formatWon(values.accountValue)}
                />
                <FigureTile label="납입보험료" value={formatWon(values.premiumsPaid)} />
                <FigureTile label="사망보험금" value={formatWon(values.deathBenefit)} note={beforeLoans} />
              </FigureTiles>
              <Details values={values} premiumCount={contract.premiumCount} />
              {values.annuities.some(({ nextPaymentDate }) => nextPaymentDate) && (
                <Muted>{ANNUITY_FOLLOWS_RATE}</Muted>
              )}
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
