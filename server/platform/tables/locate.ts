import { setImmediate as nextTurn } from 'node:timers/promises';
import { findHeader, type Header, type HeaderSearch, isComplete, likelihood, shownTitle } from './header';
import { HeaderNotFound, refuseFile } from './problems';
import { columnLetters, COLUMNS_SEARCHED, quotable, ROWS_SEARCHED, type Sheet, transpose } from './sheet';

export interface LocatedTable {
  sheet: Sheet;
  header: Header;
}

/** Finds the one table with these columns, and notes on the file which columns it has. */
export async function locateTable(search: HeaderSearch, across: boolean): Promise<LocatedTable> {
  const found: LocatedTable[] = [];
  let nearest: LocatedTable | undefined;
  const score = (table?: LocatedTable): number => (table ? likelihood(table.sheet, table.header) : 0);

  async function look(sheet: Sheet): Promise<LocatedTable | undefined> {
    await nextTurn();
    const header = findHeader(sheet, search);
    if (header && isComplete(header, search.columns)) return { sheet, header };
    const counts = header && (!sheet.transposed || header.positions.size > 0);
    if (counts && score({ sheet, header }) > score(nearest)) nearest = { sheet, header };
    return undefined;
  }

  for await (const sheet of search.file.sheets()) {
    const table = (await look(sheet)) ?? (across ? await look(transpose(sheet)) : undefined);
    if (table) found.push(table);
    if (table && sheet.delimiter) break;
  }
  if (found.length > 1) {
    const names = found.map(({ sheet }) => quotable(sheet.name ?? '')).join(', ');
    refuseFile(`같은 형식의 시트가 여럿(${names})입니다. 가져올 시트 하나만 남겨 주세요.`);
  }
  const table = found[0] ?? nearest;
  if (table) noteReading(search, table);
  return found[0] ?? refuseHeader(search, nearest);
}

/** One of ECOS's downloads has only 변환 and 원자료 above its figures, whatever the series. */
function namesNoSeries({ sheet, header }: LocatedTable): boolean {
  return Boolean(sheet.rows[header.index]?.includes('원자료'));
}

function noteReading({ file, columns }: HeaderSearch, table: LocatedTable): void {
  const { sheet, header } = table;
  const { index, positions, assignments, fingerprint } = header;
  const titles = sheet.rows[index] ?? [];
  const below = sheet.rows.slice(index + 1, index + ROWS_SEARCHED);
  const width = Math.min(COLUMNS_SEARCHED, Math.max(titles.length, ...below.map(({ length }) => length)));
  file.layout = namesNoSeries(table) ? undefined : { fingerprint, assignments };
  file.reading = {
    columns: Array.from({ length: width }).flatMap((_, at) => {
      const sample = below.find((cells) => cells[at])?.[at];
      const field = [...positions].find(([, places]) => places.includes(at))?.[0];
      if (!titles[at] && (sample === undefined || (sheet.transposed && !field))) return [];
      const unnamed = `(${sheet.transposed ? `${at + 1}행` : `${columnLetters(at)}열`})`;
      const title = shownTitle(titles[at] ?? '') || unnamed;
      return [{ header: title, sample: sample && quotable(sample), field, chosen: at in assignments }];
    }),
    fields: Object.entries(columns).map(([key, { label, required }]) => ({ key, label, required })),
    incomplete: !isComplete(header, columns),
    passedOverRows: [],
    passedOverRowCount: 0,
  };
}

function refuseHeader({ columns }: HeaderSearch, nearest: LocatedTable | undefined): never {
  const refuse = (message: string): never => {
    throw new HeaderNotFound([
      { row: nearest?.sheet.transposed ? 1 : (nearest?.header.index ?? 0) + 1, message },
    ]);
  };
  if (nearest) {
    const { positions, missing, unknown } = nearest.header;
    if (unknown.length > 0) refuse(`지정한 열(${unknown.join(', ')})이 머리글에 없습니다.`);
    if (namesNoSeries(nearest))
      refuse(
        '어느 항목의 값인지 적혀 있지 않은 ECOS 자료입니다. 계정항목이 함께 나오는 가로형(시점이 가로로 놓인 표)으로 내려받아 주세요.',
      );
    if (positions.size > 0 && missing.length > 0) refuse(`머리글에 ${missing.join(', ')} 열이 없습니다.`);
  }
  const labels = (required: boolean): string[] =>
    Object.values(columns).flatMap((column) =>
      column.required === required && !column.many ? [column.label] : [],
    );
  const others = labels(true).length < 2 ? `과 ${labels(false).join(', ')} 가운데 하나 이상` : '';
  return refuse(`머리글 행을 찾지 못했습니다. ${labels(true).join(', ')} 열${others}이 있어야 합니다.`);
}
