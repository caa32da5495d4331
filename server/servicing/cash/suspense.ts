import { In, IsNull, MoreThan, Not } from 'typeorm';
import { groupBy } from '../../../shared/collections';
import { dec, Decimal, type Numeric, sum, toWon, type Won } from '../../../shared/money';
import { describeAction } from '../../engine';
import { defineLoader, newId, type Tx } from '../../platform';
import type { Contract } from '../contracts/entities';
import { ContractBalance, type LedgerEntry } from '../ledger/entities';
import { CashLine, Deposit } from './entities';
import { book, type Booking } from './journal';

type NewDeposit = Pick<Deposit, 'date' | 'amount'> & Partial<Deposit>;

export async function storeDeposit(
  tx: Tx,
  contract: Contract | undefined,
  given: NewDeposit,
): Promise<Deposit> {
  const blank = {
    bankRowId: null,
    balance: '0',
    payer: '',
    paidFor: null,
    heldFor: null,
    heldOn: null,
    note: null,
  };
  const deposit = { ...blank, ...given, id: newId(), contractId: contract?.id ?? null };
  await tx.db.insert(Deposit, deposit);
  return deposit;
}

/** Stores 가수금, and has the next cycle see whether it meets any arrears. It books nothing. */
export async function hold(tx: Tx, contract: Contract | undefined, given: NewDeposit): Promise<Deposit> {
  if (contract) await tx.db.update(ContractBalance, { contractId: contract.id }, { nextEventDate: tx.today });
  return storeDeposit(tx, contract, {
    heldFor: 'MISFIT',
    heldOn: given.date,
    ...given,
    balance: given.amount,
  });
}

export async function receiveIntoSuspense(
  tx: Tx,
  contract: Contract | undefined,
  given: NewDeposit,
): Promise<Deposit> {
  const deposit = await hold(tx, contract, given);
  const { id: depositId, date, amount } = deposit;
  await book(tx, contract, { kind: 'HELD', debit: 'BANK', credit: 'SUSPENSE', amount, date, depositId });
  return deposit;
}

/** Money that pays for these entries to the won. */
export async function receiveFor(
  tx: Tx,
  contract: Contract,
  entries: readonly LedgerEntry[],
  given: NewDeposit,
): Promise<void> {
  const { id: depositId } = await storeDeposit(tx, contract, { paidFor: entries[0]?.action.kind, ...given });
  const lines = entries.map((entry) => ({
    ...paying(entry),
    debit: 'BANK' as const,
    amount: entry.receipt?.received ?? 0,
    depositId,
  }));
  await book(tx, contract, ...lines);
}

export function paying({ id, date, action }: LedgerEntry): Omit<Booking, 'debit' | 'amount'> {
  return { kind: action.kind, credit: 'RESULT', date, entryId: id };
}

/** A contract's 가수금, oldest first. */
export const heldOn = defineLoader(async (ctx, ids: (string | null)[]) =>
  groupBy(
    await ctx.db.find(Deposit, {
      where: { contractId: In(ids), balance: MoreThan('0') },
      order: { date: 'ASC', id: 'ASC' },
    }),
    ({ contractId }) => contractId,
  ),
);

export function balanceOf(items: readonly { balance: Won }[] = []): Decimal {
  return sum(items.map(({ balance }) => balance));
}

/** Takes `amount` from the deposits in turn, and returns what they could not meet. */
export async function drawOn(
  tx: Tx,
  contract: Contract,
  deposits: readonly Deposit[],
  amount: Numeric,
  line: Omit<Booking, 'debit' | 'amount'>,
): Promise<Decimal> {
  let left = dec(amount);
  for (const deposit of deposits) {
    const taken = Decimal.min(left, deposit.balance);
    if (taken.isZero()) continue;
    left = left.minus(taken);
    deposit.balance = toWon(dec(deposit.balance).minus(taken));
    await tx.db.update(Deposit, { id: deposit.id }, { balance: deposit.balance });
    const since = deposit.heldOn ?? deposit.date;
    const date = line.date && line.date < since ? since : line.date;
    await book(tx, contract, { ...line, date, debit: 'SUSPENSE', amount: taken, depositId: deposit.id });
  }
  return left;
}

/** A posting by hand brings its own cash, unless that is plainly here already: held that day, or just freed to be posted again. */
export async function receiveByHand(
  tx: Tx,
  contract: Contract,
  entry: LedgerEntry,
  amount: Won,
): Promise<void> {
  const { date, action } = entry;
  const isPostedAgain = ({ heldOn: freedOn, paidFor, balance }: Deposit): boolean =>
    freedOn === tx.today && ((paidFor ?? action.kind) === action.kind || balance === amount);
  const same = ((await heldOn(tx, contract.id)) ?? []).filter((deposit) =>
    deposit.heldFor === 'REVERSAL'
      ? deposit.date === date || isPostedAgain(deposit)
      : deposit.date === date && deposit.balance === amount,
  );
  // The new entry has the true day, which is the one that a bank's file will show.
  for (const deposit of same.filter(
    ({ bankRowId, balance }) => bankRowId === null && dec(balance).lte(amount),
  ))
    await tx.db.update(Deposit, { id: deposit.id }, { date, paidFor: entry.action.kind });
  const fresh = await drawOn(tx, contract, same, amount, paying(entry));
  if (fresh.isZero()) return;
  const { id: depositId } = await storeDeposit(tx, contract, {
    date,
    amount: toWon(fresh),
    paidFor: entry.action.kind,
  });
  await book(tx, contract, { ...paying(entry), debit: 'BANK', amount: fresh, depositId });
}

/** Gives up to `amount` of a reversed entry's cash back to the deposits that paid it, and returns the rest. */
export async function freeDeposits(
  tx: Tx,
  contract: Contract,
  entry: LedgerEntry,
  amount: Decimal,
): Promise<Decimal> {
  const paid = await tx.db.findBy(CashLine, {
    contractId: contract.id,
    entryId: entry.id,
    credit: 'RESULT',
    depositId: Not(IsNull()),
  });
  let left = amount;
  for (const line of paid) {
    const freed = Decimal.min(left, line.amount);
    left = left.minus(freed);
    const { id, balance } = await tx.db.findOneByOrFail(Deposit, { id: line.depositId ?? '' });
    const note = `원장 ${entry.sequence}번(${describeAction(entry.action)}) 취소로 풀린 금액입니다.`;
    await tx.db.update(
      Deposit,
      { id },
      { balance: toWon(freed.plus(balance)), heldFor: 'REVERSAL', heldOn: tx.today, note },
    );
    await book(tx, contract, {
      kind: 'REVERSED',
      debit: 'RESULT',
      credit: 'SUSPENSE',
      amount: freed,
      entryId: entry.id,
      depositId: id,
    });
  }
  return left;
}
