import type { Feature } from '../../platform';
import { AdviceResolver } from './graphql/resolver';

export default { resolvers: [AdviceResolver] } satisfies Feature;
