'use client';

import clsx from 'clsx';
import dynamic from 'next/dynamic';
import { type ReactNode, useState } from 'react';
import { type ChartRow, type ChartSpec, colorOf, rowsOf } from './chart-model';
import { type Column, DataTable } from './data-table';
import styles from './line-chart.module.css';

// The chart library is larger than the rest of the portal, so only screens that draw load it.
const ChartPlot = dynamic(() => import('./chart-plot'), { ssr: false });

interface LineChartProps extends ChartSpec {
  /** What the chart shows, for those who cannot see it. */
  label: string;
  /** Heads the first column of the table of values. */
  xLabel: string;
  /** Sits beside the legend, such as a choice of range. */
  control?: ReactNode;
}

/** Lines with a legend, and the same values as a table on request. */
export function LineChart({ label, xLabel, control, ...spec }: LineChartProps): ReactNode {
  const [showsTable, setShowsTable] = useState(false);
  const columns: Column<ChartRow>[] = [
    { header: xLabel, cell: ({ x }) => spec.formatX(x) },
    ...spec.series.map(({ name }, index) => ({
      header: name,
      numeric: true,
      cell: ({ values }: ChartRow) => (values[index] === undefined ? '–' : spec.formatY(values[index])),
    })),
  ];

  return (
    <figure className={styles.chart}>
      <ul className={styles.legend}>
        {spec.series.map((line, index) => (
          <li key={index}>
            <i
              style={{
                borderColor: colorOf(line, spec.series),
                borderTopStyle: line.reference ? 'dashed' : 'solid',
              }}
            />
            {line.name}
          </li>
        ))}
        {control && <li className={styles.control}>{control}</li>}
      </ul>
      <div className={styles.plot} role="img" aria-label={label}>
        <ChartPlot {...spec} />
      </div>
      <details
        className={clsx('screen-only', styles.values)}
        onToggle={(event) => setShowsTable(event.currentTarget.open)}
      >
        <summary>그래프 값을 표로 보기</summary>
        {showsTable && <DataTable caption={label} columns={columns} rows={rowsOf(spec.series)} />}
      </details>
    </figure>
  );
}
