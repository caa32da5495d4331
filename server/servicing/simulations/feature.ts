import type { Feature } from '../../platform';
import { SavedWhatIf } from './entities';
import { ContractWhatIfResolver, SimulationResolver } from './graphql/resolver';

export default {
  entities: [SavedWhatIf],
  resolvers: [SimulationResolver, ContractWhatIfResolver],
} satisfies Feature;
