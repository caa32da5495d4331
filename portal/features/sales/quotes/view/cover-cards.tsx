import type { ReactNode } from 'react';
import { Card, Clause, type Column, DataTable, DescriptionList, ExampleBadge } from '@/ui';
import { formatWon, formatWonInWords } from '@shared/format';
import { dec } from '@shared/money';
import { premiumLabel, shortName } from '../wording';
import { isPricedOnBasis, type QuoteFigures } from './figures';

type Benefit = QuoteFigures['benefits'][number];

const BENEFIT_COLUMNS: Column<Benefit>[] = [
  { header: '급부', cell: ({ name }) => shortName(name) },
  {
    header: '지급 내용',
    wrap: true,
    cell: ({ description, clause }) => (
      <>
        {description} <Clause clause={clause} />
      </>
    ),
  },
];

export function BenefitsCard({ quote }: { quote: QuoteFigures }): ReactNode {
  const { benefits, terms, sumInsured } = quote;
  const amountColumn: Column<Benefit> = {
    header: '금액',
    numeric: true,
    strong: true,
    // Whole-life bonuses are shares of a premium that rests on our basis.
    cell: ({ amount }) =>
      amount && (
        <>
          {terms.sumInsured && amount !== sumInsured && <ExampleBadge />} {formatWon(amount)}
        </>
      ),
  };
  const columns = benefits.some(({ amount }) => amount)
    ? [...BENEFIT_COLUMNS, amountColumn]
    : BENEFIT_COLUMNS;
  return (
    <Card title="보장 내용">
      <DataTable caption="보장 내용" phone="cards" columns={columns} rows={benefits} />
    </Card>
  );
}

export function PremiumCard({ quote }: { quote: QuoteFigures }): ReactNode {
  return (
    <Card title="보험료 구성">
      <DescriptionList
        layout="rows"
        items={[
          { term: '주계약 보험가입금액', value: formatWon(quote.sumInsured) },
          {
            term: '기본보험료',
            value: formatWon(quote.basePremium),
            example: Boolean(quote.terms.sumInsured),
          },
          dec(quote.discount).gt(0) && { term: '고액계약 할인', value: `−${formatWon(quote.discount)}` },
          ...quote.riders.map(({ name, sumInsured, premium }) => ({
            term: `${shortName(name)} (${formatWonInWords(sumInsured)})`,
            value: formatWon(premium),
            example: true,
          })),
          {
            term: premiumLabel(quote.premiumCount),
            value: <strong>{formatWon(quote.premiumPayable)}</strong>,
            example: isPricedOnBasis(quote.terms),
          },
          { term: '납입 횟수', value: `${quote.premiumCount}회` },
        ]}
      />
    </Card>
  );
}
