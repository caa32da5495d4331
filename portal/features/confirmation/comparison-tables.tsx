import type { ReactNode } from 'react';
import { type Column, DataTable, ExampleBadge } from '@/ui';
import { FORM_LABELS } from '@shared/confirmation';
import { formatNumber, formatPercent, formatWon } from '@shared/format';
import type { FormComparisonFragment } from '@shared/generated/graphql';
import styles from './sheet.module.css';

type Row = FormComparisonFragment['rows'][number];

const COLUMNS: Column<Row>[] = [
  { header: '경과기간', cell: ({ years }) => `${years}년` },
  ...(['reduced', 'standard'] as const).flatMap((side): Column<Row>[] => {
    const figure = { group: FORM_LABELS[side], numeric: true };
    return [
      { ...figure, header: '납입보험료', cell: (row) => formatNumber(row[side].premiumsPaid) },
      {
        ...figure,
        header: '해약환급금',
        strong: true,
        cell: (row) => formatNumber(row[side].surrenderValue),
      },
      { ...figure, header: '환급률', cell: (row) => formatPercent(row[side].refundRatio, 2) },
    ];
  }),
];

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
          columns={COLUMNS}
          rows={comparison.rows}
        />
      </div>
    </>
  );
}
