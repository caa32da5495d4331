import { type Context, notFound, type Route } from '../../platform';
import { audit } from '../../platform/audit/service';
import { type DocumentFile, sendDocument } from '../documents/send';
import { readDocument } from '../documents/store';
import type { SavedQuote } from '../quotes/entities';
import { findSavedQuote } from '../quotes/service';
import { documentPathOf, renderForm } from './form';
import { findSignedForm, needsConfirmation, type SignedForm } from './signed-forms';
import { currentTemplate } from './templates';

/** The blank form until it is signed, and from then on the stored file. */
export const confirmationRoute: Route = {
  path: '/documents/confirmations/:id.:extension',
  allow: ['AGENT', 'ADMIN', 'PARTNER:APPLY'],
  async handle(ctx, request, response) {
    const saved = await findSavedQuote(ctx, request.params.id ?? '');
    if (!saved || !needsConfirmation(saved.terms)) throw notFound();
    const signed = await findSignedForm(ctx, saved.id);
    const path = documentPathOf(saved, signed);
    // A link made before signing ends in .pdf, and a scan may be an image.
    if (request.path !== path) return response.redirect(path);
    const file = signed ? await readSigned(ctx, saved, signed) : await blankForm(ctx, saved);
    sendDocument(response, file, `계약자확인서 ${saved.number}${signed ? ' 서명본' : ''}`);
  },
};

async function blankForm(ctx: Context, saved: SavedQuote): Promise<DocumentFile> {
  return { content: await renderForm(ctx, saved, await currentTemplate(ctx)), mediaType: 'application/pdf' };
}

/** The reading is on record before a byte is sent. */
async function readSigned(ctx: Context, saved: SavedQuote, signed: SignedForm): Promise<DocumentFile> {
  const document = await readDocument(ctx, signed.documentId);
  await ctx.transaction((tx) =>
    audit(tx, {
      action: 'confirmation.read',
      subjectId: saved.id,
      summary: `설계 ${saved.number} 확인서 서명본 열람`,
    }),
  );
  return document;
}
