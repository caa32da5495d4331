import { In } from 'typeorm';
import { indexBy } from '../../../shared/collections';
import type { LocalDate } from '../../../shared/dates';
import { sum, toWon, type Won } from '../../../shared/money';
import { isCheckpointUsable, type Replay, replay } from '../../engine';
import type { Valuation } from '../../engine/model/ledger';
import { defineLoader, emit, type Tx } from '../../platform';
import type { Contract } from '../contracts/entities';
import { changeContractCover, changeContractStatus } from '../contracts/service';
import { ContractBalance } from './entities';
import { lastEntryDate, type Ledger, netCashOf, type OpenContract, standingEntries } from './ledger';
import { whereDataIsMissing } from './missing-data';

/** A balance that is ready to store, with the valuation that the contract's own columns follow. */
export interface Settlement {
  balance: ContractBalance;
  valuation: Valuation;
  /** What all entries pay out less what they receive. Absent where the fold began at a checkpoint. */
  netCash?: Won;
}

export const loadBalance = defineLoader(async (ctx, ids: string[]) =>
  indexBy(await ctx.db.findBy(ContractBalance, { contractId: In(ids) }), ({ contractId }) => contractId),
);

/** Whether the balance can stand for the whole ledger on `asOf`. */
export function canResume(
  balance: ContractBalance | undefined,
  stamp: string,
  asOf: LocalDate,
): balance is ContractBalance {
  return balance?.stamp === stamp && isCheckpointUsable(balance.checkpoint, asOf);
}

export function settlementOf({ contract, stamp }: OpenContract, sequence: number, fold: Replay): Settlement {
  const { valuation } = fold;
  const balance = {
    contractId: contract.id,
    product: contract.product,
    sequence,
    asOf: valuation.asOf,
    stamp,
    nextEventDate: fold.nextEventDate() ?? null,
    status: valuation.status,
    premiumsPaid: valuation.premiumsPaid,
    accountValue: valuation.accountValue,
    surrenderValue: valuation.surrenderValue,
    loanBalance: valuation.loanBalance,
    nextPremiumDate: valuation.nextPremiumDate ?? null,
    graceEnds: valuation.graceEnds ?? null,
    indexChoiceDeadline: valuation.index?.choiceDeadline ?? null,
    reductionAnswerBy: valuation.reductionRequest?.answerBy ?? null,
    checkpoint: fold.checkpoint(),
  };
  return { balance, valuation, netCash: fold.isWhole ? toWon(sum(fold.receipts.map(netCashOf))) : undefined };
}

/** Folds the whole ledger to `today`, or only to its last entry where the market data ends before today. */
export function settle(ledger: Ledger, today: LocalDate): Settlement {
  const last = lastEntryDate(ledger);
  const foldTo = (day: LocalDate): Replay => replay(ledger.policy, standingEntries(ledger), day);
  const fold = whereDataIsMissing(
    () => foldTo(today > last ? today : last),
    () => foldTo(last),
  );
  return settlementOf(ledger, ledger.rows.length, fold);
}

export function withNextEventOn(settlement: Settlement, nextEventDate: LocalDate): Settlement {
  return { ...settlement, balance: { ...settlement.balance, nextEventDate } };
}

/** Stores the balance of a locked contract, and brings the contract's status and cover into step with it. */
export async function storeSettlement(
  tx: Tx,
  contract: Contract,
  { balance, valuation, netCash }: Settlement,
): Promise<Contract> {
  await tx.db.upsert(ContractBalance, balance, ['contractId']);
  const covered = await changeContractCover(tx, contract, valuation);
  const changed = await changeContractStatus(tx, covered, valuation.status, { since: valuation.statusSince });
  if (netCash !== undefined) await emit(tx, 'ledger.settled', { contract: changed, netCash });
  return changed;
}
