import type { Feature } from '../../platform';
import { AgeChangeResolver, AgendaResolver, ContractDueResolver } from './graphql/resolver';

export default { resolvers: [AgendaResolver, AgeChangeResolver, ContractDueResolver] } satisfies Feature;
