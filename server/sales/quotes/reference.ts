import type { Violation } from '../../../shared/violations';
import { checkText, cleanText, type Context, idempotent, refuseIfAny } from '../../platform';
import { audit } from '../../platform/audit/service';
import { SavedQuote } from './entities';
import { requireSavedQuote } from './service';

export function checkReference(reference: string | undefined): Violation[] {
  return checkText(reference, { field: 'reference', label: '참조 번호', maxLength: 200, optional: true });
}

/** As stored. A blank one is none. */
export function cleanReference(reference: string | null | undefined): string | null {
  return cleanText(reference ?? '') || null;
}

export async function setQuoteReference(
  ctx: Context,
  id: string,
  reference: string,
  key?: string,
): Promise<SavedQuote> {
  await idempotent(ctx, { key, operation: 'setQuoteReference', content: { id, reference } }, async (tx) => {
    const { number } = await requireSavedQuote(tx, id, 'id');
    refuseIfAny(checkReference(reference));
    await tx.db.update(SavedQuote, { id }, { reference: cleanReference(reference) });
    // Not the text itself: the trail outlives the erasure of a customer.
    await audit(tx, {
      action: 'quote.setReference',
      subjectId: id,
      summary: `가입설계 ${number} 참조 번호 변경`,
    });
  });
  return requireSavedQuote(ctx, id, 'id');
}
