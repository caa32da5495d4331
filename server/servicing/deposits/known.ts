import { IsNull } from 'typeorm';
import { groupBy } from '../../../shared/collections';
import { sum } from '../../../shared/money';
import type { Context } from '../../platform';
import { Deposit } from '../cash/entities';
import { type Assumption, BankRow, DepositImport } from './entities';
import type { DepositRow } from './file';

/** The admin's word on rows that may repeat money already recorded: by row, whether it is another deposit. */
export type Answers = ReadonlyMap<number, boolean>;

export interface Repeat {
  seen: BankRow;
  /** Nothing but day, amount and contract says so. */
  isDoubtful: boolean;
  /** It is the very row that was passed over before, on a question that nobody answered. */
  wasAssumed: boolean;
}

type Test = (row: DepositRow, seen: BankRow) => boolean;

const sameReference: Test = (row, seen) =>
  row.referenceHash !== null && row.referenceHash === seen.referenceHash;
const sameTime: Test = ({ time }, seen) =>
  !!time && !!seen.time && (time.startsWith(seen.time) || seen.time.startsWith(time));
const sameOwner: Test = (row, seen) =>
  row.contractNumber === seen.contractNumber && (row.contractNumber !== '' || row.payer === seen.payer);
const nothingDiffers: Test = (row, seen) =>
  (!row.referenceHash || !seen.referenceHash) && (!row.time || !seen.time || sameTime(row, seen));

/** Earlier rows of the same days, by day and amount, and which of them came from this very file or found no contract. */
export interface Seen {
  rows: Map<string, BankRow[]>;
  ownImports: ReadonlySet<string | null>;
  unassigned: ReadonlySet<string | null>;
}

export function keyOf({ date, amount }: Pick<DepositRow, 'date' | 'amount'>): string {
  return `${date} ${amount}`;
}

export async function loadSeen(ctx: Context, rows: readonly DepositRow[], hash: string): Promise<Seen> {
  const seen: BankRow[] = [];
  const unassigned = new Set<string | null>();
  for (const date of new Set(rows.map((row) => row.date))) {
    seen.push(...(await ctx.db.findBy(BankRow, { date })));
    for (const { bankRowId } of await ctx.db.findBy(Deposit, { contractId: IsNull(), date }))
      unassigned.add(bankRowId);
    await ctx.pace.turn();
  }
  const ownImports = new Set((await ctx.db.findBy(DepositImport, { sha256: hash })).map(({ id }) => id));
  return { rows: groupBy(seen, keyOf), ownImports, unassigned };
}

/** Pairs each row with the earlier one that it repeats, surest first. Each pairs once, so of two equal rows the second is new. */
export async function findRepeats(
  ctx: Context,
  rows: readonly DepositRow[],
  { rows: seen, ownImports, unassigned }: Seen,
): Promise<Map<DepositRow, Repeat>> {
  // A row that found no contract may come again with its 증권번호 put right.
  const mayBeOwner: Test = (row, other) =>
    sameOwner(row, other) || unassigned.has(other.id) || row.contractNumber === '';
  const tests: [Test, isGuess: boolean, restsOn?: Assumption][] = [
    [(row, other) => ownImports.has(other.importId) && row.row === other.row, false],
    [(row, other) => sameReference(row, other) && mayBeOwner(row, other), false, 'referenceHash'],
    [
      (row, other) => sameTime(row, other) && nothingDiffers(row, other) && sameOwner(row, other),
      false,
      'time',
    ],
    [(row, other) => nothingDiffers(row, other) && sameOwner(row, other), true],
    [
      (row, other) =>
        nothingDiffers(row, other) &&
        mayBeOwner(row, other) &&
        (sameTime(row, other) ||
          (row.payer === other.payer && (row.payer !== '' || unassigned.has(other.id)))),
      true,
    ],
  ];
  const repeats = new Map<DepositRow, Repeat>();
  const used = new Set<BankRow>();
  for (const [isSame, isGuess, restsOn] of tests) {
    for (const row of rows.filter((each) => !repeats.has(each))) {
      const twin = seen.get(keyOf(row))?.find((other) => !used.has(other) && isSame(row, other));
      if (twin) {
        const wasAssumed = !isGuess && twin.assumed.some((what) => what === 'byHand' || what === restsOn);
        repeats.set(row, { seen: twin, isDoubtful: isGuess || wasAssumed, wasAssumed });
        used.add(twin);
      }
      if (ctx.pace.isSpent()) await ctx.pace.turn();
    }
  }
  return repeats;
}

/** The deposits entered by hand that a row may be: one of them, or all of that day, as a premium with its 월정기 추가납입. */
export function enteredByHand(
  { date, amount }: Pick<DepositRow, 'date' | 'amount'>,
  unseen: readonly Deposit[],
): Deposit[] {
  const thatDay = unseen.filter((deposit) => deposit.date === date && deposit.amount !== '0');
  const one = thatDay.find((deposit) => deposit.amount === amount);
  if (one) return [one];
  const premiums = thatDay.filter(({ paidFor }) => paidFor === 'payPremium' || paidFor === 'payRegularTopUp');
  return [premiums, thatDay].find((some) => sum(some.map((deposit) => deposit.amount)).eq(amount)) ?? [];
}
