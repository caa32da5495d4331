export interface ChartSeries {
  name: string;
  /** `y` stays the API's string, so that tooltips and the table show it exactly. */
  points: readonly { x: number; y: string }[];
  /** A dashed grey line to read the others against, such as premiums paid. */
  reference?: boolean;
  /** Holds each value until the next, as a declared rate does. */
  step?: boolean;
}

export interface ChartSpec {
  series: readonly ChartSeries[];
  formatX: (x: number) => string;
  formatY: (y: string) => string;
  /** Shorter labels for the vertical axis. */
  formatYTick: (y: number) => string;
  xTicks?: number[];
  /** Labelled vertical lines, such as the break-even month. */
  markers?: readonly { x: number; label: string }[];
  /** Fit the vertical axis to the data instead of starting at zero. */
  fitY?: boolean;
}

export interface ChartRow {
  x: number;
  /** In the order of the series. */
  values: (string | undefined)[];
}

export function rowsOf(series: readonly ChartSeries[]): ChartRow[] {
  const lookups = series.map(({ points }) => new Map(points.map(({ x, y }) => [x, y])));
  const xs = [...new Set(lookups.flatMap((lookup) => [...lookup.keys()]))].sort((a, b) => a - b);
  return xs.map((x) => ({ x, values: lookups.map((lookup) => lookup.get(x)) }));
}

const SERIES_COLORS = 4;

export function colorOf(line: ChartSeries, series: readonly ChartSeries[]): string {
  if (line.reference) return 'var(--color-line-strong)';
  const position = series.filter(({ reference }) => !reference).indexOf(line);
  return `var(--color-series-${(position % SERIES_COLORS) + 1})`;
}

/** 120000000 → "1.2억". For an axis only: it rounds. */
export function formatWonTick(amount: number): string {
  const size = Math.abs(amount);
  const [unit, name] = size >= 1e8 ? [1e8, '억'] : size >= 1e4 ? [1e4, '만'] : [1, ''];
  return (amount / unit).toLocaleString('ko-KR', { maximumFractionDigits: 2 }) + name;
}

/** Whole-year ticks, in months, few enough for a phone. */
export function yearTicks(lastMonth: number): number[] {
  const years = [1, 2, 5, 10].find((step) => lastMonth / 12 / step <= 10) ?? 20;
  return Array.from({ length: Math.floor(lastMonth / 12 / years) + 1 }, (_, index) => index * years * 12);
}
