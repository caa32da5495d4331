import { In } from 'typeorm';
import { newId, type Tx } from '../../platform';
import { Deposit } from '../cash/entities';
import { receiveFor, receiveIntoSuspense } from '../cash/suspense';
import type { Contract } from '../contracts/entities';
import { BankRow } from './entities';
import type { Repeat } from './known';
import type { DepositLine } from './plan';

/** An earlier row takes on the time and reference of its repeat, so that no second deposit can pass for it. */
async function learn(
  tx: Tx,
  { seen, isDoubtful, wasAssumed }: Repeat,
  line: DepositLine,
  isAnswered: boolean,
): Promise<void> {
  const learnt = (['time', 'referenceHash'] as const).filter((what) => !seen[what] && line[what]);
  const isConfirmed = wasAssumed && isAnswered;
  if (learnt.length === 0 && !isConfirmed) return;
  await tx.db.update(
    BankRow,
    { id: seen.id },
    {
      time: seen.time ?? line.time,
      referenceHash: seen.referenceHash ?? line.referenceHash,
      assumed: isConfirmed ? [] : [...seen.assumed, ...(isDoubtful && !isAnswered ? learnt : [])],
    },
  );
}

/** Undoes what passing a row over had assumed. No cash was booked on it. */
export async function takeBack(tx: Tx, { id, assumed }: BankRow): Promise<void> {
  if (assumed.includes('byHand')) {
    await tx.db.update(Deposit, { bankRowId: id }, { bankRowId: null });
    await tx.db.delete(BankRow, { id });
  } else {
    await tx.db.update(
      BankRow,
      { id },
      { ...Object.fromEntries(assumed.map((what) => [what, null])), assumed: [] },
    );
  }
}

export async function recordLine(
  tx: Tx,
  importId: string,
  line: DepositLine,
  isAnswered: boolean,
  contract?: Contract,
): Promise<void> {
  const { row, date, time, amount, contractNumber, payer, referenceHash, message, repeats, heldFor } = line;
  if (repeats) return learn(tx, repeats, line, isAnswered);
  const note = heldFor ? '가수금으로 보관' : line.entries ? message : '직접 입력한 입금';
  const bankRowId = newId();
  await tx.db.insert(BankRow, {
    id: bankRowId,
    importId,
    row,
    date,
    time,
    amount,
    contractNumber,
    payer,
    referenceHash,
    assumed: line.byHand && !isAnswered ? ['byHand'] : [],
    note,
  });
  const deposit = { bankRowId, date, amount, payer };
  if (line.byHand) await tx.db.update(Deposit, { id: In(line.byHand.map(({ id }) => id)) }, { bankRowId });
  else if (contract && line.entries) await receiveFor(tx, contract, line.entries, deposit);
  else
    await receiveIntoSuspense(tx, contract, {
      ...deposit,
      heldFor,
      note: contract || !contractNumber ? message : `${contractNumber}: ${message}`,
    });
}
