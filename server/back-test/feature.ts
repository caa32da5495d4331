import type { Feature } from '../common';
import { BackTestResolver } from './resolver';

export default { resolvers: [BackTestResolver] } satisfies Feature;
