import type { ReactNode } from 'react';
import { Card, DescriptionList, ExampleBadge, Muted, Tabs } from '@/ui';
import { formatElapsed, formatPercent, formatWon } from '@shared/format';
import { dec } from '@shared/money';
import { ANNUITY_FOLLOWS_RATE } from '@shared/names';
import type { IllustrationFigures, QuoteFigures } from './figures';
import { SurrenderTable } from './surrender-table';

function Scenario({
  quote,
  illustration,
}: {
  quote: QuoteFigures;
  illustration: IllustrationFigures;
}): ReactNode {
  const { label, declaredRate, indexRate, breakEvenMonth, annuity, rows } = illustration;
  const facts = [
    quote.riders.length > 0 && '특약 보험료 제외',
    declaredRate && `공시이율 연 ${formatPercent(declaredRate, 2)} (최저보증이율보다 낮으면 최저보증이율)`,
    indexRate && `주가지수연동이율 연 ${formatPercent(indexRate)}`,
    breakEvenMonth ? `원금 도달 ${formatElapsed(breakEvenMonth)}` : '원금에 도달하지 않음',
  ];
  return (
    <>
      <Muted>{facts.filter(Boolean).join(' · ')}</Muted>
      {annuity && (
        <DescriptionList
          items={[
            { term: '연금개시 시 적립액', value: formatWon(annuity.fund) },
            { term: '첫해 연금 연액', value: formatWon(annuity.yearlyAmount) },
            dec(annuity.reserve).gt(0) && { term: '노후행복자금', value: formatWon(annuity.reserve) },
          ]}
        />
      )}
      {annuity && <Muted>{ANNUITY_FOLLOWS_RATE}</Muted>}
      <SurrenderTable caption={`해약환급금, ${label}`} rows={rows} insuranceAge={quote.insuranceAge} />
    </>
  );
}

export function ScenariosCard({
  quote,
  lead,
}: {
  quote: QuoteFigures;
  lead: IllustrationFigures;
}): ReactNode {
  const tabs = quote.illustrations.map((illustration) => ({
    value: illustration.scenario,
    label: illustration.label,
    content: <Scenario quote={quote} illustration={illustration} />,
  }));
  return (
    <Card title="해약환급금" badge={<ExampleBadge />} actions={<Muted>단위: 원, 세전</Muted>}>
      {tabs.length > 1 ? (
        <Tabs key={tabs.length} label="이율 가정" tabs={tabs} defaultValue={lead.scenario} />
      ) : (
        <Scenario quote={quote} illustration={lead} />
      )}
    </Card>
  );
}
