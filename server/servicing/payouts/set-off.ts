import { dec, Decimal, type Numeric, sum, toWon } from '../../../shared/money';
import { withholdingOn } from '../../engine/law/tax';
import type { Tx } from '../../platform';
import { Recovery } from '../cash/entities';
import { book, type Booking } from '../cash/journal';
import { openRecoveriesOf } from '../cash/recoveries';
import { balanceOf } from '../cash/suspense';
import type { Contract } from '../contracts/entities';
import type { Payee, Payout } from './entities';
import { fixFigures, grossOf, setOffOf, stillOwedOn, withAmounts } from './figures';
import { changePayout, revisePayout, waitingPayouts } from './store';

export function netsAgainst(recovery: Pick<Recovery, 'netsAgainst'>, { kind }: Payout): boolean {
  // 가수금 may be a stranger's money.
  return kind !== 'SUSPENSE' && (recovery.netsAgainst === 'ANY' || recovery.netsAgainst === kind);
}

/** The most that can be set off, which leaves enough to withhold the tax from. */
export function roomToSetOff(payout: Payout): Decimal {
  if (payout.figures) return Decimal.min(grossOf(payout), stillOwedOn(payout));
  const { incomeTax, localTax } = withholdingOn(dec(payout.taxableGain ?? 0), grossOf(payout));
  return grossOf(payout).minus(incomeTax).minus(localTax);
}

function line(payoutId: string, amount: Numeric): Booking {
  return { kind: 'SET_OFF', debit: 'PAYABLE', credit: 'RECEIVABLE', amount, payoutId };
}

/** By their shares, as far as each has that much to come. */
function lessFromUnpaid(payees: readonly Payee[], amount: Decimal): Payee[] {
  const result = payees.map((payee) => ({ ...payee }));
  const open = (): Payee[] => result.filter((payee) => !payee.isPaid && dec(payee.amount ?? 0).gt(0));
  let left = amount;
  for (let unpaid = open(); left.gt(0) && unpaid.length > 0; unpaid = open()) {
    const parts = withAmounts(unpaid, left);
    for (const [at, payee] of unpaid.entries()) {
      const taken = Decimal.min(parts[at]?.amount ?? 0, payee.amount ?? 0);
      left = left.minus(taken);
      payee.amount = toWon(dec(payee.amount ?? 0).minus(taken));
    }
  }
  return result;
}

async function setOff(
  tx: Tx,
  contract: Contract,
  before: Payout,
  recovery: Recovery,
  amount: Decimal,
): Promise<Payout> {
  recovery.balance = toWon(dec(recovery.balance).minus(amount));
  await tx.db.update(Recovery, { id: recovery.id }, { balance: recovery.balance });
  await book(tx, contract, line(before.id, amount));
  const setOffs = [...before.setOffs, { recoveryId: recovery.id, amount: toWon(amount) }];
  return revisePayout(tx, contract, before, { setOffs, payees: lessFromUnpaid(before.payees, amount) });
}

/**
 * Lowers a payout that went to the bank and came back, by what its own entry no longer gives. A payee who is still
 * waiting bears their share alone, and interest that was fixed for an entry that has since fallen away goes with it.
 */
async function setOffOwn(tx: Tx, contract: Contract, before: Payout, own: Recovery[]): Promise<Payout> {
  const principal = own.filter((each) => each.netsAgainst !== 'NOTHING');
  const isWhole = principal.length > 0 && principal.every(({ amount, balance }) => amount === balance);
  const recoveries = isWhole ? own : principal;
  const borne = sum(
    before.setOffs
      .filter(({ recoveryId }) => recoveries.some(({ id }) => id === recoveryId))
      .map(({ amount }) => amount),
  );
  const shares = withAmounts(before.payees, balanceOf(recoveries).plus(borne));
  const theirs = sum(shares.map(({ amount = 0, isPaid }) => (isPaid ? 0 : amount)));
  let [payout, left] = [before, Decimal.min(theirs.minus(borne), stillOwedOn(before))];
  for (const recovery of recoveries) {
    const amount = Decimal.min(recovery.balance, left);
    if (amount.lte(0)) continue;
    payout = await setOff(tx, contract, payout, recovery, amount);
    left = left.minus(amount);
  }
  return payout;
}

/**
 * First what is owed again on an entry that was paid, so that it is not paid twice. Then a death benefit, where the
 * annuities paid after the death belong, and of two the one that replaces the other.
 */
function rankOf({ kind, isAdjustment, figures }: Payout): number {
  if (kind !== 'DEATH') return isAdjustment ? 0 : 3;
  return figures ? 2 : 1;
}

/** Takes what the customer owes from what they are owed. A payout with nothing left to transfer is then done. */
export async function setOffRecoveries(tx: Tx, contract: Contract): Promise<void> {
  const recoveries = await openRecoveriesOf(tx, contract.id);
  if (!recoveries) return;
  const waiting = (await waitingPayouts(tx, contract.id)).sort((one, other) => rankOf(one) - rankOf(other));
  for (const before of waiting) {
    const own = recoveries.filter(
      ({ entryId }) => before.figures !== null && entryId !== null && entryId === before.entryId,
    );
    let payout = own.length > 0 ? await setOffOwn(tx, contract, before, own) : before;
    const others = recoveries
      .filter((each) => !own.includes(each) && netsAgainst(each, before))
      // What has nowhere else to go comes first.
      .sort((one, other) => Number(one.netsAgainst === 'ANY') - Number(other.netsAgainst === 'ANY'));
    for (const recovery of others) {
      const amount = Decimal.min(recovery.balance, roomToSetOff(payout));
      if (amount.gt(0)) payout = await setOff(tx, contract, payout, recovery, amount);
    }
    if (payout === before) continue;
    const left = payout.figures ? stillOwedOn(payout) : roomToSetOff(payout);
    if (left.isZero()) await closeWithoutTransfer(tx, contract, payout);
  }
}

/** What is left is the tax alone, which earns no interest. */
async function closeWithoutTransfer(tx: Tx, contract: Contract, payout: Payout): Promise<void> {
  const terms = { unclaimedSince: null, prepaid: '0', dueOn: null };
  await changePayout(tx, await fixFigures(tx, contract, { ...payout, ...terms }), {
    stage: 'PAID',
    paidOn: tx.today,
  });
}

export async function undoSetOffs(tx: Tx, contract: Contract, payout: Payout): Promise<Payout> {
  if (payout.setOffs.length === 0) return payout;
  for (const { recoveryId: id, amount } of payout.setOffs) {
    const { balance } = await tx.db.findOneByOrFail(Recovery, { id });
    await tx.db.update(Recovery, { id }, { balance: toWon(sum([balance, amount])) });
  }
  await book(tx, contract, line(payout.id, setOffOf(payout).neg()));
  return changePayout(tx, payout, { setOffs: [] });
}
