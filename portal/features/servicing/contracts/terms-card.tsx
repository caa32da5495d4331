import type { ReactNode } from 'react';
import { describePayout, describePeriods, premiumLabel, shortName } from '@/features/sales/quotes/wording';
import { Card, type Description, DescriptionList } from '@/ui';
import { formatPercent, formatWon, formatWonInWords } from '@shared/format';
import type { AppliedQuoteFragment } from '@shared/generated/graphql';
import { dec } from '@shared/money';

interface TermsCardProps {
  title: string;
  saved: AppliedQuoteFragment;
  /** Shown after the quote's own terms. */
  more: (Description | false | null | undefined | '')[];
}

export function TermsCard({ title, saved: { terms, quote, plan }, more }: TermsCardProps): ReactNode {
  const { annuity } = terms;
  return (
    <Card title={title} description={`${quote.productName} · ${quote.planName}`}>
      <DescriptionList
        items={[
          {
            term: premiumLabel(quote.premiumCount),
            value: <strong>{formatWon(quote.premiumPayable)}</strong>,
            example: Boolean(terms.sumInsured) || quote.riders.length > 0,
          },
          dec(quote.discount).gt(0) && { term: '반영된 할인', value: formatWon(quote.discount) },
          { term: '보험가입금액', value: formatWon(quote.sumInsured) },
          { term: '기간', value: `${terms.sumInsured ? '종신 ' : ''}${describePeriods(terms)}` },
          { term: '가입 시 보험나이', value: `${quote.insuranceAge}세` },
          plan.soldInUnits && { term: '구좌 수', value: `${terms.units ?? 1}구좌` },
          annuity && { term: '연금', value: `${annuity.startAge}세 개시, ${describePayout(annuity)}` },
          annuity?.reserveRatio &&
            dec(annuity.reserveRatio).gt(0) && {
              term: '노후행복자금 비율',
              value: formatPercent(annuity.reserveRatio),
            },
          ...quote.riders.map(({ name, sumInsured }) => ({
            term: shortName(name),
            value: formatWonInWords(sumInsured),
          })),
          ...more,
        ]}
      />
    </Card>
  );
}
