import { MoreThan } from 'typeorm';
import {
  badInput,
  type Context,
  lockName,
  ownedBy,
  type Page,
  type PageRequest,
  paginate,
  type Tx,
} from '../../platform';
import { FeedEvent } from './entities';

/**
 * Ids are made in one order and committed in another, so a reader who went by id could pass an event that was
 * still to commit. Numbers are given under a lock that lasts until the commit, so they appear in order. It is the
 * transaction's last lock, so it is brief and cannot deadlock. No one else's unnumbered rows are visible.
 */
async function numberNewEvents(tx: Tx): Promise<void> {
  await lockName(tx, 'feed');
  await tx.db.query(
    `UPDATE feed_events SET sequence = fresh.place + (SELECT COALESCE(MAX(sequence), 0) FROM feed_events)
     FROM (SELECT id, ROW_NUMBER() OVER (ORDER BY id) AS place FROM feed_events WHERE sequence IS NULL) AS fresh
     WHERE feed_events.id = fresh.id`,
  );
}

export async function appendToFeed(tx: Tx, event: Omit<FeedEvent, 'sequence'>): Promise<void> {
  await tx.db.insert(FeedEvent, event);
  tx.beforeCommit.add(numberNewEvents);
}

/** The cursor is an event's id. A number would tell of others' business, and mean another event after a restore. */
export async function readFeed(ctx: Context, { first, after }: PageRequest): Promise<Page<FeedEvent>> {
  const own = ownedBy(ctx.caller);
  const query = ctx.db.createQueryBuilder(FeedEvent, 'event').where(own);
  if (after != null) {
    const last = await ctx.db.findOneBy(FeedEvent, { id: after, ...own });
    if (!last)
      throw badInput(
        'after에 해당하는 이벤트가 없습니다. 서버가 백업에서 복원되었다면 그보다 앞선 이벤트의 id를 보내거나 처음부터 읽어 주세요.',
      );
    query.andWhere({ sequence: MoreThan(last.sequence) });
  }
  const page = await paginate(query, { first }, { by: ['sequence'], direction: 'ASC' });
  return { ...page, pageInfo: { ...page.pageInfo, endCursor: page.nodes.at(-1)?.id ?? after ?? null } };
}
