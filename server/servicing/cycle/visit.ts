import type { LocalDate } from '../../../shared/dates';
import { type Replay, replay } from '../../engine';
import { MarketDataMissing } from '../../engine/model/market';
import type { Tx } from '../../platform';
import { lockContract } from '../contracts/service';
import { applySuspenseToArrears } from '../deposits/apply';
import { canResume, loadBalance, settlementOf, storeSettlement, withNextEventOn } from '../ledger/balance';
import { draftPosting } from '../ledger/drafts';
import type { ContractBalance } from '../ledger/entities';
import { type Ledger, type OpenContract, standingEntries, withRows } from '../ledger/ledger';
import { recordRow } from '../ledger/record';
import { recordYearlyNotices } from '../notices/service';

export interface Visit {
  notices: number;
  payments: number;
  statusChanges: number;
  /** Why a yearly notice could not be made. The rest is done, and the contract stays due. */
  failure?: unknown;
}

function needsVisit(
  { asOf, nextEventDate, stamp }: ContractBalance,
  open: OpenContract,
  today: LocalDate,
): boolean {
  return asOf <= today && (stamp !== open.stamp || (nextEventDate !== null && nextEventDate <= today));
}

function foldWhole(tx: Tx, ledger: Ledger): Replay {
  return replay(ledger.policy, standingEntries(ledger), tx.today);
}

/** Does what one contract is owed today. It gives nothing where another run got to the contract first. */
export async function visit(tx: Tx, opened: OpenContract): Promise<Visit | undefined> {
  let open = { ...opened, contract: await lockContract(tx, opened.contract.id) };
  const { status } = open.contract;
  const balance = await loadBalance(tx, open.contract.id);
  if (!balance || !needsVisit(balance, open, tx.today)) return undefined;

  let { sequence } = balance;
  let fold = canResume(balance, open.stamp, tx.today)
    ? replay(open.policy, [], tx.today, balance.checkpoint)
    : foldWhole(tx, await withRows(tx, open));
  const paid = await applySuspenseToArrears(tx, open, fold.valuation);
  if (paid) [open, sequence, fold] = [paid, paid.rows.length, foldWhole(tx, paid)];

  const actions = fold.dueActions();
  if (actions.length > 0) {
    let ledger = await withRows(tx, open);
    for (const action of actions)
      ledger = await recordRow(tx, ledger, draftPosting(tx, ledger, { date: tx.today, action }, 'CYCLE'));
    [open, sequence, fold] = [ledger, ledger.rows.length, foldWhole(tx, ledger)];
  }

  const payments = actions.filter(({ kind }) => kind === 'payBenefits').length;
  const statusChanges = Number(fold.valuation.status !== status);
  const done: Visit = { notices: actions.length - payments, payments, statusChanges };
  let settlement = settlementOf(open, sequence, fold);
  try {
    done.notices += await recordYearlyNotices(tx, open, fold.valuation);
  } catch (error) {
    if (!(error instanceof MarketDataMissing)) throw error;
    done.failure = error;
    settlement = withNextEventOn(settlement, tx.today);
  }
  await storeSettlement(tx, open.contract, settlement);
  return done;
}
