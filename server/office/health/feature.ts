import type { Feature } from '../../platform';
import { HealthResolver } from './graphql/resolver';

export default { resolvers: [HealthResolver] } satisfies Feature;
