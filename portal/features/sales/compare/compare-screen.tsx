'use client';

import { Columns3, ListPlus, Printer, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useLiveQuery } from '@/lib/graphql';
import {
  Button,
  Card,
  EmptyState,
  ExampleBadge,
  Grid,
  Muted,
  optionsOf,
  Page,
  QueryView,
  Row,
  SelectField,
  Stack,
  ViolationList,
} from '@/ui';
import { formatElapsed } from '@shared/format';
import type { QuoteSourceInput } from '@shared/generated/graphql';
import { CompareChart } from './compare-chart';
import { CompareTable, CONDITIONS, FIGURES } from './compare-table';
import styles from './compare.module.css';
import { CompareQuotes, titleOf } from './comparison';
import { QuotePicker } from './quote-picker';
import { MOST_COMPARED, useSelection } from './selection';

const SCENARIOS = {
  CURRENT: '현재 공시이율',
  AVERAGE: '평균공시이율',
  GUARANTEED: '최저보증이율',
  INDEX_ASSUMED: '설계에 넣은 주가지수연동이율',
} as const;
const TIMES = [1, 3, 5, 7, 10, 12, 15, 20, 30].map((years) => ({
  value: years * 12,
  label: `${formatElapsed(years * 12)} 뒤`,
}));

interface ComparisonProps {
  sources: QuoteSourceInput[];
  onChange: (sources: QuoteSourceInput[]) => void;
}

function Comparison({ sources, onChange }: ComparisonProps): ReactNode {
  const [scenario, setScenario] = useState<keyof typeof SCENARIOS>('CURRENT');
  const [months, setMonths] = useState(120);
  const query = useLiveQuery(CompareQuotes, { input: { quotes: sources, scenario, months } });

  return (
    <QueryView query={query}>
      {({ compareQuotes: { violations, columns } }) =>
        columns ? (
          <Stack className={styles.sheet}>
            <Card className="screen-only">
              <Grid>
                <SelectField label="비교 시점" options={TIMES} value={months} onChange={setMonths} />
                <SelectField
                  label="이율 가정"
                  options={optionsOf(SCENARIOS)}
                  value={scenario}
                  onChange={setScenario}
                />
              </Grid>
              <Row>
                {columns.map((column, position) => (
                  <Button
                    key={position}
                    size="small"
                    icon={X}
                    aria-label={`${titleOf(column, position)} 빼기`}
                    disabled={query.isStale}
                    onClick={() => onChange(sources.filter((_, at) => at !== position))}
                  >
                    {titleOf(column, position)}
                  </Button>
                ))}
              </Row>
            </Card>
            <CompareChart columns={columns} />
            <Card title="금액과 수익률" badge={<ExampleBadge />}>
              <CompareTable caption="금액과 수익률" criteria={FIGURES} columns={columns} />
              <Muted>
                예시 기초로 계산한 금액이며 미래의 금액을 보장하지 않습니다. 연 수익률은 비교 시점에 해지할
                때의 내부수익률(IRR)로, 특약 보험료는 빼고 계산했습니다. 세금은 이 계약만 놓고 본 추정이고,
                비과세 한도는 모든 보험회사의 계약을 합산해 따집니다.
              </Muted>
            </Card>
            <Card
              title="보증과 자금 활용"
              badge={<ExampleBadge />}
              description="§는 사업방법서의 조항입니다."
            >
              <CompareTable caption="보증과 자금 활용" criteria={CONDITIONS} columns={columns} />
            </Card>
          </Stack>
        ) : (
          <Card
            actions={<Button onClick={() => onChange([])}>선택 비우기</Button>}
            title="비교할 수 없습니다"
          >
            <ViolationList violations={violations} />
          </Card>
        )
      }
    </QueryView>
  );
}

export function CompareScreen(): ReactNode {
  const [sources, select] = useSelection();
  const [isPicking, setPicking] = useState(false);
  const pick = (
    <Button variant="primary" icon={ListPlus} onClick={() => setPicking(true)}>
      설계 고르기
    </Button>
  );
  const print = (
    <Button icon={Printer} onClick={() => window.print()}>
      인쇄
    </Button>
  );

  return (
    <Page
      title="설계 비교"
      description="같은 시점, 같은 이율 가정으로 나란히 봅니다."
      actions={
        sources.length > 0 && (
          <>
            {print}
            {pick}
          </>
        )
      }
    >
      {sources.length > 0 ? (
        <Comparison sources={sources} onChange={select} />
      ) : (
        <Card>
          <EmptyState title="비교할 설계를 골라 주세요" icon={Columns3} action={pick}>
            저장한 설계를 {MOST_COMPARED}개까지 고르면 환급률, 수익률, 보증을 한눈에 비교합니다.
          </EmptyState>
        </Card>
      )}
      {isPicking && (
        <QuotePicker
          initial={sources}
          onClose={() => setPicking(false)}
          onPick={(picked) => {
            select(picked);
            setPicking(false);
          }}
        />
      )}
    </Page>
  );
}
