import type { Feature } from '../../platform';
import { BackTestResolver } from './graphql/resolver';

export default { resolvers: [BackTestResolver] } satisfies Feature;
