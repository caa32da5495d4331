import type { ReactNode } from 'react';
import { Card, type Column, DataTable, DescriptionList, ExampleBadge, Muted } from '@/ui';
import { formatNumber, formatPercent, formatWon } from '@shared/format';
import { dec } from '@shared/money';
import type { QuoteFigures } from './figures';

type Comparison = NonNullable<QuoteFigures['comparison']>;
type Row = Comparison['rows'][number];

function columnsOf(form: 'reduced' | 'standard', group: string): Column<Row>[] {
  return [
    { group, header: '납입보험료', numeric: true, cell: (row) => formatNumber(row[form].premiumsPaid) },
    {
      group,
      header: '해약환급금',
      numeric: true,
      strong: true,
      cell: (row) => formatNumber(row[form].surrenderValue),
    },
    { group, header: '환급률', numeric: true, cell: (row) => formatPercent(row[form].refundRatio, 2) },
  ];
}

export const COMPARISON_COLUMNS: Column<Row>[] = [
  { header: '경과기간', cell: ({ years }) => `${years}년` },
  ...columnsOf('reduced', '해약환급금 일부(50%)지급형'),
  ...columnsOf('standard', '표준형'),
];

export function ComparisonCard({ comparison }: { comparison: Comparison }): ReactNode {
  const { reducedPremium, standardPremium, rows } = comparison;
  return (
    <Card
      title="표준형과 비교"
      badge={<ExampleBadge />}
      description="표준형은 비교 안내용이며 판매하지 않습니다."
      actions={<Muted>단위: 원</Muted>}
    >
      <DescriptionList
        items={[
          { term: '50% 지급형 월 보험료', value: formatWon(reducedPremium) },
          { term: '표준형 월 보험료', value: formatWon(standardPremium) },
          { term: '매월 덜 내는 보험료', value: formatWon(dec(standardPremium).minus(reducedPremium)) },
        ]}
      />
      <DataTable caption="50% 지급형과 표준형의 해약환급금" columns={COMPARISON_COLUMNS} rows={rows} />
    </Card>
  );
}
