import type { Feature } from '../common';
import { AdviceResolver } from './resolver';

export default { resolvers: [AdviceResolver] } satisfies Feature;
