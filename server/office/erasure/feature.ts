import type { Feature } from '../../platform';
import { ErasureResolver } from './graphql/resolver';
import { purgeJob } from './purge';

export default { resolvers: [ErasureResolver], jobs: [purgeJob] } satisfies Feature;
