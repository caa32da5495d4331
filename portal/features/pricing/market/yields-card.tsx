'use client';

import { Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { ImportButton } from '@/features/platform/imports/import-panel';
import { graphql, useMutation, useQuery } from '@/lib/graphql';
import {
  Button,
  Card,
  type Column,
  DataTable,
  EmptyState,
  FormDialog,
  optionsOf,
  PercentField,
  QueryView,
  Row,
  SelectField,
  TextField,
} from '@/ui';
import { formatPercent } from '@shared/format';
import type { MarketYieldsQuery, YieldSeries } from '@shared/generated/graphql';
import type { Rate } from '@shared/money';
import { YIELD_LABELS } from '@shared/yield-series';

const YEARS = graphql(`
  query MarketYieldYears {
    marketYieldYears
  }
`);

const YIELDS = graphql(`
  query MarketYields($year: Int!) {
    marketYields(year: $year) {
      month
      series
      rate
    }
  }
`);

const IMPORT = graphql(`
  mutation ImportMarketYields($input: ImportInput!) {
    importMarketYields(input: $input) {
      ...ImportReport
    }
  }
`);

const ENTER = graphql(`
  mutation EnterMarketYield($input: EnterMarketYieldInput!) {
    enterMarketYield(input: $input) {
      violations {
        message
        field
      }
    }
  }
`);

const SERIES = optionsOf(YIELD_LABELS);

export function YieldsCard(): ReactNode {
  const [isEntering, setEntering] = useState(false);
  const [chosenYear, setYear] = useState<number>();
  const years = useQuery(YEARS, {});
  const year = chosenYear ?? years.data?.marketYieldYears[0];
  const yields = useQuery(YIELDS, year === undefined ? null : { year });
  const send = useMutation(IMPORT);

  const actions = (
    <>
      <Button icon={Plus} onClick={() => setEntering(true)}>
        직접 입력
      </Button>
      <ImportButton
        title="금리 가져오기"
        hint="ECOS에서 내려받은 월별 자료를 그대로 올리세요. 연월 열과 국고채(3년)처럼 이름 붙인 열이 있는 표도 됩니다."
        run={async (input) => (await send({ input })).importMarketYields}
      />
    </>
  );
  return (
    <Card title="월평균 시장금리" description="공시기준이율의 외부지표에 쓰입니다." actions={actions}>
      <QueryView query={years}>
        {({ marketYieldYears }) =>
          marketYieldYears.length === 0 ? (
            <EmptyState title="저장된 시장금리가 없습니다">파일을 가져오거나 직접 입력하세요.</EmptyState>
          ) : (
            <>
              <Row>
                <SelectField
                  label="연도"
                  options={marketYieldYears.map((value) => ({ value, label: `${value}년` }))}
                  value={year}
                  onChange={setYear}
                />
              </Row>
              <QueryView query={yields}>{(data) => <YieldsTable {...data} />}</QueryView>
            </>
          )
        }
      </QueryView>
      {isEntering && <EnterDialog onClose={() => setEntering(false)} />}
    </Card>
  );
}

function YieldsTable({ marketYields }: MarketYieldsQuery): ReactNode {
  const months = [...new Set(marketYields.map(({ month }) => month))].reverse();
  const columns = SERIES.map(({ value, label }): Column<string> => ({
    header: label,
    numeric: true,
    cell: (month) => {
      const entry = marketYields.find((each) => each.month === month && each.series === value);
      return entry ? formatPercent(entry.rate, 3) : '–';
    },
  }));
  return (
    <DataTable
      caption="월평균 시장금리"
      rows={months}
      columns={[{ header: '연월', cell: (month) => month }, ...columns]}
    />
  );
}

function EnterDialog({ onClose }: { onClose: () => void }): ReactNode {
  const enter = useMutation(ENTER);
  const [series, setSeries] = useState<YieldSeries>();
  const [month, setMonth] = useState('');
  const [rate, setRate] = useState<Rate>();
  const [reason, setReason] = useState('');
  return (
    <FormDialog
      title="시장금리 입력"
      action="저장"
      onClose={onClose}
      run={async () => {
        if (!series || rate === undefined) return undefined;
        const input = { series, month: month.trim(), rate, correctionReason: reason };
        return (await enter({ input })).enterMarketYield;
      }}
    >
      <SelectField label="항목" required options={SERIES} value={series} onChange={setSeries} />
      <TextField label="연월" name="month" placeholder="YYYY-MM" required value={month} onChange={setMonth} />
      <PercentField label="월평균 수익률" name="rate" required value={rate} onChange={setRate} />
      <TextField
        label="정정 사유"
        name="correctionReason"
        hint="이미 저장된 값을 고칠 때만 적습니다."
        value={reason}
        onChange={setReason}
      />
    </FormDialog>
  );
}
