import type { Feature } from '../../platform';
import { ErasureResolver } from './graphql/resolver';

export default { resolvers: [ErasureResolver] } satisfies Feature;
