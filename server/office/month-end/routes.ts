import { notFound, type Route, sendFile } from '../../platform';
import { dateParameter } from '../../servicing/ledger/routes';
import { exportJournal } from './journal-export';

export const journalRoute: Route = {
  path: '/documents/journal.:extension',
  allow: ['ADMIN'],
  async handle(ctx, { params: { extension }, query }, response) {
    if (extension !== 'csv' && extension !== 'xlsx') throw notFound();
    const to = dateParameter('to', query.to) ?? ctx.today;
    const from = dateParameter('from', query.from) ?? `${to.slice(0, 7)}-01`;
    sendFile(response, {
      name: `분개장 ${from}~${to}.${extension}`,
      content: await exportJournal(ctx, { from, to }, extension),
    });
  },
};
