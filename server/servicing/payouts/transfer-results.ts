import type { LocalDate } from '../../../shared/dates';
import { formatWon } from '../../../shared/format';
import { type Context, refuse, type Tx } from '../../platform';
import { requireReason } from '../../platform/requests/text';
import { requirePastDay } from '../cash/checks';
import { Recovery } from '../cash/entities';
import { book } from '../cash/journal';
import { Transfer, TransferList } from './entities';
import { bookFigures, stillOwedOn } from './figures';
import { setOffRecoveries } from './set-off';
import { auditPayout, changePayout, inLockOrder, type LockedPayout, lockPayout, revisePayout } from './store';
import { transfersOn } from './transfer-lists';

export interface TransferResults {
  listId: string;
  date?: LocalDate;
  results: { transferId: string; failure?: string }[];
}

/** After a failure of the whole, interest and tax run on, unless a correction has already reckoned with them. */
async function reopen(tx: Tx, { payout, contract }: LockedPayout, failure: string): Promise<void> {
  const { id, entryId, figures, payees } = payout;
  const isUntouched =
    !payees.some(({ isPaid }) => isPaid) &&
    !(entryId && (await tx.db.existsBy(Recovery, { contractId: contract?.id ?? '', entryId })));
  const thawed =
    isUntouched && figures
      ? { figures: null, payees: payees.map((payee) => ({ ...payee, amount: undefined })) }
      : {};
  if (isUntouched && figures) await bookFigures(tx, contract, id, figures, -1);
  await revisePayout(tx, contract, payout, {
    ...thawed,
    preparedById: null,
    paidOn: null,
    failure: `이체 실패: ${failure}`,
  });
  if (contract) await setOffRecoveries(tx, contract);
}

/** Moves a locked payout on, once none of its transfers is with the bank. */
async function followTransfers(
  tx: Tx,
  { payout: before, contract }: LockedPayout,
  date: LocalDate,
): Promise<void> {
  const transfers = await tx.db.find(Transfer, { where: { payoutId: before.id }, order: { id: 'ASC' } });
  const payees = before.payees.map((payee, at) => ({
    ...payee,
    isPaid: transfers.some((each) => each.payee === at && each.status === 'PAID'),
  }));
  const payout = await changePayout(tx, before, { payees });
  if (transfers.some(({ status }) => status === 'SENT')) return;
  if (stillOwedOn(payout).isZero()) await changePayout(tx, payout, { stage: 'PAID', paidOn: date });
  else await reopen(tx, { payout, contract }, transfers.findLast(({ failure }) => failure)?.failure ?? '');
}

async function record(
  tx: Tx,
  locked: LockedPayout,
  transfer: Transfer,
  date: LocalDate,
  failure?: string,
): Promise<void> {
  const { id, amount, payoutId, status: before } = transfer;
  await tx.db.update(Transfer, { id }, { status: failure ? 'FAILED' : 'PAID', failure: failure ?? null });
  const moved = !failure ? amount : before === 'PAID' ? `-${amount}` : '0';
  await book(tx, locked.contract, {
    kind: locked.payout.kind,
    debit: 'PAYABLE',
    credit: 'BANK',
    amount: moved,
    date,
    payoutId,
  });
  await auditPayout(
    tx,
    locked,
    failure ? 'fail' : 'pay',
    `중 ${formatWon(amount)} 이체 ${failure ? '실패' : '완료'}`,
    { transferId: id, failure },
  );
}

/** Records what the bank did. A result that is already recorded changes nothing, so a request can be repeated. */
export function recordTransfers(
  ctx: Context,
  { listId, date: given, results }: TransferResults,
): Promise<TransferList> {
  return ctx.transaction(async (tx) => {
    const list =
      (await tx.db.findOneBy(TransferList, { id: listId })) ??
      refuse('NOT_FOUND', '이체 목록을 찾을 수 없습니다.', 'listId');
    const date = given ?? tx.today;
    requirePastDay(tx, date, 'date', list.payOn);
    const outcomes = new Map(
      results.map(({ transferId, failure }) => [
        transferId,
        failure === undefined ? undefined : requireReason(failure, '실패 사유'),
      ]),
    );
    const named = ((await transfersOn(tx, listId)) ?? []).filter(({ id }) => outcomes.has(id));
    if (named.length !== results.length)
      refuse('NOT_FOUND', '이 목록에 없거나 두 번 적은 이체 건이 있습니다.', 'results');

    for (const payoutId of await inLockOrder(
      tx,
      named.map((transfer) => transfer.payoutId),
    )) {
      const locked = await lockPayout(tx, payoutId);
      const transfers = (await tx.db.findBy(Transfer, { payoutId, listId })).filter(({ id }) =>
        outcomes.has(id),
      );
      const clash = transfers.find(({ id, status }) => status === (outcomes.get(id) ? 'PAID' : 'FAILED'));
      if (clash)
        refuse(
          'CONFLICT',
          `${clash.name} 님의 이체는 이미 ${clash.status === 'PAID' ? '완료' : '실패'}로 기록되어 있습니다.`,
        );
      const open = transfers.filter(({ status }) => status === 'SENT');
      for (const transfer of open) await record(tx, locked, transfer, date, outcomes.get(transfer.id));
      if (open.length > 0) await followTransfers(tx, locked, date);
    }
    return list;
  });
}

/** For a transfer that the bank sent back, or that was marked paid by mistake. */
export function returnTransfer(
  ctx: Context,
  { transferId: id, reason }: { transferId: string; reason: string },
): Promise<TransferList> {
  return ctx.transaction(async (tx) => {
    const found =
      (await tx.db.findOneBy(Transfer, { id })) ??
      refuse('NOT_FOUND', '이체 건을 찾을 수 없습니다.', 'transferId');
    const locked = await lockPayout(tx, found.payoutId);
    const transfer = await tx.db.findOneByOrFail(Transfer, { id });
    if (transfer.status === 'SENT')
      refuse('CONFLICT', '아직 결과를 입력하지 않은 이체입니다. 실패로 기록해 주세요.');
    if (transfer.status === 'PAID') {
      await record(tx, locked, transfer, tx.today, requireReason(reason));
      await followTransfers(tx, locked, tx.today);
    }
    return tx.db.findOneByOrFail(TransferList, { id: transfer.listId });
  });
}
