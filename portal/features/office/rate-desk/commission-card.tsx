'use client';

import { type ReactNode, useState } from 'react';
import { graphql, useLiveQuery } from '@/lib/graphql';
import { Badge, Card, Clause, DataTable, EmptyState, Form, Grid, QueryView, TextField, WonField } from '@/ui';
import { formatPercent, formatWon } from '@shared/format';
import type { ContractCommissionsQuery } from '@shared/generated/graphql';
import { dropResidentSerial } from '@shared/korean/birth-date';
import type { Won } from '@shared/money';

const CONTRACT_COMMISSIONS = graphql(`
  query ContractCommissions($search: String!, $commission: Won!) {
    contracts(first: 10, filter: { search: $search }) {
      nodes {
        id
        number
        parties {
          policyholder {
            name
          }
        }
        checkCommission(commission: $commission) {
          violations {
            code
          }
          acquisitionCharges
          cap {
            amount
            share
            clause
          }
        }
      }
    }
  }
`);

type Check = ContractCommissionsQuery['contracts']['nodes'][number]['checkCommission'];

function Verdict({ check: { cap, violations } }: { check: Check }): ReactNode {
  if (!cap) return <Badge>한도 규정 없음</Badge>;
  return violations.length > 0 ? (
    <Badge tone="danger">한도 초과</Badge>
  ) : (
    <Badge tone="success">한도 이내</Badge>
  );
}

export function CommissionCard(): ReactNode {
  const [text, setText] = useState('');
  const [commission, setCommission] = useState<Won>();
  const search = dropResidentSerial(text).trim();
  const isAsked = search !== '' && commission !== undefined;
  const query = useLiveQuery(CONTRACT_COMMISSIONS, isAsked ? { search, commission } : null);
  return (
    <Card
      title="수수료 한도 확인"
      description="온라인 비교추천이나 방카슈랑스로 판매한 계약의 수수료가 사업방법서의 한도 안인지 확인합니다."
    >
      <Form label="수수료 한도 확인">
        <Grid min={280}>
          <TextField
            label="증권번호 또는 계약자 이름"
            hint="최근 계약부터 10건까지 찾습니다."
            maxLength={100}
            value={text}
            onChange={setText}
          />
          <WonField label="지급할 수수료 총액" value={commission} onChange={setCommission} />
        </Grid>
      </Form>
      {isAsked && (
        <QueryView query={query}>
          {({ contracts }) => (
            <DataTable
              caption="계약별 수수료 한도"
              phone="cards"
              rows={contracts.nodes}
              rowKey={({ id }) => id}
              empty={<EmptyState title="찾는 계약이 없습니다" />}
              columns={[
                { header: '증권번호', cell: ({ number }) => number },
                { header: '계약자', cell: ({ parties }) => parties.policyholder.name },
                {
                  header: '계약체결비용',
                  numeric: true,
                  cell: ({ checkCommission: { acquisitionCharges } }) =>
                    acquisitionCharges && formatWon(acquisitionCharges),
                },
                {
                  header: '수수료 한도',
                  numeric: true,
                  cell: ({ checkCommission: { cap } }) =>
                    cap ? `${formatWon(cap.amount)} (${formatPercent(cap.share)})` : '–',
                },
                {
                  header: '결과',
                  cell: ({ checkCommission }) => (
                    <>
                      <Verdict check={checkCommission} /> <Clause clause={checkCommission.cap?.clause} />
                    </>
                  ),
                },
              ]}
            />
          )}
        </QueryView>
      )}
    </Card>
  );
}
