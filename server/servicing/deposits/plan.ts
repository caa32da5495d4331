import { formatWon } from '../../../shared/format';
import { type Context, Refusal, refuse } from '../../platform';
import type { Contract } from '../contracts/entities';
import { settle } from '../ledger/balance';
import { appended, type Ledger, loadLedger } from '../ledger/ledger';
import type { LedgerChange } from '../ledger/record';
import { StoredDeposit } from './entities';
import type { Deposit } from './file';
import { type Known, knownDeposits, pairWithKnown } from './known';
import { describeReading, matchDeposit } from './match';

export type DepositStatus = 'MATCHED' | 'ALREADY_POSTED' | 'UNMATCHED';

export interface DepositLine extends Omit<Deposit, 'referenceHash'> {
  contractId?: string;
  status: DepositStatus;
  /** Korean: what it pays for, or why it is not posted. */
  message: string;
}

/** What a file would do to one contract, worked out while its ledger had `sequence` rows. */
export interface ContractPlan {
  contract: Contract;
  deposits: Deposit[];
  sequence: number;
  lines: DepositLine[];
  toStore: StoredDeposit[];
  change?: LedgerChange;
}

export function lineOf(
  deposit: Deposit,
  status: DepositStatus,
  message: string,
  contractId?: string,
): DepositLine {
  const { row, contractNumber, date, amount } = deposit;
  return { row, contractNumber, date, amount, contractId, status, message };
}

function describeKnown({ rows }: Ledger, { entryId, seenInFile }: Known): string {
  const where = `원장 ${rows.find(({ id }) => id === entryId)?.sequence}번`;
  if (!seenInFile) return `같은 날 같은 금액이 이미 입력되어 있습니다(${where}).`;
  return rows.some(({ reversesId }) => reversesId === entryId)
    ? `가져왔다가 취소한 입금입니다(${where}). 다시 수납하려면 계약 화면에서 입력하세요.`
    : `이미 가져온 입금입니다(${where}).`;
}

/** One reference on one day is one deposit. Whether a repeat of it is money or a mistake, only the bank knows. */
function refuseReusedReference(
  deposit: Deposit,
  earlier: readonly Deposit[],
  stored: readonly StoredDeposit[],
): void {
  if (deposit.referenceHash === null) return;
  const sharesReference = (other: Deposit | StoredDeposit): boolean =>
    other.date === deposit.date && other.referenceHash === deposit.referenceHash;
  const inFile = earlier.find(sharesReference);
  if (inFile)
    refuse('IMPORT_INVALID', `${inFile.row}행과 거래번호가 같습니다. 같은 입금이면 한 행을 지워 주세요.`);
  const imported = stored.find((other) => sharesReference(other) && other.amount !== deposit.amount);
  if (imported)
    refuse('IMPORT_INVALID', `같은 거래번호로 ${formatWon(imported.amount)}을 이미 가져왔습니다.`);
}

/** Takes the deposits in date order, each on top of those before it. Stores nothing. */
export async function planContract(
  ctx: Context,
  contract: Contract,
  inFile: Deposit[],
): Promise<ContractPlan> {
  const deposits = inFile.toSorted((one, other) => one.date.localeCompare(other.date));
  const before = await loadLedger(ctx, contract);
  const stored = await ctx.db.findBy(StoredDeposit, { contractId: contract.id });
  const repeats = pairWithKnown(deposits, knownDeposits(before, stored));
  const toStore: StoredDeposit[] = [];
  let ledger = before;

  function take(deposit: Deposit, earlier: Deposit[]): [DepositStatus, string] {
    const { date, amount, referenceHash } = deposit;
    const remember = (entryId: string): number =>
      toStore.push({ entryId, contractId: contract.id, date, amount, referenceHash });
    refuseReusedReference(deposit, earlier, stored);
    const known = repeats.get(deposit);
    if (known) {
      if (!known.seenInFile || (referenceHash && !known.referenceHash)) remember(known.entryId);
      return ['ALREADY_POSTED', describeKnown(before, known)];
    }
    const reading = matchDeposit(ctx, ledger, deposit);
    ledger = appended(ledger, ...reading);
    if (reading[0]) remember(reading[0].id);
    return ['MATCHED', describeReading(reading)];
  }

  const lines: DepositLine[] = [];
  for (const [at, deposit] of deposits.entries()) {
    try {
      lines.push(lineOf(deposit, ...take(deposit, deposits.slice(0, at)), contract.id));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      lines.push(lineOf(deposit, 'UNMATCHED', error.message, contract.id));
    }
    await ctx.pace.turn();
  }
  const sequence = before.rows.length;
  const rows = ledger.rows.slice(sequence);
  const change = rows.length > 0 ? { rows, settlement: settle(ledger, ctx.today) } : undefined;
  return { contract, deposits, sequence, lines, toStore, change };
}
