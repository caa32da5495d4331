'use client';

import type { ReactNode } from 'react';
import {
  CartesianGrid,
  Line,
  LineChart,
  ReferenceLine,
  ResponsiveContainer,
  Tooltip,
  XAxis,
  YAxis,
} from 'recharts';
import { type ChartRow, type ChartSpec, colorOf, rowsOf } from './chart-model';
import styles from './line-chart.module.css';

const TICK = { fill: 'var(--color-muted)', fontSize: 12 };

function Readout({ row, spec }: { row: ChartRow | undefined; spec: ChartSpec }): ReactNode {
  if (!row) return null;
  return (
    <div className={styles.readout}>
      <strong>{spec.formatX(row.x)}</strong>
      {spec.series.map((line, index) => {
        const value = row.values[index];
        return (
          value !== undefined && (
            <p key={index}>
              <i style={{ borderColor: colorOf(line, spec.series) }} />
              {line.name}
              <b>{spec.formatY(value)}</b>
            </p>
          )
        );
      })}
    </div>
  );
}

export default function ChartPlot(spec: ChartSpec): ReactNode {
  const { series, formatX, formatYTick, xTicks, markers = [], fitY } = spec;
  const rows = rowsOf(series);
  const middle = ((rows[0]?.x ?? 0) + (rows.at(-1)?.x ?? 0)) / 2;
  return (
    <ResponsiveContainer initialDimension={{ width: 300, height: 240 }}>
      <LineChart data={rows} margin={{ top: 12, right: 20, bottom: 0, left: 0 }} accessibilityLayer={false}>
        <CartesianGrid vertical={false} stroke="var(--color-line)" />
        <XAxis
          dataKey="x"
          type="number"
          domain={['dataMin', 'dataMax']}
          ticks={xTicks}
          tickFormatter={formatX}
          tick={TICK}
          tickLine={false}
          stroke="var(--color-line-strong)"
        />
        <YAxis
          width={62}
          niceTicks="snap125"
          domain={[fitY ? 'auto' : 0, 'auto']}
          tickFormatter={formatYTick}
          tick={TICK}
          tickLine={false}
          axisLine={false}
        />
        <Tooltip
          isAnimationActive={false}
          content={({ label }) => <Readout row={rows.find(({ x }) => x === label)} spec={spec} />}
        />
        {markers.map(({ x, label }, index) => (
          <ReferenceLine
            key={index}
            x={x}
            stroke="var(--color-text)"
            strokeDasharray="2 3"
            label={{
              ...TICK,
              value: label,
              position: x > middle ? 'insideTopRight' : 'insideTopLeft',
              dy: index * 18,
              fill: 'var(--color-text)',
              fontWeight: 600,
            }}
          />
        ))}
        {/* In reverse, so that the first series lies on top where lines coincide. */}
        {series
          .map((line, index) => (
            <Line
              key={index}
              name={line.name}
              dataKey={({ values }: ChartRow) => (values[index] === undefined ? null : Number(values[index]))}
              type={line.step ? 'stepAfter' : 'linear'}
              stroke={colorOf(line, series)}
              strokeWidth={line.reference ? 1.5 : 2.25}
              strokeDasharray={line.reference ? '5 4' : undefined}
              dot={line.points.length === 1}
              connectNulls
              isAnimationActive={false}
            />
          ))
          .toReversed()}
      </LineChart>
    </ResponsiveContainer>
  );
}
