import type { Feature } from '../../platform';
import { CashLine, ClosedPeriod, Deposit, Recovery } from './entities';
import { ContractCashResolver, RecoveryResolver } from './graphql/resolver';
import { reconcileOnSettling } from './reconcile';

export default {
  entities: [CashLine, ClosedPeriod, Deposit, Recovery],
  resolvers: [RecoveryResolver, ContractCashResolver],
  listeners: [reconcileOnSettling],
} satisfies Feature;
