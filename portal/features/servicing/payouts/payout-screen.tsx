'use client';

import { useParams } from 'next/navigation';
import type { ReactNode } from 'react';
import { DeadEnd } from '@/features/platform/shell/dead-end';
import { useFreshQuery } from '@/lib/graphql';
import { Callout, Card, DescriptionList, Grid, LinkButton, Page, QueryView } from '@/ui';
import { formatWon } from '@shared/format';
import { PAYOUT_KIND_NAMES } from '@shared/names';
import { ClaimCard } from './claim-card';
import { PayoutFigures, StageBadge } from './figures';
import { PayeeForm } from './payee-form';
import { PayeesCard } from './payees-card';
import { PayoutDetail, type PayoutDetails } from './payout-query';

function Facts({ payout }: { payout: PayoutDetails }): ReactNode {
  const { transaction, arisenOn, claimedOn, dueOn, paidOn, preparedBy, approvedBy, isAdjustment } = payout;
  const items = isAdjustment ? [] : (transaction?.receipt?.items ?? []);
  return (
    <Card
      title="근거"
      description={
        payout.kind === 'REFUND' &&
        !transaction &&
        '받은 돈 가운데 사망, 납입면제, 재계산으로 돌려줄 금액입니다. 거래별 금액은 계약의 원장에 있습니다.'
      }
    >
      <DescriptionList
        layout="rows"
        items={[
          transaction
            ? { term: '거래', value: `${transaction.date} ${transaction.label}` }
            : { term: '발생일', value: arisenOn },
          ...items.map(({ label, amount }) => ({ term: label, value: formatWon(amount) })),
          { term: '청구일', value: claimedOn },
          { term: '지급기일', value: dueOn },
          preparedBy && { term: '받는 사람 입력', value: preparedBy.name },
          approvedBy && { term: '승인', value: approvedBy.name },
          paidOn && { term: '지급일', value: paidOn },
        ]}
      />
    </Card>
  );
}

function PayoutPage({ payout }: { payout: PayoutDetails }): ReactNode {
  const { kind, stage, contract, failure, isFixed, isAdjustment, revision } = payout;
  return (
    <Page
      title={`${PAYOUT_KIND_NAMES[kind]}${isAdjustment ? ' 차액' : ''} 지급`}
      badge={<StageBadge stage={stage} />}
      description={
        contract
          ? `계약자 ${contract.parties.policyholder.name} · 피보험자 ${contract.parties.insured.name} · ${contract.number}`
          : '계약이 지정되지 않은 가수금'
      }
      back={{ href: '/admin/payouts', label: '지급' }}
      actions={contract && <LinkButton href={`/contracts/${contract.id}`}>계약 보기</LinkButton>}
    >
      {failure && stage === 'NEEDS_PAYEE' && <Callout tone="warning">{failure}</Callout>}
      {stage === 'CANCELLED' && (
        <Callout>취소된 지급 건입니다. 대신 생긴 지급 건이 있으면 계약 화면에 나옵니다.</Callout>
      )}
      <Grid min={340}>
        <Card
          title="금액"
          description={
            !isFixed &&
            stage !== 'CANCELLED' &&
            '오늘 지급할 때의 금액입니다. 이체 목록에 올리는 날 확정합니다.'
          }
        >
          <PayoutFigures payout={payout} />
        </Card>
        <Facts payout={payout} />
      </Grid>
      {contract && (kind === 'DEATH' || kind === 'RIDER') && stage !== 'CANCELLED' && (
        <ClaimCard payout={payout} contract={contract} />
      )}
      {stage === 'NEEDS_PAYEE' ? (
        <PayeeForm key={isFixed ? revision : payout.id} payout={payout} />
      ) : (
        stage !== 'CANCELLED' && <PayeesCard payout={payout} />
      )}
    </Page>
  );
}

export function PayoutScreen(): ReactNode {
  const { id } = useParams<{ id: string }>();
  return (
    <QueryView query={useFreshQuery(PayoutDetail, { id })}>
      {({ payout }) =>
        payout ? (
          <PayoutPage payout={payout} />
        ) : (
          <DeadEnd
            title="지급 건을 찾을 수 없습니다"
            action={<LinkButton href="/admin/payouts">지급 보기</LinkButton>}
          >
            주소를 확인해 주세요.
          </DeadEnd>
        )
      }
    </QueryView>
  );
}
