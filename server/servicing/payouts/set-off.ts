import { dec, Decimal, type Numeric, sum, toWon } from '../../../shared/money';
import { withholdingOn } from '../../engine/law/tax';
import type { Tx } from '../../platform';
import { Recovery } from '../cash/entities';
import { book, type Booking } from '../cash/journal';
import { openRecoveriesOf } from '../cash/recoveries';
import type { Contract } from '../contracts/entities';
import type { Payee, Payout } from './entities';
import { fixFigures, grossOf, setOffOf, stillOwedOn } from './figures';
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

function lessFromUnpaid(payees: readonly Payee[], amount: Decimal): Payee[] {
  let left = amount;
  return payees.map((payee) => {
    if (payee.isPaid || payee.amount === undefined) return payee;
    const taken = Decimal.min(left, payee.amount);
    left = left.minus(taken);
    return { ...payee, amount: toWon(dec(payee.amount).minus(taken)) };
  });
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

/** Takes what the customer owes from what they are owed. A payout with nothing left to transfer is then done. */
export async function setOffRecoveries(tx: Tx, contract: Contract): Promise<void> {
  const recoveries = await openRecoveriesOf(tx, contract.id);
  if (!recoveries) return;
  // A death benefit first, since that is where the annuities paid after the death belong.
  const waiting = (await waitingPayouts(tx, contract.id)).sort(
    (one, other) => Number(other.kind === 'DEATH') - Number(one.kind === 'DEATH'),
  );
  for (const before of waiting) {
    let payout = before;
    for (const recovery of recoveries.filter((each) => netsAgainst(each, before))) {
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
