'use client';

import { type ReactNode, useState } from 'react';
import { ImportButton } from '@/features/platform/imports/import-panel';
import { keyOf, RATE_SERIES, type Series, SeriesField } from '@/features/pricing/rates/series';
import { graphql, useMutation, useQuery } from '@/lib/graphql';
import { useSession } from '@/lib/session';
import { useDraft } from '@/lib/use-draft';
import { Card, Grid, Page, QueryView, SelectField, Stack, Tabs } from '@/ui';
import { formatDate } from '@shared/format';
import { type Month, monthsBefore, monthsEnding } from '@shared/months';
import { CommissionCard } from './commission-card';
import { HistoryCard } from './history-card';
import { TopUpLimits } from './top-up-limits';
import { Worksheet } from './worksheet';

const IMPORT_RATES = graphql(`
  mutation ImportRates($input: ImportInput!) {
    importRates(input: $input) {
      ...ImportReport
    }
  }
`);

const MONTHS_OFFERED = 36;

function Desk({ all }: { all: Series[] }): ReactNode {
  const thisMonth = useSession().today.slice(0, 7);
  const [tab, setTab] = useState('worksheet');
  const [choice, setChoice] = useDraft<{ key?: string; month?: Month }>('rate-desk', {});
  const series = all.find((each) => keyOf(each) === choice.key) ?? all[0];
  if (!series) return null;

  const isPublished = series.inForce.effectiveFrom?.startsWith(thisMonth);
  const month = choice.month ?? (isPublished ? monthsBefore(thisMonth, -1) : thisMonth);
  const dateIn = (each: Month): string => `${each}-${String(series.effectiveDay).padStart(2, '0')}`;
  const months = [...new Set([...monthsEnding(thisMonth, -2, MONTHS_OFFERED), month])].sort().reverse();
  const seriesField = (
    <SeriesField all={all} value={series} onChange={(key) => setChoice({ ...choice, key })} />
  );

  function correct(effectiveFrom: string): void {
    setChoice({ ...choice, month: effectiveFrom.slice(0, 7) });
    setTab('worksheet');
  }

  const worksheet = (
    <Stack>
      <Card>
        <Grid min={280}>
          {seriesField}
          <SelectField
            label="적용 시작일"
            options={months.map((value) => ({ value, label: formatDate(dateIn(value)) }))}
            value={month}
            onChange={(chosen) => setChoice({ ...choice, month: chosen })}
          />
        </Grid>
      </Card>
      <Worksheet
        key={keyOf(series) + month}
        series={series}
        effectiveFrom={dateIn(month)}
        onPublished={() => setTab('history')}
      />
    </Stack>
  );
  const history = (
    <Stack>
      <Card>{seriesField}</Card>
      <HistoryCard key={keyOf(series)} series={series} onCorrect={correct} />
    </Stack>
  );
  return (
    <Tabs
      label="이율 산출·공시"
      value={tab}
      onChange={setTab}
      tabs={[
        { value: 'worksheet', label: '산출·공시', content: worksheet },
        { value: 'history', label: '공시 이력', content: history },
        { value: 'top-up', label: '추가납입 한도', content: <TopUpLimits /> },
        { value: 'commission', label: '수수료 한도', content: <CommissionCard /> },
      ]}
    />
  );
}

export function RateDeskScreen(): ReactNode {
  const query = useQuery(RATE_SERIES, {});
  const send = useMutation(IMPORT_RATES);
  return (
    <Page
      title="이율 산출·공시"
      description="사업방법서의 산식으로 기준이율을 구하고, 한도 안에서 공시이율을 정합니다."
      actions={
        <ImportButton
          title="공시이율 가져오기"
          hint="상품, 적용일(또는 적용월), 공시이율 열이 필요합니다. 이율 구분, 공시기준이율, 배당보험 공시이율, 한도 초과 사유 열도 읽습니다."
          run={async (input) => (await send({ input })).importRates}
        />
      }
    >
      <QueryView query={query}>{({ rateSeries }) => <Desk all={rateSeries} />}</QueryView>
    </Page>
  );
}
