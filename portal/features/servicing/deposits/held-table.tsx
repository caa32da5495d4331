import { type ReactNode, useState } from 'react';
import { ContractLink } from '@/features/servicing/contracts/contract-link';
import { graphql, usePagedQuery } from '@/lib/graphql';
import { Button, type Column, EmptyState, Muted, optionsOf, PagedTable, Stack } from '@/ui';
import { formatWon } from '@shared/format';
import { AssignDialog } from './assign-dialog';
import { type HeldDeposit, RefundDialog, VoidDialog } from './held-dialogs';

const HeldDeposits = graphql(`
  query HeldDeposits($first: Int, $after: String, $contractId: ID) {
    heldDeposits(first: $first, after: $after, contractId: $contractId) {
      totalCount
      pageInfo {
        hasNextPage
        endCursor
      }
      nodes {
        id
        date
        amount
        balance
        payer
        heldFor
        note
        contract {
          ...NamedContract
        }
        suggestions {
          reason
          contract {
            ...NamedContract
          }
        }
      }
    }
  }
`);

const TASKS = { assign: '배정·분할', refund: '반환', void: '입금 취소' };

function Note({ note, heldFor, contract, suggestions: [likeliest] }: HeldDeposit): ReactNode {
  return (
    <Stack gap={1}>
      <span>{note}</span>
      {contract && (
        <Muted>
          {heldFor === 'MISFIT' ? '연체가 생기면 자동으로 충당합니다.' : '자동으로 충당하지 않습니다.'}
        </Muted>
      )}
      {!contract && likeliest && (
        <Muted>
          추천: {likeliest.contract.parties.policyholder.name} {likeliest.contract.number}
        </Muted>
      )}
    </Stack>
  );
}

export function HeldTable({ contractId }: { contractId?: string }): ReactNode {
  const query = usePagedQuery(HeldDeposits, { contractId }, ({ heldDeposits }) => heldDeposits);
  const [chosen, setChosen] = useState<{ task: keyof typeof TASKS; deposit: HeldDeposit }>();
  const close = (): void => setChosen(undefined);
  const columns: Column<HeldDeposit>[] = [
    { header: '계약자', cell: ({ contract }) => <ContractLink contract={contract} /> },
    {
      header: '입금',
      wrap: true,
      cell: ({ date, payer }) => (
        <Stack gap={1}>
          <span>{date}</span>
          <Muted>{payer}</Muted>
        </Stack>
      ),
    },
    { header: '가수금', numeric: true, strong: true, cell: ({ balance }) => formatWon(balance) },
    { header: '사유', wrap: true, cell: Note },
    {
      header: '처리',
      hideHeader: true,
      numeric: true,
      cell: (deposit) =>
        optionsOf(TASKS).map(({ value: task, label }) => (
          <Button
            key={task}
            size="small"
            variant="quiet"
            aria-label={`${formatWon(deposit.balance)} ${label}`}
            onClick={() => setChosen({ task, deposit })}
          >
            {label}
          </Button>
        )),
    },
  ];
  return (
    <>
      <PagedTable
        caption="가수금"
        query={query}
        columns={columns.slice(contractId ? 1 : 0)}
        rowKey={({ id }) => id}
        empty={<EmptyState title="가수금이 없습니다" />}
      />
      {chosen?.task === 'assign' && <AssignDialog deposit={chosen.deposit} onClose={close} />}
      {chosen?.task === 'refund' && <RefundDialog deposit={chosen.deposit} onClose={close} />}
      {chosen?.task === 'void' && <VoidDialog deposit={chosen.deposit} onClose={close} />}
    </>
  );
}
