import Link from 'next/link';
import type { ReactNode } from 'react';
import { describePayout, describePeriods } from '@/features/sales/quotes/wording';
import { type Column, DataTable, Muted } from '@/ui';
import { formatElapsed, formatPercent, formatWon } from '@shared/format';
import { SEX_NAMES } from '@shared/names';
import styles from './compare.module.css';
import { type Compared, titleOf } from './comparison';

interface Criterion {
  name: string;
  of: (column: Compared) => ReactNode;
  isKey?: boolean;
  /** The row is left out unless this holds for some quote. */
  matters?: (column: Compared) => boolean;
}

function noted(value: ReactNode, note: ReactNode): ReactNode {
  return (
    <>
      {value} {note && <Muted>{note}</Muted>}
    </>
  );
}

function listed(highlights: Compared['access']): ReactNode {
  return (
    <ul className={styles.highlights}>
      {highlights.map(({ text, clause }) => (
        <li key={text}>{noted(text, clause && `§${clause}`)}</li>
      ))}
    </ul>
  );
}

function assumedRates({ illustration: { declaredRate, indexRate }, quote }: Compared): string {
  const declared =
    declaredRate && `연 ${formatPercent(declaredRate)}${quote.rates.isSample ? '(공시 전 예시)' : ''}`;
  const isBelowGuarantee = quote.notices.some(({ code }) => code === 'SCENARIOS_COINCIDE');
  return [
    declared,
    declared && isBelowGuarantee && '더 높은 최저보증이율로 적립',
    indexRate && `지수연동 ${formatPercent(indexRate)}`,
  ]
    .filter(Boolean)
    .join(', ');
}

export const FIGURES: Criterion[] = [
  {
    name: '설계번호',
    matters: ({ savedQuote }) => Boolean(savedQuote),
    of: ({ savedQuote: saved }) =>
      saved ? (
        <Link href={`/quotes/${saved.id}`} prefetch={false}>
          {saved.number}
        </Link>
      ) : (
        '저장 전'
      ),
  },
  {
    name: '피보험자',
    of: ({ savedQuote, quote }) =>
      [savedQuote?.insured.name, SEX_NAMES[quote.terms.sex], `${quote.insuranceAge}세`].join(' ').trim(),
  },
  { name: '가입 조건', of: ({ quote }) => noted(describePeriods(quote.terms), quote.planName) },
  {
    name: '보험료',
    of: ({ quote }) =>
      noted(
        `${quote.premiumCount === 1 ? '일시납' : '월'} ${formatWon(quote.premiumPayable)}`,
        quote.riders.length > 0 && '특약 포함',
      ),
  },
  { name: '이율 가정', of: (column) => noted(column.illustration.label, assumedRates(column)) },
  {
    name: '비교 시점',
    of: ({ outcome: { row }, illustration }) =>
      noted(
        `${formatElapsed(row.months)} 뒤`,
        row.months === illustration.lastMonth && (illustration.annuity ? '연금개시' : '만기'),
      ),
  },
  { name: '납입보험료', of: ({ outcome }) => formatWon(outcome.row.premiumsPaid) },
  { name: '해약환급금', isKey: true, of: ({ outcome }) => formatWon(outcome.row.surrenderValue) },
  { name: '환급률', isKey: true, of: ({ outcome }) => formatPercent(outcome.row.refundRatio, 2) },
  {
    name: '세후 수령액',
    of: ({ outcome: { afterTax, tax } }) =>
      noted(formatWon(afterTax), tax === '0' ? '세금 없음' : `세금 ${formatWon(tax)}`),
  },
  { name: '연 수익률(세전)', of: ({ outcome }) => formatPercent(outcome.yearlyReturn, 2) },
  {
    name: '연 수익률(세후)',
    isKey: true,
    of: ({ outcome }) => formatPercent(outcome.yearlyReturnAfterTax, 2),
  },
  {
    name: '원금 도달',
    of: ({ illustration: { breakEvenMonth } }) =>
      breakEvenMonth ? formatElapsed(breakEvenMonth) : '도달하지 않음',
  },
  { name: '사망보험금', of: ({ outcome }) => formatWon(outcome.row.deathBenefit) },
  {
    name: '연금액',
    matters: ({ illustration }) => Boolean(illustration.annuity),
    of: ({ illustration: { annuity }, quote }) =>
      annuity
        ? noted(
            `연 ${formatWon(annuity.yearlyAmount)}`,
            `${quote.terms.annuity?.startAge}세부터 ${describePayout(annuity)}`,
          )
        : '–',
  },
];

export const CONDITIONS: Criterion[] = [
  { name: '보증', of: ({ guarantees }) => listed(guarantees) },
  { name: '자금 활용', of: ({ access }) => listed(access) },
];

interface CompareTableProps {
  caption: string;
  criteria: Criterion[];
  columns: Compared[];
}

export function CompareTable({ caption, criteria, columns }: CompareTableProps): ReactNode {
  const quoteColumns = columns.map((column, position): Column<Criterion> => ({
    header: titleOf(column, position),
    wrap: true,
    cell: ({ of, isKey }) => (isKey ? <strong>{of(column)}</strong> : of(column)),
  }));
  return (
    <div className={styles.table} data-quotes={columns.length}>
      <DataTable
        caption={caption}
        columns={[{ header: '항목', cell: ({ name }) => name }, ...quoteColumns]}
        rows={criteria.filter(({ matters }) => !matters || columns.some(matters))}
        rowKey={({ name }) => name}
        highlight={({ isKey = false }) => isKey}
      />
    </div>
  );
}
