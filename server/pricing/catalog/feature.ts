import type { Feature } from '../../platform';
import { PlanLimits } from './entities';
import { PlanResolver, ProductResolver } from './graphql/resolver';

export default { entities: [PlanLimits], resolvers: [ProductResolver, PlanResolver] } satisfies Feature;
