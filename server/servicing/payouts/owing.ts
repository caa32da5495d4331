import { IsNull, Not } from 'typeorm';
import type { LocalDate } from '../../../shared/dates';
import { Decimal, toWon } from '../../../shared/money';
import type { PayoutKind } from '../../../shared/names';
import { dueDayOf } from '../../engine/law/payout-interest';
import type { Context, Tx } from '../../platform';
import { book, type Booking } from '../cash/journal';
import type { LedgerEntry } from '../ledger/entities';
import type { Ledger } from '../ledger/ledger';
import { Payout } from './entities';
import { undoSetOffs } from './set-off';
import { newPayout, revisePayout, waitingPayouts } from './store';
import { factsOf, OUTSIDE_TAX, taxTermsOf } from './tax';

function isRefundOfPremiums(entry: LedgerEntry): boolean {
  return entry.receipt?.received !== '0';
}

/** Premiums that come back gather in one refund. Anything else is paid entry by entry. */
async function amendable(tx: Tx, { contract }: Ledger, entry: LedgerEntry): Promise<Payout[]> {
  const entryId = isRefundOfPremiums(entry) ? null : entry.id;
  const waiting = await waitingPayouts(tx, contract.id);
  return waiting.filter(
    (payout) => !payout.figures && payout.kind !== 'SUSPENSE' && payout.entryId === entryId,
  );
}

function claimedOnOf(ctx: Context, kind: PayoutKind, entry: LedgerEntry): LocalDate | null {
  if (kind === 'MATURITY' || kind === 'ANNUITY') return null;
  // A claim or a 납입면제 is dated its event, and any other entry its request.
  return kind === 'DEATH' || kind === 'RIDER' || entry.action.kind === 'waivePremiums'
    ? ctx.today
    : entry.date;
}

/** The payout that `owed` on a standing entry would be. Nothing is stored. */
export async function draftPayout(
  ctx: Context,
  ledger: Ledger,
  entry: LedgerEntry,
  owed: Decimal,
  isAdjustment = false,
): Promise<Payout> {
  const { contract, policy } = ledger;
  const found = {
    contractId: contract.id,
    owed: toWon(owed),
    arisenOn: ctx.today,
    claimedOn: ctx.today,
    ...OUTSIDE_TAX,
  };
  let payout = newPayout({ ...found, kind: 'REFUND' });
  if (!isRefundOfPremiums(entry)) {
    const { kind, unclaimedSince, prepaid } = factsOf(ledger, entry.id);
    const own = isAdjustment
      ? {}
      : { arisenOn: entry.date, claimedOn: claimedOnOf(ctx, kind, entry), unclaimedSince, prepaid };
    const last = await ctx.db.findOne(Payout, {
      where: { contractId: contract.id, preparedById: Not(IsNull()) },
      order: { id: 'DESC' },
    });
    payout = newPayout({
      ...found,
      ...own,
      kind,
      entryId: entry.id,
      isAdjustment,
      elsewhere: last?.elsewhere ?? {},
    });
  }
  const dueOn = payout.claimedOn && dueDayOf(payout.claimedOn, false, policy.market.holidays);
  return { ...payout, dueOn, ...(await taxTermsOf(ctx, ledger, payout)) };
}

/** An annuity goes where the last one went, with no new claim. */
async function continueAnnuity(tx: Tx, { contract, policy }: Ledger, payout: Payout): Promise<void> {
  const last = await tx.db.findOne(Payout, {
    where: { contractId: contract.id, kind: 'ANNUITY', stage: 'PAID' },
    order: { id: 'DESC' },
  });
  if (!last?.preparedById) return;
  await revisePayout(tx, contract, payout, {
    payees: last.payees.map(({ name, share, bank, account }) => ({ name, share, bank, account })),
    preparedById: last.preparedById,
    claimedOn: payout.arisenOn,
    dueOn: dueDayOf(payout.arisenOn, false, policy.market.holidays),
  });
}

async function addPayout(tx: Tx, ledger: Ledger, payout: Payout): Promise<void> {
  const { contract } = ledger;
  if (payout.kind === 'DEATH' && !payout.isAdjustment) {
    const failure = '피보험자가 사망했습니다. 받는 사람을 다시 확인해 주세요.';
    for (const other of (await waitingPayouts(tx, contract.id)).filter(({ preparedById }) => preparedById))
      await revisePayout(tx, contract, other, { preparedById: null, failure });
  }
  await tx.db.insert(Payout, payout);
  if (payout.kind === 'ANNUITY') await continueAnnuity(tx, ledger, payout);
}

async function amend(tx: Tx, ledger: Ledger, before: Payout, by: Decimal): Promise<void> {
  const payout = await undoSetOffs(tx, ledger.contract, before);
  const owed = toWon(by.plus(payout.owed));
  const change: Partial<Payout> =
    owed === '0' ? { stage: 'CANCELLED' } : { owed, ...(await taxTermsOf(tx, ledger, { ...payout, owed })) };
  await revisePayout(tx, ledger.contract, payout, change);
}

function owingLine({ id: payoutId, kind }: Payout, entry: LedgerEntry, amount: Decimal): Booking {
  return { kind, debit: 'RESULT', credit: 'PAYABLE', amount, entryId: entry.id, payoutId };
}

export async function oweMore(
  tx: Tx,
  ledger: Ledger,
  entry: LedgerEntry,
  amount: Decimal,
  isNew: boolean,
): Promise<void> {
  const [waiting] = await amendable(tx, ledger, entry);
  const wasPaid = (): Promise<boolean> =>
    tx.db.existsBy(Payout, { contractId: ledger.contract.id, entryId: entry.id, figures: Not(IsNull()) });
  const payout = waiting ?? (await draftPayout(tx, ledger, entry, amount, !isNew && (await wasPaid())));
  await (waiting ? amend(tx, ledger, waiting, amount) : addPayout(tx, ledger, payout));
  await book(tx, ledger.contract, {
    ...owingLine(payout, entry, amount),
    date: isNew ? payout.arisenOn : tx.today,
  });
}

/** Takes `amount` off what has not gone to the bank yet, and returns the rest. */
export async function oweLess(tx: Tx, ledger: Ledger, entry: LedgerEntry, amount: Decimal): Promise<Decimal> {
  let left = amount;
  for (const payout of await amendable(tx, ledger, entry)) {
    const taken = Decimal.min(left, payout.owed);
    if (taken.isZero()) break;
    left = left.minus(taken);
    await amend(tx, ledger, payout, taken.neg());
    await book(tx, ledger.contract, owingLine(payout, entry, taken.neg()));
  }
  return left;
}
