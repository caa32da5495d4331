import { setImmediate as nextTurn } from 'node:timers/promises';
import type { LocalDate } from '../../../shared/dates';
import type { Violation } from '../../../shared/violations';
import type { AnnuityTerms, Terms } from '../../engine/model/terms';
import {
  checkText,
  cleanText,
  type Context,
  Refusal,
  refuse,
  refuseIfAny,
  withoutNulls,
} from '../../platform';
import {
  type ColumnChoice,
  readRows,
  type RowReading,
  type TableFile,
  type TableReading,
  type ValuesOf,
  withTableFile,
} from '../../platform/tables';
import { type DefaultTerms, readDefaults, type TermCells, withDefaults } from './default-terms';
import { insuredOf, nameOf, renameForInsured } from './insured';
import { type ListColumns, listColumns, SINGLE_PREMIUM } from './list-columns';
import type { ListRow } from './list-row';
import { planNamed, productNamed } from './plan-names';

const MOST_ROWS = 10_000;
const ROWS_PER_TURN = 100;

type Cells = Partial<ValuesOf<ListColumns>>;

export interface ListOptions {
  columns?: readonly ColumnChoice[] | null;
  defaults?: DefaultTerms | null;
  /** Remember nothing. */
  preview?: boolean;
}

export interface ReadList {
  /** Where there is any, the file is refused whole. */
  violations: Violation[];
  /** Each is pending or refused. */
  rows: ListRow[];
  reading?: TableReading;
}

export function readList(ctx: Context, content: Buffer, options: ListOptions): Promise<ReadList> {
  async function run(file: TableFile): Promise<ReadList> {
    const rows: ListRow[] = [];
    try {
      const defaults = readDefaults(options.defaults ?? {});
      const columns = listColumns(ctx.today, defaults.product !== undefined);
      for (const reading of await readRows(file, columns, {
        mostRows: MOST_ROWS,
        rename: renameForInsured,
      })) {
        if (rows.push(listRowOf(reading, defaults, ctx.today)) % ROWS_PER_TURN === 0) await nextTurn();
      }
      return { violations: [], rows };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return { violations: error.violations, rows: [] };
    }
  }
  // One agent's choices must not change how another's list is read.
  const upload = { kind: `customers:${ctx.caller.id}`, content, ...options };
  return withTableFile(ctx, upload, { run, refused: { violations: [], rows: [] } });
}

function listRowOf(
  { row, values, problems }: RowReading<ListColumns>,
  defaults: TermCells,
  today: LocalDate,
): ListRow {
  const name = nameOf(values);
  const nameFaults = checkText(name, { field: 'name', label: '이름', optional: true });
  const known = {
    row,
    name: name && nameFaults.length === 0 ? cleanText(name) : null,
    figures: null,
  };
  try {
    refuseIfAny([
      ...nameFaults,
      ...problems.map(({ message }) => ({ code: 'IMPORT_INVALID' as const, message })),
    ]);
    return {
      ...known,
      status: 'PENDING',
      terms: termsOf(withDefaults(values, defaults), today),
      violations: [],
    };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { ...known, status: 'REFUSED', terms: null, violations: error.violations };
  }
}

function termsOf(cells: Cells, today: LocalDate): Terms {
  const product = productNamed(cells.product ?? '');
  const { cycle = [] } = cells;
  const plan = planNamed(
    product,
    cells.plan,
    cells.paymentYears === SINGLE_PREMIUM || cycle.includes('SINGLE'),
  );
  const isSingle = plan.offers.every(({ paymentYears }) => !paymentYears);
  if (cycle.includes(isSingle ? 'MONTHLY' : 'SINGLE'))
    refuse('IMPORT_INVALID', `납입주기가 보험종류(${plan.name})와 맞지 않습니다.`, 'plan');
  const years = (cell: number | string | undefined): number | undefined =>
    typeof cell === 'number' ? cell : undefined;
  return withoutNulls({
    product: product.code,
    plan: plan.code,
    ...insuredOf(cells, today),
    contractDate: cells.contractDate ?? today,
    termYears: years(cells.termYears),
    paymentYears: years(cells.paymentYears === '전기납' ? cells.termYears : cells.paymentYears),
    basePremium: cells.basePremium,
    sumInsured: cells.sumInsured,
    units: cells.units,
    annuity: annuityOf(cells),
  });
}

function annuityOf({
  startAge,
  annuityForm: form,
  annuityYears: years,
  reserveRatio,
}: Cells): AnnuityTerms | undefined {
  if ([startAge, form, years, reserveRatio].every((cell) => cell === undefined)) return undefined;
  if (startAge === undefined)
    refuse('ANNUITY_START_AGE', '연금개시나이 값이 비어 있습니다.', 'annuity.startAge');
  if (form === undefined) refuse('ANNUITY_OPTION', '연금형태 값이 비어 있습니다.', 'annuity.form');
  return { startAge, form, years, reserveRatio };
}
