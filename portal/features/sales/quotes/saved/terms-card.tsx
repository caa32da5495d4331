import Link from 'next/link';
import type { ReactNode } from 'react';
import { Card, DescriptionList } from '@/ui';
import { nextAgeChangeDate } from '@shared/age';
import { formatPercent } from '@shared/format';
import type { SavedQuoteDetailQuery } from '@shared/generated/graphql';
import { dec } from '@shared/money';
import { SEX_NAMES } from '@shared/names';
import { describePayout, describePeriods } from '../wording';

export function TermsCard({ saved }: { saved: NonNullable<SavedQuoteDetailQuery['savedQuote']> }): ReactNode {
  const { policyholder, insured, customer, quote, indexRate } = saved;
  const { birthDate, sex, contractDate, units, annuity, indexStartDate } = quote.terms;
  const policyholderLink = (
    <Link href={`/customers/${customer.id}`} prefetch={false}>
      {policyholder.name}
    </Link>
  );
  return (
    <Card title="가입 조건">
      <DescriptionList
        layout="rows"
        items={[
          {
            term: '계약자',
            value: (
              <>
                {policyholderLink} ({policyholder.birthDate})
              </>
            ),
          },
          { term: '피보험자', value: `${insured.name} (${birthDate}, ${SEX_NAMES[sex]})` },
          { term: '보험나이', value: `${quote.insuranceAge}세` },
          contractDate && { term: '다음 상령일', value: nextAgeChangeDate(birthDate, contractDate) },
          { term: '계약일', value: contractDate },
          { term: '기간', value: describePeriods(quote.terms) },
          saved.plan.soldInUnits && { term: '구좌 수', value: `${units ?? 1}구좌` },
          annuity && { term: '연금', value: `${annuity.startAge}세 개시, ${describePayout(annuity)}` },
          annuity?.reserveRatio &&
            dec(annuity.reserveRatio).gt(0) && {
              term: '노후행복자금 비율',
              value: formatPercent(annuity.reserveRatio),
            },
          indexRate && { term: '가정 주가지수연동이율', value: `연 ${formatPercent(indexRate)}` },
          indexStartDate && { term: '주가지수평가기간 시작일', value: indexStartDate },
          { term: '담당', value: saved.owner.name },
        ]}
      />
    </Card>
  );
}
