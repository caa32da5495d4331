import { Parser } from 'htmlparser2';
import { refuseFile } from '../problems';
import type { Grid } from './grid';

const WIDEST_SPAN = 1000;

/** A web page named .xls. Its tables follow one another on one sheet, as Excel shows them. */
export function readHtml(grid: Grid, html: string): void {
  if (!/<table/i.test(html))
    refuseFile('표가 없는 웹 문서입니다. 엑셀에서 열어 xlsx 또는 CSV로 다시 저장해 주세요.');
  grid.addSheet({});
  const merges: [top: number, bottom: number, column: number][] = [];
  /** By column, the last row that a cell from above covers. */
  let covered: number[] = [];
  let [row, column] = [-1, 0];
  let cell: { column: number; text: string } | undefined;
  let inScript = false;

  function endCell(): void {
    if (cell) grid.set(Math.max(row, 0), cell.column, cell.text.replace(/\s+/g, ' '));
    cell = undefined;
  }

  function startCell({ colspan, rowspan }: Record<string, string>): void {
    while ((covered[column] ?? -1) >= Math.max(row, 0)) column += 1;
    cell = { column, text: '' };
    const next = column + Math.min(Math.max(Number(colspan) || 1, 1), WIDEST_SPAN);
    const bottom = row + (Number(rowspan) || 1) - 1;
    if (bottom > row) {
      merges.push([row, bottom, column]);
      for (let at = column; at < next; at += 1) covered[at] = bottom;
    }
    column = next;
  }

  new Parser({
    onopentag(name, attributes) {
      if (['table', 'tr', 'td', 'th'].includes(name)) endCell();
      if (name === 'table') covered = [];
      if (name === 'tr') [row, column] = [row + 1, 0];
      if (name === 'tr' && /display\s*:\s*none/i.test(attributes.style ?? '')) grid.hide(row);
      if (name === 'td' || name === 'th') startCell(attributes);
      if (name === 'br' && cell) cell.text += ' ';
      inScript = name === 'script' || name === 'style';
    },
    ontext(text) {
      if (cell && !inScript) cell.text += text;
    },
    onclosetag(name) {
      if (name === 'td' || name === 'th') endCell();
      inScript = false;
    },
  }).end(html);
  for (const merge of merges) grid.mergeDown(...merge);
}
