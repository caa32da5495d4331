import type { ReactNode } from 'react';
import { COMPARISON_COLUMNS } from '@/features/sales/quotes/view/comparison-card';
import { type Column, DataTable, ExampleBadge } from '@/ui';
import { FORM_LABELS } from '@shared/confirmation';
import { formatWon } from '@shared/format';
import type { FormComparisonFragment } from '@shared/generated/graphql';
import styles from './sheet.module.css';

const PREMIUM_COLUMNS: Column<FormComparisonFragment>[] = [
  { header: '구분', cell: () => '보험료' },
  { header: FORM_LABELS.reduced, numeric: true, strong: true, cell: (it) => formatWon(it.reducedPremium) },
  { header: FORM_LABELS.standard, numeric: true, strong: true, cell: (it) => formatWon(it.standardPremium) },
];

interface Props {
  /** Whose figures they are, for screen readers. */
  subject: string;
  comparison: FormComparisonFragment;
}

export function ComparisonTables({ subject, comparison }: Props): ReactNode {
  return (
    <>
      <div className={styles.table}>
        <h4>
          ◆ {FORM_LABELS.premiums} <ExampleBadge />
        </h4>
        <DataTable
          caption={`${subject} ${FORM_LABELS.premiums}`}
          columns={PREMIUM_COLUMNS}
          rows={[comparison]}
        />
      </div>
      <div className={styles.table}>
        <h4>
          ◆ {FORM_LABELS.surrenderValues} <ExampleBadge /> <small>단위: 원</small>
        </h4>
        <DataTable
          caption={`${subject} ${FORM_LABELS.surrenderValues}`}
          columns={COMPARISON_COLUMNS}
          rows={comparison.rows}
        />
      </div>
    </>
  );
}
