import type { Feature } from '../common';
import { ErasureResolver } from './resolver';

export default { resolvers: [ErasureResolver] } satisfies Feature;
