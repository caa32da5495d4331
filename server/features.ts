import 'reflect-metadata';
import access from './platform/access/feature';
import audit from './platform/audit/feature';
import tables from './platform/tables/feature';
import basis from './pricing/basis/feature';
import catalog from './pricing/catalog/feature';
import market from './pricing/market/feature';
import rates from './pricing/rates/feature';
import documents from './sales/documents/feature';
import customers from './sales/customers/feature';
import quotes from './sales/quotes/feature';
import advice from './sales/advice/feature';
import backTest from './sales/back-test/feature';
import bulkQuotes from './sales/bulk-quotes/feature';
import confirmations from './sales/confirmations/feature';
import cash from './servicing/cash/feature';
import contracts from './servicing/contracts/feature';
import ledger from './servicing/ledger/feature';
import payouts from './servicing/payouts/feature';
import simulations from './servicing/simulations/feature';
import notices from './servicing/notices/feature';
import deposits from './servicing/deposits/feature';
import cycle from './servicing/cycle/feature';
import monthEnd from './office/month-end/feature';
import rateDesk from './office/rate-desk/feature';
import home from './office/home/feature';
import erasure from './office/erasure/feature';
import webhooks from './office/webhooks/feature';
import health from './office/health/feature';
import demo from './demo/feature';
import type { Feature } from './platform';

/** Lowest layer first, which is also the order in which listeners hear an event. */
export const FEATURES: readonly Feature[] = [
  access,
  audit,
  tables,
  basis,
  catalog,
  market,
  rates,
  documents,
  customers,
  quotes,
  advice,
  backTest,
  bulkQuotes,
  confirmations,
  contracts,
  ledger,
  simulations,
  notices,
  cash,
  payouts,
  deposits,
  cycle,
  rateDesk,
  monthEnd,
  home,
  erasure,
  webhooks,
  health,
  demo,
];
