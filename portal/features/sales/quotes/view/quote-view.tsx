import type { ReactNode } from 'react';
import { Card, Clause, ExampleBadge, Grid, Callout, Row, Stack } from '@/ui';
import { describePeriods } from '../wording';
import { ComparisonCard } from './comparison-card';
import { BenefitsCard, PremiumCard } from './cover-cards';
import { ChargesCard, DisclosuresCard, RatesCard } from './disclosure-cards';
import { leadIllustration, type QuoteFigures } from './figures';
import { Headline } from './headline';
import { ScenariosCard } from './scenarios-card';
import { ValueChart } from './value-chart';

/** Disclosures without which the chart would be misread. */
const BESIDE_CHART = ['REDUCED_SURRENDER', 'ZERO_INDEX', 'SCENARIOS_COINCIDE'];

/** Everything that a quote says, live or saved. Select `...QuoteFigures` to feed it. */
export function QuoteView({ quote }: { quote: QuoteFigures }): ReactNode {
  const lead = leadIllustration(quote);
  if (!lead) return null;
  return (
    <Stack>
      <Card
        title={quote.productName}
        description={`${quote.planName} · ${describePeriods(quote.terms)} · ${lead.label}`}
      >
        <Headline quote={quote} lead={lead} />
        <Stack gap={2}>
          <Row>
            <h3>해약환급금 추이</h3>
            <ExampleBadge />
          </Row>
          <ValueChart quote={quote} lead={lead} />
        </Stack>
        {quote.notices
          .filter(({ code }) => BESIDE_CHART.includes(code))
          .map(({ code, title, message, clause }) => (
            <Callout key={code} tone={code === 'SCENARIOS_COINCIDE' ? 'info' : 'warning'} title={title}>
              {message} <Clause clause={clause} />
            </Callout>
          ))}
      </Card>
      <BenefitsCard quote={quote} />
      {quote.comparison && <ComparisonCard comparison={quote.comparison} />}
      <ScenariosCard quote={quote} lead={lead} />
      <Grid min={320}>
        <PremiumCard quote={quote} />
        <RatesCard rates={quote.rates} basisVersion={quote.basisVersion} />
      </Grid>
      <ChargesCard charges={quote.charges} />
      <DisclosuresCard notices={quote.notices.filter(({ code }) => !BESIDE_CHART.includes(code))} />
    </Stack>
  );
}
