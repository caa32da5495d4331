import type { Feature } from '../../platform';
import { withdrawRefundOnReversal } from '../cash/reconcile';
import { ClaimPaper, Payout, Transfer, TransferList } from './entities';
import {
  ClaimPaperResolver,
  ContractPayoutsResolver,
  PayoutEstimateResolver,
} from './graphql/contract-resolver';
import { PayoutResolver } from './graphql/payout-resolver';
import { TransferListResolver, TransferResolver } from './graphql/transfer-resolver';
import { claimPaperRoute, transferListRoute } from './routes';

export default {
  entities: [Payout, TransferList, Transfer, ClaimPaper],
  resolvers: [
    PayoutResolver,
    ContractPayoutsResolver,
    ClaimPaperResolver,
    PayoutEstimateResolver,
    TransferListResolver,
    TransferResolver,
  ],
  listeners: [withdrawRefundOnReversal],
  routes: [transferListRoute, claimPaperRoute],
} satisfies Feature;
