import type { Feature } from '../platform';
import { DemoResolver } from './graphql/resolver';

export default { resolvers: [DemoResolver] } satisfies Feature;
