import { In } from 'typeorm';
import { indexBy } from '../../../shared/collections';
import { findPlan } from '../../engine';
import type { Terms } from '../../engine/model/terms';
import { type Context, defineLoader } from '../../platform';
import { findProduct } from '../../products';
import { SignedForm } from './entities';

export type { SignedForm };

export function needsConfirmation(terms: Pick<Terms, 'product' | 'plan'>): boolean {
  const product = findProduct(terms.product);
  const plan = product && findPlan(product, terms.plan);
  return plan?.kind === 'wholeLife' && plan.reducedSurrender !== undefined;
}

const loadSignedForm = defineLoader(async (ctx, savedQuoteIds: string[]) => {
  const forms = await ctx.db.findBy(SignedForm, { savedQuoteId: In(savedQuoteIds) });
  return indexBy(forms, (form) => form.savedQuoteId);
});

/** The caller has already checked that the saved quote is theirs to see. */
export async function findSignedForm(ctx: Context, savedQuoteId: string): Promise<SignedForm | null> {
  return (await loadSignedForm(ctx, savedQuoteId)) ?? null;
}
