import { IsNull, Not } from 'typeorm';
import { atLeastZero, dec, Decimal, sum, toWon, type Won } from '../../../shared/money';
import { type Milestone, milestonesAhead } from '../../engine/advice/waiting';
import type { Context } from '../../platform';
import { openRecoveriesOf } from '../cash/recoveries';
import { balanceOf } from '../cash/suspense';
import type { Contract } from '../contracts/entities';
import { appended, currentReceipts, loadLedger, standingEntries } from '../ledger/ledger';
import { whereDataIsMissing } from '../ledger/missing-data';
import type { Preview } from '../ledger/posting';
import { statusToday } from '../ledger/valuation';
import { assumedMarket } from '../simulations/scenario';
import { Payout } from './entities';
import { draftPayout } from './owing';
import { netsAgainst, roomToSetOff } from './set-off';

/** What a transaction would come to in the hand. */
export interface Estimate {
  payout: Payout;
  /** Premiums that would come back beside it. */
  refund: Won;
}

export async function estimateOf(
  ctx: Context,
  { ledger: before, row }: Preview['draft'],
): Promise<Estimate | undefined> {
  if (row.receipt.received !== '0') return undefined;
  const ledger = appended(before, row);
  const [then, now] = [currentReceipts(before), currentReceipts(ledger)];
  const fall = (side: 'received' | 'paidOut', ids = [...(then?.keys() ?? [])]): Decimal =>
    sum(ids.map((id) => atLeastZero(dec(then?.get(id)?.[side] ?? 0).minus(now?.get(id)?.[side] ?? 0))));
  const refund = fall('received');
  if (refund.plus(row.receipt.paidOut).isZero()) return undefined;

  const payout = await draftPayout(ctx, ledger, row, dec(row.receipt.paidOut));
  const gone = await ctx.db.findBy(Payout, { contractId: ledger.contract.id, figures: Not(IsNull()) });
  const recoveries = ((await openRecoveriesOf(ctx, ledger.contract.id)) ?? []).filter((each) =>
    netsAgainst(each, payout),
  );
  const overpaid = fall('paidOut', [...new Set(gone.flatMap(({ entryId }) => entryId ?? []))]).plus(
    balanceOf(recoveries),
  );
  const setOffs = [{ recoveryId: '', amount: toWon(Decimal.min(overpaid, roomToSetOff(payout))) }];
  return { payout: { ...payout, setOffs }, refund: toWon(refund) };
}

/** Empty where the contract is not in force, or market data is lacking. */
export async function milestonesOf(ctx: Context, contract: Contract): Promise<Milestone[]> {
  if (ctx.today < contract.contractDate || (await statusToday(ctx, contract)) !== 'IN_FORCE') return [];
  const ledger = await loadLedger(ctx, contract);
  const policy = { ...ledger.policy, market: assumedMarket(ledger.policy.market, {}, ctx.today) };
  return whereDataIsMissing(
    () => milestonesAhead(policy, standingEntries(ledger), ctx.today),
    () => [],
  );
}
