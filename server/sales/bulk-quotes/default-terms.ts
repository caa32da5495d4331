import { refuse } from '../../platform';
import { CellError, quotable, type ValuesOf } from '../../platform/tables';
import { TERM_COLUMNS } from './list-columns';
import { planNamed, productNamed } from './plan-names';

export type TermCells = Partial<ValuesOf<typeof TERM_COLUMNS>>;

/** Terms for the rows that lack them, each written as its cell would be. */
export type DefaultTerms = Partial<Record<keyof TermCells, string | null>>;

export function readDefaults(defaults: DefaultTerms): TermCells {
  const entries = Object.entries(TERM_COLUMNS).flatMap(([key, { label, type }]) => {
    const text = defaults[key as keyof TermCells]?.trim().slice(0, 100);
    try {
      return text ? [[key, type({ header: label, cells: [text], date1904: false })(text)]] : [];
    } catch (error) {
      if (!(error instanceof CellError)) throw error;
      return refuse('INVALID_INPUT', `기본 조건의 ${label} '${quotable(text ?? '')}': ${error.message}`, key);
    }
  });
  const cells = Object.fromEntries(entries) as TermCells;
  const product = cells.product ? productNamed(cells.product) : undefined;
  if (product && cells.plan) planNamed(product, cells.plan, false);
  return cells;
}

/** A row's own cells come first, and a row of another product takes only the contract date. */
export function withDefaults<Cells extends TermCells>(cells: Cells, defaults: TermCells): Cells {
  const isOther =
    cells.product && defaults.product && productNamed(cells.product) !== productNamed(defaults.product);
  return { ...(isOther ? { contractDate: defaults.contractDate } : defaults), ...cells };
}
