'use client';

import { type ReactNode, useState } from 'react';
import { graphql, useLiveQuery } from '@/lib/graphql';
import {
  Badge,
  Card,
  Clause,
  type Column,
  DataTable,
  DateField,
  FigureTile,
  FigureTiles,
  Form,
  Grid,
  Muted,
  QueryView,
} from '@/ui';
import type { LocalDate } from '@shared/dates';
import { formatPercent } from '@shared/format';
import type { IndexYearQuery } from '@shared/generated/graphql';
import { formatChange, formatClose } from './format';
import { useIndexTermsFields } from './index-terms-fields';

const INDEX_YEAR = graphql(`
  query IndexYear($start: LocalDate!, $cap: Rate!, $floor: Rate!, $participation: Rate!) {
    indexRate(start: $start, cap: $cap, floor: $floor, participation: $participation) {
      violations {
        message
        field
        clause
      }
      rate
      total
      steps {
        month
        scheduledDate
        opening {
          date
          close
        }
        closing {
          date
          close
        }
        change
        credited
        limitedBy
      }
    }
  }
`);

type IndexYear = IndexYearQuery['indexRate'];
type Step = NonNullable<IndexYear['steps']>[number];

const LIMIT_BADGES = {
  CAP: <Badge tone="success">최고수익률</Badge>,
  FLOOR: <Badge tone="warning">최저수익률</Badge>,
};

export function IndexRateCard(): ReactNode {
  const [start, setStart] = useState<LocalDate>();
  const { terms, fields, source } = useIndexTermsFields(start);
  const variables = start && terms ? { start, ...terms } : null;
  const year = useLiveQuery(INDEX_YEAR, variables);
  return (
    <Card title="주가지수연동이율 계산" badge={<Clause clause="5.다.(1)" />} description={source}>
      <Form violations={year.data?.indexRate.violations}>
        <Grid min={150}>
          <DateField label="평가기간 시작일" required value={start} onChange={setStart} />
          {fields}
        </Grid>
      </Form>
      {variables && <QueryView query={year}>{({ indexRate }) => <Working {...indexRate} />}</QueryView>}
    </Card>
  );
}

function Working({ rate, total, steps }: IndexYear): ReactNode {
  if (!rate || !total || !steps) return null;
  const columns: Column<Step>[] = [
    { header: '회차', cell: ({ month }) => `${month}회`, footer: '합계' },
    {
      header: '지수기준일',
      cell: ({ scheduledDate, closing }) => (
        <>
          {closing.date} {scheduledDate !== closing.date && <Muted>({scheduledDate.slice(5)} 휴장)</Muted>}
        </>
      ),
    },
    { header: '기준지수', numeric: true, secondary: true, cell: ({ opening }) => formatClose(opening.close) },
    { header: '만기지수', numeric: true, secondary: true, cell: ({ closing }) => formatClose(closing.close) },
    { header: '등락률', secondary: true, numeric: true, cell: ({ change }) => formatChange(change) },
    {
      header: '월간 증감분',
      numeric: true,
      strong: true,
      cell: ({ credited }) => formatChange(credited),
      footer: formatChange(total),
    },
    { header: '한도 적용', secondary: true, cell: ({ limitedBy }) => limitedBy && LIMIT_BADGES[limitedBy] },
  ];
  const first = steps[0]?.opening;
  return (
    <>
      <FigureTiles>
        <FigureTile
          primary
          label="주가지수연동이율"
          value={formatPercent(rate, 4)}
          note="합 × 참여율, 소수 넷째 자리까지"
        />
        <FigureTile label="월간 증감분의 합" value={formatChange(total)} note="음수이면 0%로 봅니다" />
        {first && (
          <FigureTile label="최초 기준지수" value={formatClose(first.close)} note={`${first.date} 종가`} />
        )}
      </FigureTiles>
      <DataTable caption="월별 계산 과정" columns={columns} rows={steps} />
      <Muted>표의 비율은 반올림해 보여 주며, 연동이율은 반올림하지 않은 값으로 계산합니다.</Muted>
    </>
  );
}
