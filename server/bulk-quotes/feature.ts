import type { Feature } from '../common';
import { BulkQuote, BulkQuoteRow } from './entities';
import { BulkQuoteResolver, BulkQuoteRowResolver } from './resolver';
import { bulkQuoteRoutes } from './routes';
import { bulkQuoteJob, stopWorker } from './worker';

export default {
  entities: [BulkQuote, BulkQuoteRow],
  resolvers: [BulkQuoteResolver, BulkQuoteRowResolver],
  routes: bulkQuoteRoutes,
  jobs: [bulkQuoteJob],
  close: stopWorker,
} satisfies Feature;
