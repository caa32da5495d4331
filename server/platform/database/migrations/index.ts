import type { Migration } from '../schema-builder';
import platform from './01-platform';
import rates from './02-rates';
import quotes from './03-quotes';
import market from './04-market';
import documents from './05-documents';
import contracts from './06-contracts';
import ledger from './07-ledger';
import bulkQuotes from './08-bulk-quotes';
import webhooks from './09-webhooks';
import holidays from './10-holidays';
import importLayouts from './11-import-layouts';
import reductionRequests from './12-reduction-requests';
import operations from './13-operations';
import partners from './14-partners';
import secondFactors from './15-second-factors';
import cashBook from './16-cash-book';

/** In the order applied. Databases and backups store these names, so a released one never changes. */
export const MIGRATIONS: readonly { name: string; apply: Migration }[] = [
  { name: '01-platform', apply: platform },
  { name: '02-rates', apply: rates },
  { name: '03-quotes', apply: quotes },
  { name: '04-market', apply: market },
  { name: '05-documents', apply: documents },
  { name: '06-contracts', apply: contracts },
  { name: '07-ledger', apply: ledger },
  { name: '08-bulk-quotes', apply: bulkQuotes },
  { name: '09-webhooks', apply: webhooks },
  { name: '10-holidays', apply: holidays },
  { name: '11-import-layouts', apply: importLayouts },
  { name: '12-reduction-requests', apply: reductionRequests },
  { name: '13-operations', apply: operations },
  { name: '14-partners', apply: partners },
  { name: '15-second-factors', apply: secondFactors },
  { name: '16-cash-book', apply: cashBook },
];
