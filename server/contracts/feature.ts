import type { Feature } from '../common';
import { Contract, ContractEvent, ContractSearchKey } from './entities';
import { ContractResolver } from './graphql/contract-resolver';

export default {
  entities: [Contract, ContractEvent, ContractSearchKey],
  resolvers: [ContractResolver],
} satisfies Feature;
