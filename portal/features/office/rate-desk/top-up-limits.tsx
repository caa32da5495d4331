'use client';

import { type ReactNode, useState } from 'react';
import { graphql, useMutation, useQuery } from '@/lib/graphql';
import { useSession } from '@/lib/session';
import {
  Badge,
  Button,
  Card,
  ChoiceField,
  Clause,
  DataTable,
  DescriptionList,
  FormDialog,
  Grid,
  PercentField,
  QueryView,
  Stack,
} from '@/ui';
import { yearOf } from '@shared/dates';
import { formatPercent } from '@shared/format';
import type { TopUpLimitsQuery } from '@shared/generated/graphql';
import type { Rate } from '@shared/money';
import { monthLabel } from '@shared/months';
import { formatFigure } from './working-view';

const TOP_UP_LIMITS = graphql(`
  query TopUpLimits {
    topUpLimits {
      productCode
      productName
      clause
      filedMultiple
      guarantee
      isMet
      missingMonths
      years {
        year
        multiple
        cuts {
          multiple
          treasuryYield
        }
      }
      readings {
        month
        rate
      }
    }
  }
`);

const SET_TOP_UP_LIMIT = graphql(`
  mutation SetTopUpLimit($input: SetTopUpLimitInput!) {
    setTopUpLimit(input: $input) {
      violations {
        message
        clause
        field
      }
    }
  }
`);

type Limit = TopUpLimitsQuery['topUpLimits'][number];

function describeCut({ multiple, treasuryYield }: Limit['years'][number]['cuts'][number]): string {
  return `${formatPercent(multiple)}(최저보증이율 ${formatFigure(treasuryYield, 'RATE')} 이상인 계약)`;
}

function LimitDialog({ limit, onClose }: { limit: Limit; onClose: () => void }): ReactNode {
  const thisYear = yearOf(useSession().today);
  const save = useMutation(SET_TOP_UP_LIMIT);
  const [year, setYear] = useState(thisYear + 1);
  const [multiple, setMultiple] = useState<Rate>();
  return (
    <FormDialog
      title="추가납입 한도 정하기"
      description={limit.productName}
      action="저장"
      onClose={onClose}
      run={async () =>
        multiple === undefined
          ? undefined
          : (await save({ input: { product: limit.productCode, year, multiple } })).setTopUpLimit
      }
    >
      <ChoiceField
        label="적용 연도"
        name="year"
        hint="올해 한도는 올릴 수만 있습니다."
        options={[thisYear, thisYear + 1].map((value) => ({ value, label: `${value}년` }))}
        value={year}
        onChange={setYear}
      />
      <PercentField
        label="기본보험료 총액 대비 한도"
        name="multiple"
        required
        hint={`최대 ${formatPercent(limit.filedMultiple)}`}
        value={multiple}
        onChange={setMultiple}
      />
    </FormDialog>
  );
}

function ConditionBadge({ limit }: { limit: Limit }): ReactNode {
  if (limit.missingMonths.length > 0) return <Badge tone="warning">금리 자료 부족</Badge>;
  return limit.isMet ? <Badge tone="info">축소 조건 충족</Badge> : <Badge>축소 조건 미충족</Badge>;
}

function LimitCard({ limit }: { limit: Limit }): ReactNode {
  const [isEditing, setEditing] = useState(false);
  return (
    <Card
      title={limit.productName}
      badge={<ConditionBadge limit={limit} />}
      description={
        <>
          국고채(3년) 금리가 최저보증이율 {formatPercent(limit.guarantee, 2)} 이하에 3개월 이상 머물 때에만
          한도를 낮출 수 있고, 낮춘 한도는 최저보증이율이 그 금리 이상인 계약에만 적용합니다.{' '}
          <Clause clause={limit.clause} />
        </>
      }
      actions={<Button onClick={() => setEditing(true)}>한도 정하기</Button>}
    >
      <Grid min={280}>
        <DescriptionList
          layout="rows"
          items={limit.years.map(({ year, multiple, cuts }) => ({
            term: `${year}년 한도`,
            value: `기본보험료 총액의 ${cuts.length > 0 ? cuts.map(describeCut).join(', ') : formatPercent(multiple)}`,
          }))}
        />
        <DataTable
          caption={`${limit.productName} 축소 조건`}
          rows={limit.readings}
          columns={[
            { header: '기준 월', cell: ({ month }) => monthLabel(month) },
            {
              header: '국고채(3년) 평균',
              numeric: true,
              cell: ({ rate }) => (rate ? formatFigure(rate, 'RATE') : '자료 없음'),
            },
          ]}
        />
      </Grid>
      {isEditing && <LimitDialog limit={limit} onClose={() => setEditing(false)} />}
    </Card>
  );
}

export function TopUpLimits(): ReactNode {
  const query = useQuery(TOP_UP_LIMITS, {});
  return (
    <QueryView query={query}>
      {({ topUpLimits }) => (
        <Stack>
          {topUpLimits.map((limit) => (
            <LimitCard key={limit.productCode} limit={limit} />
          ))}
        </Stack>
      )}
    </QueryView>
  );
}
