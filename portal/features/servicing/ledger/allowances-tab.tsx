import { type ReactNode, useState } from 'react';
import { useQuery } from '@/lib/graphql';
import { useSession } from '@/lib/session';
import { Button, Clause, type Column, DataTable, Muted } from '@/ui';
import type { AllowanceBoundsFragment as Allowance } from '@shared/generated/graphql';
import { FiguresView } from './figures-view';
import { ContractAllowances } from './fragments';
import styles from './ledger.module.css';
import { TransactionDialog } from './transaction-dialog';
import { describeLimit } from './wording';

const NAME: Column<Allowance> = { header: '거래', strong: true, cell: ({ label }) => label };
const LIMIT: Column<Allowance> = {
  header: '오늘의 한도',
  cell: (allowance) => describeLimit(allowance) ?? '가능',
};

function grounds(header: string): Column<Allowance> {
  return {
    header,
    wrap: true,
    cell: ({ refusal, reason, clause }) => (
      <>
        {refusal?.message ?? reason} <Clause clause={refusal?.clause ?? clause} />
      </>
    ),
  };
}

export function AllowancesTab({ contractId }: { contractId: string }): ReactNode {
  const { isAdmin } = useSession();
  const verb = isAdmin ? '입력' : '미리 보기';
  const query = useQuery(ContractAllowances, { id: contractId });
  const [chosen, setChosen] = useState<Allowance>();
  // What is closed today may have been open on the day that it really happened.
  const start: Column<Allowance> = {
    header: verb,
    hideHeader: true,
    numeric: true,
    cell: (allowance) => (
      <Button size="small" aria-label={`${allowance.label} ${verb}`} onClick={() => setChosen(allowance)}>
        {verb}
      </Button>
    ),
  };
  const table = { phone: 'cards', rowKey: ({ kind }: Allowance) => kind } as const;

  return (
    <>
      <FiguresView query={query}>
        {({ contract }) => {
          // Only the company declines, so no one else can even preview it.
          const allowances = (contract?.allowances ?? []).filter(
            ({ kind }) => isAdmin || (kind !== 'declineReduction' && kind !== 'endForNonDisclosure'),
          );
          const closed = allowances.filter(({ refusal }) => refusal);
          return (
            <>
              <DataTable
                {...table}
                caption="오늘 할 수 있는 거래"
                columns={[NAME, LIMIT, grounds('근거'), start]}
                rows={allowances.filter(({ refusal }) => !refusal)}
                empty={<Muted>오늘 할 수 있는 거래가 없습니다.</Muted>}
              />
              <details className={styles.closed}>
                <summary>오늘은 할 수 없는 거래 {closed.length}가지와 그 이유</summary>
                <DataTable
                  {...table}
                  caption="오늘은 할 수 없는 거래"
                  columns={[NAME, grounds('이유'), start]}
                  rows={closed}
                />
              </details>
            </>
          );
        }}
      </FiguresView>
      {chosen && (
        <TransactionDialog contractId={contractId} allowance={chosen} onClose={() => setChosen(undefined)} />
      )}
    </>
  );
}
