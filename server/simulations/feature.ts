import type { Feature } from '../common';
import { SavedWhatIf } from './entity';
import { ContractWhatIfResolver, SimulationResolver } from './resolvers';

export default {
  entities: [SavedWhatIf],
  resolvers: [SimulationResolver, ContractWhatIfResolver],
} satisfies Feature;
