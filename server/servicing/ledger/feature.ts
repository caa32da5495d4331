import { type Feature, on } from '../../platform';
import { ContractBalance, LedgerEntry } from './entities';
import { ContractLedgerResolver } from './graphql/contract-resolver';
import { TransactionResolver } from './graphql/transaction-resolver';
import { recordFirstPremium } from './posting';
import { statementRoute } from './routes';

export default {
  entities: [LedgerEntry, ContractBalance],
  resolvers: [ContractLedgerResolver, TransactionResolver],
  routes: [statementRoute],
  listeners: [on('contract.approved', recordFirstPremium)],
} satisfies Feature;
