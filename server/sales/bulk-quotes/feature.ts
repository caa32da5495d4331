import type { Feature } from '../../platform';
import { BulkQuote, BulkQuoteRow } from './entities';
import { BulkQuoteResolver, BulkQuoteRowResolver } from './graphql/resolver';
import { bulkQuoteRoutes } from './routes';
import { bulkQuoteJob, stopWorker } from './worker';

export default {
  entities: [BulkQuote, BulkQuoteRow],
  resolvers: [BulkQuoteResolver, BulkQuoteRowResolver],
  routes: bulkQuoteRoutes,
  jobs: [bulkQuoteJob],
  close: stopWorker,
} satisfies Feature;
