import { Decimal, dec, ONE } from '../../../shared/money';
import type { Basis } from '../model/basis';
import type { Sex } from '../model/terms';

export const LAST_AGE = 110;
const YEARLY_RISE_PAST_TABLE = '1.08';

/** Yearly probability of death by attained age. */
export type Mortality = (age: number) => Decimal;

const tables = new WeakMap<readonly string[], Decimal[]>();

/** The basis's table, carried from its last age to 110 at 1.08 times the age before. */
export function mortalityOf(basis: Basis, sex: Sex): Mortality {
  const published = basis.lifeTable[sex];
  const table = tables.get(published) ?? extend(published);
  tables.set(published, table);
  return (age) => table[age] ?? ONE;
}

function extend(published: readonly string[]): Decimal[] {
  const table = published.map(dec);
  for (let q = table.at(-1); q && table.length <= LAST_AGE; q = table.at(-1)) {
    table.push(Decimal.min(ONE, q.times(YEARLY_RISE_PAST_TABLE)));
  }
  return table;
}
