import type { Feature } from '../../platform';
import { Contract, ContractEvent, ContractSearchKey } from './entities';
import { ApplicationResolver } from './graphql/application-resolver';
import { ContractResolver } from './graphql/contract-resolver';
import { OverviewResolver } from './graphql/overview-resolver';
import { ContractReferenceResolver } from './graphql/reference-resolver';
import { policyRoute } from './routes';

export default {
  entities: [Contract, ContractEvent, ContractSearchKey],
  resolvers: [ContractReferenceResolver, ApplicationResolver, ContractResolver, OverviewResolver],
  routes: [policyRoute],
} satisfies Feature;
