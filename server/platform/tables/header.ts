import { createHash } from 'node:crypto';
import type { Column, Columns } from './columns';
import { isAmong, nameIn, type Names } from './names';
import { HeaderNotFound } from './problems';
import { COLUMNS_SEARCHED, quotable, ROWS_SEARCHED, type Sheet } from './sheet';
import type { Assignments, ColumnChoice, TableFile } from './table-file';

export interface Header {
  /** Index into the sheet's rows. */
  index: number;
  /** For each column key, every position whose header names it. */
  positions: Map<string, number[]>;
  /** Labels of the required columns that the row lacks. */
  missing: string[];
  /** Headers that the user named and the row lacks. */
  unknown: string[];
  assignments: Assignments;
  fingerprint: string;
}

export interface HeaderSearch {
  file: TableFile;
  columns: Columns;
  /** Rewrites a row's reduced names, where a column's meaning depends on its neighbours. */
  rename?(names: string[]): string[];
}

/** The first row that names every required column, or else the likeliest header. */
export function findHeader(sheet: Sheet, search: HeaderSearch): Header | undefined {
  let nearest: Header | undefined;
  for (const index of sheet.rows.slice(0, ROWS_SEARCHED).keys()) {
    const header = matchRow(sheet, index, search);
    if (isUpperTier(sheet, header, search.columns)) continue;
    if (isComplete(header, search.columns)) return header;
    if (likelihood(sheet, header) > (nearest ? likelihood(sheet, nearest) : 0)) nearest = header;
  }
  return nearest;
}

/** 거래금액 merged over 출금 and 입금 names neither of them. The row below is then the header. */
function isUpperTier({ rows, inherited }: Sheet, { index, positions }: Header, columns: Columns): boolean {
  const [titles = [], below = []] = rows.slice(index, index + 2);
  const mergedDown = inherited.get(index + 1);
  const isSplit = (at: number): boolean =>
    Boolean(mergedDown && !mergedDown.includes(at) && below[at] && below[at + 1] && !titles[at + 1]);
  return [...positions].some(([key, places]) => !columns[key]?.many && places.some(isSplit));
}

/** Known names count most, then other words. Figures speak against a header. */
export function likelihood({ rows }: Sheet, { index, positions }: Header): number {
  const filled = (rows[index] ?? []).slice(0, COLUMNS_SEARCHED).filter(Boolean);
  const words = filled.filter(
    (text) => /^\P{N}*\p{L}/u.test(text.slice(0, 20)) && !/\d{4}/.test(text),
  ).length;
  return positions.size * 2 + words * (words === filled.length ? 1 : 0.4);
}

/** One name alone may be a title, or the corner of a table that runs across. */
export function isComplete({ missing, unknown, positions }: Header, columns: Columns): boolean {
  return missing.length + unknown.length === 0 && positions.size >= Math.min(2, Object.keys(columns).length);
}

function matchRow(sheet: Sheet, index: number, { file, columns, rename }: HeaderSearch): Header {
  const titles = (sheet.rows[index] ?? []).slice(0, COLUMNS_SEARCHED);
  const written = Array.from(titles, (title = '') => nameIn(title));
  const names = rename?.(written) ?? written;
  const fingerprint = createHash('sha256').update(written.join().replace(/,+$/, '')).digest('hex');
  const { assignments, unknown } = file.choices
    ? assign(titles, file.choices, columns)
    : { assignments: file.remembered.get(fingerprint) ?? {}, unknown: [] };

  const positions = new Map<string, number[]>();
  const taken = new Set(Object.keys(assignments).map(Number));
  const add = (key: string, found: number[]): void => {
    if (found.length > 0) positions.set(key, [...(positions.get(key) ?? []), ...found]);
    for (const at of found) taken.add(at);
  };
  const named = (aliases: Names): number[] =>
    names.flatMap((name, at) => (!taken.has(at) && isAmong(aliases, name) ? [at] : []));
  const lacking = (): [string, Column<unknown>][] =>
    Object.entries(columns).filter(([key]) => !positions.has(key));

  for (const [at, key] of Object.entries(assignments)) if (key && key in columns) add(key, [Number(at)]);
  for (const [key, { label, aliases, many }] of Object.entries(columns))
    if (many || !positions.has(key)) add(key, named([label, ...aliases]));
  for (const [key, { fallbacks = [] }] of lacking())
    for (const name of fallbacks) if (!positions.has(key)) add(key, named([name]));
  const corner = written.slice(0, Math.min(...taken)).lastIndexOf('');
  if (/^\d{4}/.test(sheet.rows[index + 1]?.[corner] ?? ''))
    for (const [key, column] of lacking()) if (column.corner) add(key, [corner]);

  const missing = lacking().filter(([, { required, unless = '' }]) => required && !positions.has(unless));
  return {
    index,
    positions,
    missing: missing.map(([, { label }]) => label),
    unknown,
    assignments,
    fingerprint,
  };
}

function assign(
  titles: readonly string[],
  choices: readonly ColumnChoice[],
  columns: Columns,
): Pick<Header, 'assignments' | 'unknown'> {
  const assignments: Assignments = {};
  const unknown: string[] = [];
  const shown = Array.from(titles, (title = '') => shownTitle(title));
  for (const { header, field } of choices) {
    const wanted = shownTitle(header);
    if (!wanted || !shown.includes(wanted)) unknown.push(wanted);
    const key = field ? keyOf(field, columns) : null;
    shown.forEach((title, at) => title && title === wanted && (assignments[at] = key));
  }
  return { assignments, unknown };
}

/** A header as reports give it, and so as a choice names it. */
export function shownTitle(title: string): string {
  return quotable(title.replace(/\s+/g, ' ').trim());
}

function keyOf(field: string, columns: Columns): string {
  const entries = Object.entries(columns);
  const found = entries.find(([key, { label }]) => isAmong([key, label], nameIn(field)));
  if (found) return found[0];
  const labels = entries.map(([, { label }]) => label).join(', ');
  throw new HeaderNotFound([
    { message: `'${quotable(field)}' 항목은 없습니다. ${labels} 가운데 골라 주세요.` },
  ]);
}
