import type { Won } from '../../../shared/money';
import type { Contract } from '../contracts/entities';
import type { LedgerEntry } from './entities';

/** Each carries the contract as it is after the change. */
declare module '../../platform/context/events' {
  interface DomainEvents {
    /** The whole ledger was folded, after new entries or on a new market. */
    'ledger.settled': { contract: Contract; netCash: Won };
    'transaction.posted': { contract: Contract; entry: LedgerEntry };
    /** `entry` is the reversal, and its `reversesId` the one undone. */
    'transaction.reversed': { contract: Contract; entry: LedgerEntry };
  }
}
