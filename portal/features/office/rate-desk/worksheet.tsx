'use client';

import type { ReactNode } from 'react';
import { keyOf, pick, type Series } from '@/features/pricing/rates/series';
import { graphql, useLiveQuery, useFreshQuery } from '@/lib/graphql';
import { useDraft } from '@/lib/use-draft';
import {
  Card,
  ChoiceField,
  EmptyState,
  FigureTile,
  FigureTiles,
  Form,
  Grid,
  Callout,
  PercentField,
  QueryView,
  Stack,
} from '@/ui';
import { addDays, type LocalDate } from '@shared/dates';
import { formatPercent } from '@shared/format';
import type { RateFigure, WorkRateInput } from '@shared/generated/graphql';
import type { Rate } from '@shared/money';
import { FigureFields } from './figure-fields';
import { PublishCard, type StandingRate } from './publish-card';
import { baseNameOf, describeBounds, formatFigure, StepsTable } from './working-view';

const RATE_WORKSHEET = graphql(`
  query RateWorksheet($product: ID!, $effectiveFrom: LocalDate!, $dayBefore: LocalDate!) {
    rateSeries(product: $product) {
      series
      worksheet(effectiveFrom: $effectiveFrom) {
        key
        label
        unit
        group
        value
      }
      before: inForce(on: $dayBefore) {
        rate
        effectiveFrom
      }
      history(from: $effectiveFrom, to: $effectiveFrom, first: 1) {
        nodes {
          id
          rate
          version
          participatingRate
        }
      }
    }
  }
`);

const WORK_RATE = graphql(`
  query WorkRate($input: WorkRateInput!) {
    workRate(input: $input) {
      violations {
        message
        clause
        field
      }
      working {
        ...RateWorking
      }
    }
  }
`);

interface WorksheetProps {
  series: Series;
  effectiveFrom: LocalDate;
  onPublished: () => void;
}

interface Draft {
  method: 'formula' | 'baseRate';
  /** By key; null where a known value was cleared. */
  edits: Record<string, string | null>;
  baseRate?: Rate;
}

function Sheet({
  known,
  standing,
  before,
  ...props
}: WorksheetProps & { known: RateFigure[]; standing?: StandingRate; before: Series['inForce'] }): ReactNode {
  const { series, effectiveFrom } = props;
  const [draft, setDraft, discard] = useDraft<Draft>(`rate:${keyOf(series)}:${effectiveFrom}`, {
    method: 'formula',
    edits: {},
  });
  const figures = known.map((figure) =>
    figure.key in draft.edits ? { ...figure, value: draft.edits[figure.key] } : figure,
  );
  const filled = figures.flatMap(({ key, value }) => (value == null ? [] : [{ key, value }]));
  const byFormula = draft.method === 'formula';
  const missing = byFormula ? figures.length - filled.length : Number(draft.baseRate === undefined);
  const input: WorkRateInput = {
    product: series.productCode,
    series: series.series,
    effectiveFrom,
    ...(byFormula ? { figures: filled } : { baseRate: draft.baseRate }),
  };
  const query = useLiveQuery(WORK_RATE, missing === 0 ? { input } : null);
  const { violations, working } = query.data?.workRate ?? {};
  const baseName = baseNameOf(series);

  function finish(): void {
    discard();
    props.onPublished();
  }

  return (
    <Stack>
      {standing && (
        <Callout tone="warning" title={`이미 ${formatPercent(standing.rate, 2)}로 공시한 달입니다`}>
          다시 공시하면 지금 값은 이력에 남고, 새 버전으로 정정됩니다.
        </Callout>
      )}
      <Card title="1. 산출 자료">
        <Form label="산출 자료" violations={violations}>
          <ChoiceField
            label="산출 방법"
            options={[
              { value: 'formula', label: '사업방법서 산식으로 계산' },
              { value: 'baseRate', label: `${baseName} 직접 입력` },
            ]}
            value={draft.method}
            onChange={(method) => setDraft({ ...draft, method })}
          />
          {byFormula ? (
            <FigureFields
              figures={figures}
              onChange={(key, value) =>
                setDraft({ ...draft, edits: { ...draft.edits, [key]: value ?? null } })
              }
            />
          ) : (
            <Grid min={280}>
              <PercentField
                label={baseName}
                name="baseRate"
                hint={
                  series.series === 'INDEX_PERIOD'
                    ? '이 값과 시장 자료의 금리로 산식을 계산합니다.'
                    : '따로 산출한 값으로 한도만 확인합니다.'
                }
                value={draft.baseRate}
                onChange={(baseRate) => setDraft({ ...draft, baseRate })}
              />
            </Grid>
          )}
        </Form>
      </Card>
      <Card title="2. 산출 과정">
        {missing > 0 ? (
          <EmptyState title={`입력할 항목이 ${missing}개 남았습니다`}>
            산출 자료를 모두 입력하면 바로 계산합니다.
          </EmptyState>
        ) : (
          <QueryView query={query}>
            {() =>
              working ? (
                <>
                  <FigureTiles>
                    <FigureTile primary label={baseName} value={formatFigure(working.baseRate, 'RATE')} />
                    <FigureTile label="공시할 수 있는 이율" value={describeBounds(working)} />
                  </FigureTiles>
                  <StepsTable working={working} />
                </>
              ) : (
                <EmptyState title="계산할 수 없습니다">산출 자료에 표시한 항목을 고쳐 주세요.</EmptyState>
              )
            }
          </QueryView>
        )}
      </Card>
      <PublishCard
        series={series}
        basis={input}
        working={query.isStale ? undefined : (working ?? undefined)}
        standing={standing}
        before={before}
        onPublished={finish}
      />
    </Stack>
  );
}

/** From a month's figures to its published rate. Give it a key, since its draft belongs to one series and month. */
export function Worksheet(props: WorksheetProps): ReactNode {
  const query = useFreshQuery(RATE_WORKSHEET, {
    product: props.series.productCode,
    effectiveFrom: props.effectiveFrom,
    dayBefore: addDays(props.effectiveFrom, -1),
  });
  return (
    <QueryView query={query}>
      {({ rateSeries }) => {
        const found = pick(rateSeries, props.series);
        return (
          found && (
            <Sheet
              {...props}
              known={found.worksheet}
              before={found.before}
              standing={found.history.nodes[0]}
            />
          )
        );
      }}
    </QueryView>
  );
}
