import { type ReactNode, useState } from 'react';
import { formatMonth } from '@/features/sales/quotes/wording';
import { describeChange } from '@/features/servicing/ledger/wording';
import {
  Card,
  type ChartSeries,
  ChoiceField,
  type Column,
  DataTable,
  ExampleBadge,
  formatWonTick,
  LineChart,
  optionsOf,
  Row,
  yearTicks,
} from '@/ui';
import { wholeMonthsBetween } from '@shared/dates';
import { formatElapsed, formatPercent, formatWon } from '@shared/format';
import type { WhatIfAnswerFragment as Answer, WhatIfRowFragment } from '@shared/generated/graphql';
import { dec, sum, toWon, type Won } from '@shared/money';
import { inDateOrder, labelOf, type Step, type Subject } from './trial';

type Point = Answer['points'][number];
type Figure = Exclude<keyof WhatIfRowFragment, 'refundRatio'>;
type AcceptedStep = Step & { paidOut?: Won };
type Line = { label: string; plain: string; changed: string; change?: string };

const DRAWN = { surrenderValue: '해약환급금', accountValue: '계약자적립액', deathBenefit: '사망보험금' };
const FIGURES: Record<Figure, string> = {
  ...DRAWN,
  premiumsPaid: '납입보험료',
  withdrawn: '인출 누계',
  partSurrendered: '감액분 환급금 누계',
  loanBalance: '대출 원리금',
};
const HORIZONS = [60, 120, 240, 360, 600];
const USUAL_HORIZON = 360;
const MOST_MARKERS = 6;

function seriesOf(points: Point[], figure: Figure): ChartSeries[] {
  const line = (name: string, of: (point: Point) => Won): ChartSeries => ({
    name,
    points: points.map((point) => ({ x: point.months, y: of(point) })),
  });
  const hasLoan = points.some(({ changed }) => changed.loanBalance !== '0');
  return [
    line('가정대로', ({ changed }) => changed[figure]),
    line('그대로 두면', ({ plain }) => plain[figure]),
    ...(hasLoan ? [line(FIGURES.loanBalance, ({ changed }) => changed.loanBalance)] : []),
    { ...line(FIGURES.premiumsPaid, ({ changed }) => changed.premiumsPaid), reference: true },
  ];
}

/** What a 감액 paid out counts as returned, so the ratio is shown beside it. */
function ratioLines({ plain, changed }: Point): Line[] {
  if (changed.partSurrendered === '0') return [];
  const points = dec(changed.refundRatio).minus(plain.refundRatio).times(100);
  return [
    {
      label: '환급률(감액분 포함)',
      plain: formatPercent(plain.refundRatio, 2),
      changed: formatPercent(changed.refundRatio, 2),
      change: points.isZero() ? undefined : `${points.gt(0) ? '+' : ''}${points.toFixed(2)}%p`,
    },
  ];
}

function linesAt(point: Point, answer: Answer, taken: AcceptedStep[]): Line[] {
  const [before, after] = [answer.plain?.annuity, answer.illustration?.annuity];
  const loans = taken.filter(({ action }) => action?.kind === 'borrow').map(({ paidOut = '0' }) => paidOut);
  const amounts = [
    ...optionsOf(FIGURES).map(({ value, label }) => ({
      label,
      plain: point.plain[value],
      changed: point.changed[value],
    })),
    { label: '대출로 받은 돈', plain: '0', changed: toWon(sum(loans)) },
    {
      label: '연금 연액(개시 첫해)',
      plain: before?.yearlyAmount ?? '0',
      changed: after?.yearlyAmount ?? '0',
    },
  ];
  return [
    ...amounts
      .filter(({ plain, changed }) => plain !== '0' || changed !== '0')
      .map(({ label, plain, changed }) => ({
        label,
        plain: formatWon(plain),
        changed: formatWon(changed),
        change: describeChange(plain, changed),
      })),
    ...ratioLines(point),
  ];
}

function columnsAt(months: number): Column<Line>[] {
  return [
    { header: `${formatElapsed(months)} 시점`, cell: ({ label }) => label },
    { header: '그대로 두면', numeric: true, secondary: true, cell: ({ plain }) => plain },
    { header: '가정대로', numeric: true, strong: true, cell: ({ changed }) => changed },
    { header: '차이', numeric: true, cell: ({ change }) => change ?? '–' },
  ];
}

interface OutcomeCardProps {
  subject: Subject;
  answer: Answer;
  steps: AcceptedStep[];
}

export function OutcomeCard({ subject, answer, steps }: OutcomeCardProps): ReactNode {
  const [figure, setFigure] = useState<keyof typeof DRAWN>('surrenderValue');
  const [chosen, setHorizon] = useState<number>();
  const monthOf = (date: string): number => wholeMonthsBetween(subject.contractDate, date);
  const now = monthOf(subject.start);
  const lastMonth = answer.points.at(-1)?.months ?? 0;
  const horizons = [...HORIZONS.filter((months) => months > now && months < lastMonth), lastMonth];
  const horizon = chosen ?? horizons.find((months) => months >= USUAL_HORIZON) ?? lastMonth;
  const points = answer.points.filter(({ months }) => months <= horizon);
  const end = points.at(-1);
  const taken = steps.filter(({ place }) => monthOf(place) < horizon);
  const markers = [
    ...(subject.isContract ? [{ x: now, label: '오늘' }] : []),
    ...inDateOrder(taken).map((step) => ({ x: monthOf(step.place), label: labelOf(step) })),
  ];
  const rate = answer.plain?.declaredRate;

  return (
    <Card
      title="달라지는 모습"
      badge={<ExampleBadge />}
      description={`${subject.isContract ? '밀린 보험료는 오늘, 남은 ' : ''}보험료는 제날짜에 모두 낸다고 봅니다. ${rate ? `‘그대로 두면’은 공시이율 연 ${formatPercent(rate, 2)} 기준이며, ` : ''}환급금과 보험금은 대출을 빼기 전 금액입니다.`}
    >
      <Row justify="space-between">
        <ChoiceField
          label="그래프의 값"
          hideLabel
          options={optionsOf(DRAWN)}
          value={figure}
          onChange={setFigure}
        />
        {horizons.length > 1 && (
          <ChoiceField
            label="기간"
            hideLabel
            options={horizons.map((months) => ({
              value: months,
              label: months === lastMonth ? '끝까지' : formatElapsed(months),
            }))}
            value={horizon}
            onChange={setHorizon}
          />
        )}
      </Row>
      <LineChart
        label={`가정대로 할 때와 그대로 둘 때의 ${DRAWN[figure]}`}
        xLabel="경과기간"
        series={seriesOf(points, figure)}
        formatX={formatMonth}
        formatY={formatWon}
        formatYTick={formatWonTick}
        xTicks={yearTicks(horizon)}
        markers={markers.slice(0, MOST_MARKERS)}
      />
      {end && (
        <DataTable
          caption="두 경우의 차이"
          columns={columnsAt(end.months)}
          rows={linesAt(end, answer, taken)}
        />
      )}
    </Card>
  );
}
