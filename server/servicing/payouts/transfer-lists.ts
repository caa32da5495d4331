import { In } from 'typeorm';
import { chunksOf, groupBy } from '../../../shared/collections';
import { formatWon } from '../../../shared/format';
import { sum } from '../../../shared/money';
import {
  type Context,
  defineLoader,
  idempotent,
  newId,
  nextDocumentNumber,
  type Page,
  type PageRequest,
  paginate,
  refuse,
  type Tx,
} from '../../platform';
import { audit } from '../../platform/audit/service';
import { lockCurrent } from './desk';
import { Payout, Transfer, TransferList } from './entities';
import { fixFigures, stillOwedOn } from './figures';
import { changePayout, inLockOrder, needsApproval, revisePayout } from './store';

/** All are priced afresh in one transaction, which other writers wait for. */
export const MOST_ON_A_LIST = 200;

/** Undefined where it is not ready, or a change since has sent it back to the desk. */
async function send(tx: Tx, id: string): Promise<Payout | undefined> {
  const { contract, payout } = await lockCurrent(tx, id);
  if (payout.stage !== 'READY') return undefined;
  // The limit may have been lowered since.
  if (payout.approvedById === null && needsApproval(tx, payout, contract))
    return void (await revisePayout(tx, contract, payout, {}));
  const fixed = await fixFigures(tx, contract, payout);
  if (stillOwedOn(fixed).gt(0)) return changePayout(tx, fixed, { stage: 'SENT' });
  return void (await changePayout(tx, fixed, { stage: 'PAID', paidOn: tx.today }));
}

async function makeList(tx: Tx, payoutIds: readonly string[]): Promise<string | null> {
  const sent: Payout[] = [];
  for (const id of await inLockOrder(tx, payoutIds)) {
    const payout = await send(tx, id);
    if (payout) sent.push(payout);
  }
  if (sent.length === 0) return null;
  const list = {
    id: newId(),
    number: await nextDocumentNumber(tx, 'T'),
    payOn: tx.today,
    madeById: tx.caller.id,
  };
  const transfers = sent.flatMap(({ id: payoutId, payees }) =>
    payees.flatMap(({ name, bank, account, amount = '0', isPaid }, payee): Transfer[] =>
      isPaid || amount === '0'
        ? []
        : [
            {
              id: newId(),
              listId: list.id,
              payoutId,
              payee,
              name,
              bank,
              account,
              amount,
              status: 'SENT',
              failure: null,
            },
          ],
    ),
  );
  await tx.db.insert(TransferList, list);
  for (const chunk of chunksOf(transfers, 500)) await tx.db.insert(Transfer, chunk);
  await audit(tx, {
    action: 'transferList.create',
    subjectId: list.id,
    summary: `이체 목록 ${list.number} 작성 (${transfers.length}건 ${formatWon(sum(transfers.map(({ amount }) => amount)))})`,
    detail: { payoutIds: sent.map(({ id }) => id) },
  });
  return list.id;
}

export async function createTransferList(
  ctx: Context,
  { idempotencyKey: key, payoutIds }: { payoutIds: string[]; idempotencyKey: string },
): Promise<TransferList> {
  if (payoutIds.length > MOST_ON_A_LIST)
    refuse('INVALID_INPUT', `한 목록에는 ${MOST_ON_A_LIST}건까지 올릴 수 있습니다.`, 'payoutIds');
  const id = await idempotent(ctx, { key, operation: 'createTransferList', content: payoutIds }, (tx) =>
    makeList(tx, payoutIds),
  );
  if (id === null)
    refuse(
      'NOTHING_DUE',
      '목록에 올릴 지급 건이 없습니다. 이미 다른 목록에 올랐거나, 금액이 바뀌어 다시 승인해야 합니다.',
    );
  return ctx.db.findOneByOrFail(TransferList, { id });
}

export function listTransferLists(
  ctx: Context,
  page: PageRequest,
  isOpen?: boolean,
): Promise<Page<TransferList>> {
  const query = ctx.db.createQueryBuilder(TransferList, 'list');
  if (isOpen !== undefined)
    query.where(
      `${isOpen ? '' : 'NOT '}EXISTS (SELECT 1 FROM transfers WHERE "listId" = "list".id AND status = 'SENT')`,
    );
  return paginate(query, page);
}

export const transfersOn = defineLoader(
  async (ctx, ids: string[]) =>
    groupBy(
      await ctx.db.find(Transfer, { where: { listId: In(ids) }, order: { id: 'ASC' } }),
      ({ listId }) => listId,
    ),
  10,
);
