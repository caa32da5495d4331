import { CONTRACT_STATUS_NAMES } from '../../../shared/contract-status';
import { replay } from '../../engine';
import type { Receipt, Valuation } from '../../engine/model/ledger';
import { type Context, idempotent, inLineFor, refuse, type Tx } from '../../platform';
import { requireReason } from '../../platform/requests/text';
import type { Contract } from '../contracts/entities';
import { isIssued, loadContract, lockContract, requireContract } from '../contracts/service';
import { toEntry, type TransactionRequest } from './actions';
import { draftPosting, draftReversal, type Posting } from './drafts';
import { LedgerEntry } from './entities';
import { appended, type Ledger, loadLedger, standingEntries } from './ledger';
import { refusingMissingData } from './missing-data';
import { recordRow } from './record';

export interface PostRequest {
  contractId: string;
  transaction: TransactionRequest;
  idempotencyKey: string;
}

export interface ReverseRequest {
  transactionId: string;
  reason: string;
  idempotencyKey: string;
}

export interface Recorded {
  transaction: LedgerEntry;
  contract: Contract;
}

export interface Preview {
  receipt: Receipt;
  before: Valuation;
  after: Valuation;
  /** The ledger without the entry, and the entry. */
  draft: { ledger: Ledger; row: Posting };
}

export function requireIssued(contract: Contract): Contract {
  if (isIssued(contract)) return contract;
  const status = CONTRACT_STATUS_NAMES[contract.status];
  return refuse('CONTRACT_STATUS', `‘${status}’ 상태의 청약입니다. 승인된 계약에만 거래할 수 있습니다.`);
}

export async function lockLedger(tx: Tx, contractId: string): Promise<Ledger> {
  return loadLedger(tx, requireIssued(await lockContract(tx, contractId)));
}

async function recorded(ctx: Context, entryId: string): Promise<Recorded> {
  const transaction = await ctx.db.findOneByOrFail(LedgerEntry, { id: entryId });
  return { transaction, contract: await requireContract(ctx, transaction.contractId) };
}

export async function postTransaction(
  ctx: Context,
  { idempotencyKey: key, ...content }: PostRequest,
): Promise<Recorded> {
  const post = (): Promise<string> =>
    idempotent(ctx, { key, operation: 'postTransaction', content }, async (tx) => {
      const ledger = await lockLedger(tx, content.contractId);
      const row = draftPosting(tx, ledger, toEntry(ledger.policy, content.transaction), 'MANUAL');
      await recordRow(tx, ledger, row);
      return row.id;
    });
  return recorded(ctx, await inLineFor(ctx, content.contractId, post));
}

export async function reverseTransaction(
  ctx: Context,
  { idempotencyKey: key, ...content }: ReverseRequest,
): Promise<Recorded> {
  const target = await ctx.db.findOneBy(LedgerEntry, { id: content.transactionId });
  const reverse = (): Promise<string> =>
    idempotent(ctx, { key, operation: 'reverseTransaction', content }, async (tx) => {
      if (!target || !(await loadContract(tx, target.contractId)))
        refuse('NOT_FOUND', '거래를 찾을 수 없습니다.', 'transactionId');
      const reason = requireReason(content.reason, '취소 사유');
      const ledger = await lockLedger(tx, target.contractId);
      const row = draftReversal(tx, ledger, target, reason);
      await recordRow(tx, ledger, row);
      return row.id;
    });
  return recorded(ctx, await inLineFor(ctx, target?.contractId ?? '', reverse));
}

/** The first premium comes with the application, so it is dated the contract date. */
export async function recordFirstPremium(tx: Tx, { contract }: { contract: Contract }): Promise<void> {
  const ledger = await loadLedger(tx, contract);
  const entry = { date: contract.contractDate, action: { kind: 'payPremium', months: 1 } } as const;
  await recordRow(tx, ledger, draftPosting(tx, ledger, entry, 'APPROVAL'));
}

/** Decides as `postTransaction` would, and values the contract today with and without the entry. */
export async function previewTransaction(
  ctx: Context,
  contractId: string,
  transaction: TransactionRequest,
): Promise<Preview> {
  const ledger = await loadLedger(ctx, requireIssued(await requireContract(ctx, contractId)));
  const row = draftPosting(ctx, ledger, toEntry(ledger.policy, transaction), 'MANUAL');
  const valueOf = (of: Ledger): Valuation =>
    refusingMissingData(() => replay(of.policy, standingEntries(of), ctx.today).valuation);
  return {
    receipt: row.receipt,
    before: valueOf(ledger),
    after: valueOf(appended(ledger, row)),
    draft: { ledger, row },
  };
}
