import { Between, IsNull } from 'typeorm';
import type { LocalDate } from '../../../shared/dates';
import { replay } from '../../engine';
import { type Context, Refusal } from '../../platform';
import { kindName } from '../cash/accounts';
import { Deposit, type HoldReason } from '../cash/entities';
import type { Contract } from '../contracts/entities';
import { settle } from '../ledger/balance';
import { appended, type Ledger, loadLedger, standingEntries } from '../ledger/ledger';
import type { LedgerChange } from '../ledger/record';
import type { DepositRow } from './file';
import { type Answers, enteredByHand, keyOf, type Repeat } from './known';
import { describeReading, matchDeposit, type Reading } from './match';

export type DepositStatus = 'MATCHED' | 'ALREADY_POSTED' | 'UNMATCHED';

/** What becomes of one row. */
export interface DepositLine extends DepositRow {
  contractId?: string;
  status: DepositStatus;
  /** Korean: what it pays for, or why it is not posted. */
  message: string;
  /** Korean: the money that it may repeat, where only the admin can tell. */
  question?: string;
  /** What it pays for. */
  entries?: Reading;
  /** The earlier row, or the deposits entered by hand, that it is. */
  repeats?: Repeat;
  byHand?: Deposit[];
  heldFor?: HoldReason;
}

/** What a file would do to one contract, worked out while its ledger had `sequence` rows. */
export interface ContractPlan {
  contract: Contract;
  rows: DepositRow[];
  sequence: number;
  lines: DepositLine[];
  change?: LedgerChange;
}

type Outcome = Omit<DepositLine, keyof DepositRow>;

/** Money entered as one of these is no premium, so an equal row may well be the premium. */
const OTHER_PURPOSES = ['topUp', 'repay', 'RECOVERED'];

function match(ctx: Context, ledger: Ledger, row: DepositRow): Outcome {
  try {
    const entries = matchDeposit(ctx, ledger, row);
    return { status: 'MATCHED', message: describeReading(entries), entries };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { status: 'UNMATCHED', message: error.message, heldFor: 'MISFIT' };
  }
}

function isPremiumDue(ledger: Ledger, date: LocalDate): boolean {
  const { nextPremiumDate } = replay(ledger.policy, standingEntries(ledger), date).valuation;
  return nextPremiumDate !== undefined && nextPremiumDate <= date;
}

/** For a row that equals money entered by hand. `isAlone` says that no later row of the file could be that money. */
function besideHandEntry(
  ctx: Context,
  ledger: Ledger,
  row: DepositRow,
  byHand: Deposit[],
  isAlone: boolean,
  isNew?: boolean,
): Outcome {
  const entered = [...new Set(byHand.map(({ paidFor }) => kindName(paidFor ?? 'HELD')))].join(', ');
  const question = `같은 날 같은 금액을 직접 입력했습니다(${entered}).`;
  const same: Outcome = {
    status: 'ALREADY_POSTED',
    message: `같은 날 같은 금액이 이미 입력되어 있습니다(${entered}).`,
    question,
    byHand,
  };
  const mayBePremium = isAlone && byHand.every(({ paidFor }) => OTHER_PURPOSES.includes(paidFor ?? ''));
  if (isNew === false || (!isNew && !mayBePremium)) return same;
  const fresh = { ...match(ctx, ledger, row), question };
  if (isNew) return fresh;
  if (fresh.status !== 'MATCHED' || !isPremiumDue(ledger, row.date)) return same;
  if (row.referenceHash) return fresh;
  return {
    status: 'UNMATCHED',
    message: `${question} 그 돈인지, 따로 들어온 보험료인지 정해 주세요.`,
    question,
    heldFor: 'DOUBT',
  };
}

/** Takes the rows in date order, each on top of those before it. Stores nothing. */
export async function planContract(
  ctx: Context,
  contract: Contract,
  inFile: DepositRow[],
  answers: Answers,
): Promise<ContractPlan> {
  const rows = inFile.toSorted((one, other) => one.date.localeCompare(other.date));
  const before = await loadLedger(ctx, contract);
  let unseen = await ctx.db.findBy(Deposit, {
    contractId: contract.id,
    bankRowId: IsNull(),
    date: Between(rows[0]?.date ?? '', rows.at(-1)?.date ?? ''),
  });
  let ledger = before;
  const lines: DepositLine[] = [];
  for (const [at, row] of rows.entries()) {
    const byHand = enteredByHand(row, unseen);
    const isAlone = !rows.slice(at + 1).some((later) => keyOf(later) === keyOf(row));
    const outcome =
      byHand.length > 0
        ? besideHandEntry(ctx, ledger, row, byHand, isAlone, answers.get(row.row))
        : match(ctx, ledger, row);
    lines.push({ ...row, ...outcome, contractId: contract.id });
    ledger = appended(ledger, ...(outcome.entries ?? []));
    unseen = unseen.filter((deposit) => !outcome.byHand?.includes(deposit));
    await ctx.pace.turn();
  }
  const sequence = before.rows.length;
  const added = ledger.rows.slice(sequence);
  return {
    contract,
    rows,
    sequence,
    lines,
    change: added.length > 0 ? { rows: added, settlement: settle(ledger, ctx.today) } : undefined,
  };
}
