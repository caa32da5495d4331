import type { ReactNode } from 'react';
import {
  Card,
  Clause,
  type Column,
  DataTable,
  type Description,
  DescriptionList,
  ExampleBadge,
  Muted,
} from '@/ui';
import { formatElapsed, formatNumber, formatPercent, formatWon } from '@shared/format';
import type { Rate } from '@shared/money';
import type { QuoteFigures } from './figures';
import styles from './quote-view.module.css';

type ChargePeriod = QuoteFigures['charges']['periods'][number];
type RateBand = QuoteFigures['rates']['applied'][number];

function span(from: number | string, to: number | string): string {
  return from === to ? formatNumber(from) : `${formatNumber(from)}~${formatNumber(to)}`;
}

const CHARGE_COLUMNS: Column<ChargePeriod>[] = [
  { header: '기간', cell: ({ fromMonth, toMonth }) => `${span(fromMonth, toMonth)}개월` },
  { header: '계약체결비용', numeric: true, cell: ({ acquisition }) => formatNumber(acquisition) },
  { header: '계약관리비용', numeric: true, cell: ({ maintenance }) => formatNumber(maintenance) },
  {
    header: '위험보험료',
    numeric: true,
    cell: (period) => span(period.riskPremiumMin, period.riskPremiumMax),
  },
];

export function ChargesCard({ charges }: Pick<QuoteFigures, 'charges'>): ReactNode {
  const { periods, surrenderCharges, topUpCharge } = charges;
  return (
    <Card title="사업비와 위험보험료" badge={<ExampleBadge />} actions={<Muted>단위: 원, 매월</Muted>}>
      <DataTable caption="기간별 사업비와 위험보험료" columns={CHARGE_COLUMNS} rows={periods} />
      <DescriptionList
        items={[
          ...surrenderCharges.map(({ months, amount }) => ({
            term: `해약공제 (${formatElapsed(months)} 경과)`,
            value: formatWon(amount),
          })),
          surrenderCharges.length === 0 && { term: '해약공제', value: '없음' },
          topUpCharge && { term: '추가납입 사업비', value: `추가납입보험료의 ${formatPercent(topUpCharge)}` },
        ]}
      />
    </Card>
  );
}

function yearly(rate: Rate): string {
  return `연 ${formatPercent(rate, 2)}`;
}

function describeBands(name: string, bands: RateBand[], example = false): Description[] {
  return bands.map(({ fromMonth, toMonth, rate }) => {
    const limits = [
      fromMonth > 1 && `${formatElapsed(fromMonth - 1)} 초과`,
      toMonth && `${formatElapsed(toMonth)} 이내`,
    ];
    const period = limits.filter(Boolean).join(' ');
    return { term: period ? `${name} (${period})` : name, value: yearly(rate), example };
  });
}

export function RatesCard({ rates, basisVersion }: Pick<QuoteFigures, 'rates' | 'basisVersion'>): ReactNode {
  const { declared, indexPeriodDeclared, average, isSample } = rates;
  return (
    <Card title="적용한 이율">
      <DescriptionList
        layout="rows"
        items={[
          declared && { term: '공시이율', value: yearly(declared), example: isSample },
          indexPeriodDeclared && {
            term: '연동기간 중 공시이율',
            value: yearly(indexPeriodDeclared),
            example: isSample,
          },
          average && { term: '평균공시이율', value: yearly(average) },
          ...describeBands('최저보증이율', rates.minimumGuarantee),
          ...describeBands('적용이율', rates.applied, true),
          { term: '기초율', value: `버전 ${basisVersion}` },
        ]}
      />
    </Card>
  );
}

export function DisclosuresCard({ notices }: Pick<QuoteFigures, 'notices'>): ReactNode {
  return (
    <Card title="꼭 안내할 사항">
      <ul className={styles.disclosures}>
        {notices.map(({ code, title, message, clause }) => (
          <li key={code}>
            <strong>{title}</strong>
            {message} <Clause clause={clause} />
          </li>
        ))}
      </ul>
    </Card>
  );
}
