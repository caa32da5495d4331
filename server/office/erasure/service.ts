import { In } from 'typeorm';
import { chunksOf } from '../../../shared/collections';
import { type Context, lockRow, refuse, type Tx } from '../../platform';
import { audit } from '../../platform/audit/service';
import { deleteRowsNaming } from '../../sales/bulk-quotes/service';
import { Customer } from '../../sales/customers/entities';
import { isSamePerson } from '../../sales/customers/person';
import { lockCustomer } from '../../sales/customers/service';
import { SavedQuote } from '../../sales/quotes/entities';
import { insuredOf } from '../../sales/quotes/service';
import { Contract } from '../../servicing/contracts/entities';
import { purgeErased } from './purge';

const IDS_PER_STATEMENT = 500;

/** Their own quotes, and those of the same book in which someone else insures them. */
async function quotesNaming(ctx: Context, customer: Customer): Promise<string[]> {
  const candidates = await ctx.db.findBy(SavedQuote, [
    { customerId: customer.id },
    { ownerId: customer.ownerId, insuredName: customer.name },
  ]);
  return candidates
    .filter((saved) => saved.customerId === customer.id || isSamePerson(insuredOf(saved), customer))
    .map(({ id }) => id)
    .sort();
}

/** An application is a record that the company must keep, even one that was rejected or withdrawn. */
async function anyApplied(ctx: Context, savedQuoteIds: string[]): Promise<boolean> {
  for (const ids of chunksOf(savedQuoteIds, IDS_PER_STATEMENT)) {
    if (await ctx.db.existsBy(Contract, { savedQuoteId: In(ids) })) return true;
  }
  return false;
}

async function erase(tx: Tx, id: string): Promise<number> {
  const customer = await lockCustomer(tx, id);
  const savedQuoteIds = await quotesNaming(tx, customer);
  // An application locks its quote too, so none can slip in between the check and the deletion.
  for (const savedQuoteId of savedQuoteIds) await lockRow(tx, SavedQuote, { id: savedQuoteId });
  if (await anyApplied(tx, savedQuoteIds))
    refuse('CONFLICT', '계약자나 피보험자로 청약한 기록이 있는 고객은 삭제할 수 없습니다.', 'id');

  // Figures, signed forms and stored documents go with their quote, by cascade.
  for (const ids of chunksOf(savedQuoteIds, IDS_PER_STATEMENT))
    await tx.db.delete(SavedQuote, { id: In(ids) });
  await deleteRowsNaming(tx, customer.ownerId, customer);
  await tx.db.delete(Customer, { id });
  await audit(tx, {
    action: 'customer.erase',
    subjectId: id,
    summary: `고객 정보와 가입설계 ${savedQuoteIds.length}건 삭제`,
    detail: { savedQuoteIds },
  });
  return savedQuoteIds.length;
}

/** Deletes a prospect for good, and returns how many saved quotes went too. */
export async function eraseCustomer(ctx: Context, id: string): Promise<number> {
  const erasedQuotes = await ctx.transaction((tx) => erase(tx, id));
  await purgeErased(ctx);
  return erasedQuotes;
}
