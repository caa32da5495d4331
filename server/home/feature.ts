import type { Feature } from '../common';
import { AgeChangeResolver, AgendaResolver, ContractDueResolver } from './resolver';

export default { resolvers: [AgendaResolver, AgeChangeResolver, ContractDueResolver] } satisfies Feature;
