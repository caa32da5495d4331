import { loadActor, notFound, type Route } from '../../platform';
import { sendDocument } from '../documents/send';
import { quotedParties } from './pdf/quoted-parties';
import { renderProposalPdf } from './pdf/render';
import { findSavedQuote } from './service';

export const proposalRoute: Route = {
  path: '/documents/quotes/:id.pdf',
  allow: ['AGENT', 'ADMIN', 'PARTNER:APPLY'],
  async handle(ctx, { params: { id = '' } }, response) {
    const saved = await findSavedQuote(ctx, id);
    if (!saved) throw notFound();
    const content = await renderProposalPdf(
      {
        ...(await quotedParties(ctx, saved)),
        quoteNumber: saved.number,
        quotedOn: saved.savedOn,
        agentName: (await loadActor(ctx, saved.ownerId)).name,
      },
      ctx.pace,
    );
    sendDocument(response, { content, mediaType: 'application/pdf' }, `가입설계서 ${saved.number}`);
  },
};
