import type { ReactNode } from 'react';
import { Card, Clause, DataTable, DescriptionList, ExampleBadge } from '@/ui';
import { formatWon, formatWonInWords } from '@shared/format';
import { dec } from '@shared/money';
import { premiumLabel, shortName } from '../wording';
import { isPremiumIllustrative, type QuoteFigures } from './figures';

export function BenefitsCard({ quote }: { quote: QuoteFigures }): ReactNode {
  // Whole-life bonuses are shares of a premium that rests on our basis.
  const isExample = (amount: string): boolean =>
    Boolean(quote.terms.sumInsured) && amount !== quote.sumInsured;
  return (
    <Card title="보장 내용">
      <DataTable
        caption="보장 내용"
        phone="cards"
        rows={quote.benefits}
        columns={[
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
          {
            header: '금액',
            numeric: true,
            strong: true,
            cell: ({ amount }) =>
              amount ? (
                <>
                  {isExample(amount) && <ExampleBadge />} {formatWon(amount)}
                </>
              ) : (
                '–'
              ),
          },
        ]}
      />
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
            example: isPremiumIllustrative(quote),
          },
          { term: '납입 횟수', value: `${quote.premiumCount}회` },
        ]}
      />
    </Card>
  );
}
