import type { Feature } from '../common';
import { PlanLimits } from './entity';
import { PlanResolver, ProductResolver } from './resolver';

export default { entities: [PlanLimits], resolvers: [ProductResolver, PlanResolver] } satisfies Feature;
