import { formatWonInWords } from '../../../shared/format';
import type { Won } from '../../../shared/money';
import type { Sheet } from './sheet';
import { COLOR, CONTENT_WIDTH, PAGE } from './theme';

export interface Series {
  label: string;
  color: string;
  /** Dash and gap lengths, so that lines can be told apart in a black-and-white print. */
  dash?: [number, number];
  /** The amount at each elapsed month, from month 0. */
  amounts: Won[];
}

export interface LineChart {
  height: number;
  series: Series[];
  /** Shades the months up to this one. */
  shaded?: { toMonth: number; label: string };
  /** Points that are named, below and to their right. */
  marks?: { month: number; amount: Won; label: string }[];
}

/** Turns months and won into points on the page. Floats are fine here: they place ink and print no figure. */
interface Plot {
  lastMonth: number;
  wonStep: number;
  topWon: number;
  x(month: number): number;
  y(amount: Won | number): number;
}

const AXIS_WIDTH = 58;
const LEGEND_HEIGHT = 22;
const SMALL = { size: 7.5, color: COLOR.muted };

export function lineChart(sheet: Sheet, chart: LineChart): void {
  sheet.keep(chart.height);
  const plot = plotOf(chart, sheet.y);
  drawLegend(sheet, chart.series);
  if (chart.shaded) drawShade(sheet, plot, chart.shaded);
  drawAxes(sheet, plot);
  for (const series of chart.series) {
    stroke(
      sheet,
      series,
      series.amounts.map((amount, month) => [plot.x(month), plot.y(amount)]),
    );
  }
  for (const { month, amount, label } of chart.marks ?? []) {
    const [x, y] = [plot.x(month), plot.y(amount)];
    const block = sheet.type.fit(label, 160, { size: 8, bold: true, color: COLOR.warning });
    sheet.doc.circle(x, y, 2.8).lineWidth(1).fillAndStroke(COLOR.warning, 'white');
    sheet.type.draw(block, x + 7, y + 3);
  }
  sheet.gap(chart.height);
}

function plotOf({ series, height }: LineChart, top: number): Plot {
  const lastMonth = Math.max(1, ...series.map(({ amounts }) => amounts.length - 1));
  const most = Math.max(10, ...series.flatMap(({ amounts }) => amounts.map(Number)));
  const wonStep = roundStep(most / 5);
  const topWon = Math.ceil(most / wonStep) * wonStep;
  const bottom = top + height - 18;
  return {
    lastMonth,
    wonStep,
    topWon,
    x: (month) => PAGE.left + AXIS_WIDTH + (month / lastMonth) * (CONTENT_WIDTH - AXIS_WIDTH - 10),
    y: (amount) => bottom - (Number(amount) / topWon) * (bottom - top - LEGEND_HEIGHT),
  };
}

/** The least of 1, 2, 5, 10, 20, 50, … that is not below `rough`. */
function roundStep(rough: number): number {
  const magnitude = 10 ** Math.max(0, Math.floor(Math.log10(rough)));
  return magnitude * ([1, 2, 5].find((factor) => factor * magnitude >= rough) ?? 10);
}

function drawShade({ doc, type }: Sheet, plot: Plot, shaded: NonNullable<LineChart['shaded']>): void {
  const [left, top] = [plot.x(0), plot.y(plot.topWon)];
  const width = plot.x(Math.min(shaded.toMonth, plot.lastMonth)) - left;
  doc.rect(left, top, width, plot.y(0) - top).fill(COLOR.shade);
  type.draw(type.wrap(shaded.label, Math.max(width - 8, 40), SMALL), left + 5, top + 3);
}

function drawAxes({ doc, type }: Sheet, plot: Plot): void {
  const width = plot.x(plot.lastMonth) - plot.x(0);
  for (let amount = 0; amount <= plot.topWon; amount += plot.wonStep) {
    doc.rect(plot.x(0), plot.y(amount), width, 0.5).fill(amount === 0 ? COLOR.muted : COLOR.grid);
    type.draw(
      type.fit(formatWonInWords(amount), AXIS_WIDTH - 6, SMALL),
      PAGE.left,
      plot.y(amount) - 6,
      'right',
    );
  }
  const yearStep = roundStep(plot.lastMonth / 12 / 15);
  for (let year = 0; year * 12 <= plot.lastMonth; year += yearStep) {
    const x = plot.x(year * 12);
    doc.rect(x - 0.25, plot.y(0), 0.5, 3).fill(COLOR.muted);
    type.draw(type.fit(year === 0 ? '가입' : `${year}년`, 40, SMALL), x - 20, plot.y(0) + 4, 'center');
  }
}

function drawLegend(sheet: Sheet, series: Series[]): void {
  const room = (CONTENT_WIDTH - AXIS_WIDTH) / series.length;
  let x = PAGE.left + AXIS_WIDTH;
  for (const each of series) {
    const block = sheet.type.fit(each.label, room - 26, { size: 7.5 });
    stroke(sheet, each, [
      [x, sheet.y + 6],
      [x + 16, sheet.y + 6],
    ]);
    sheet.type.draw(block, x + 20, sheet.y + 6 - block.height / 2);
    x += Math.min(room, (block.lines[0]?.width ?? 0) + 36);
  }
}

function stroke({ doc }: Sheet, { color, dash }: Series, points: [number, number][]): void {
  doc
    .save()
    .lineWidth(dash ? 1.1 : 1.7)
    .lineJoin('round');
  if (dash) doc.dash(dash[0], { space: dash[1] });
  points.forEach(([x, y], index) => (index === 0 ? doc.moveTo(x, y) : doc.lineTo(x, y)));
  doc.stroke(color).restore();
}
