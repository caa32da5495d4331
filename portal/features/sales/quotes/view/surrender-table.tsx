import type { ReactNode } from 'react';
import { type Column, DataTable } from '@/ui';
import { formatElapsed, formatNumber, formatPercent } from '@shared/format';
import type { IllustrationFigures } from './figures';

type Row = IllustrationFigures['rows'][number];

/** One scenario's rows, in won. `insuranceAge` is the age at issue. */
export function SurrenderTable({
  caption,
  rows,
  insuranceAge,
}: {
  caption: string;
  rows: readonly Row[];
  insuranceAge: number;
}): ReactNode {
  const columns: Column<Row>[] = [
    { header: '경과기간', cell: (row) => formatElapsed(row.months) },
    {
      header: '나이',
      numeric: true,
      cell: (row) => `${insuranceAge + Math.floor(row.months / 12)}세`,
      secondary: true,
    },
    { header: '납입보험료', numeric: true, cell: (row) => formatNumber(row.premiumsPaid) },
    { header: '해약환급금', numeric: true, strong: true, cell: (row) => formatNumber(row.surrenderValue) },
    { header: '환급률', numeric: true, cell: (row) => formatPercent(row.refundRatio, 2) },
    { header: '계약자적립액', numeric: true, cell: (row) => formatNumber(row.accountValue) },
    { header: '사망보험금', numeric: true, cell: (row) => formatNumber(row.deathBenefit) },
  ];
  return <DataTable caption={caption} columns={columns} rows={rows} rowKey={(row) => row.months} />;
}
