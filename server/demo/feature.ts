import type { Feature } from '../common';
import { DemoResolver } from './resolver';

export default { resolvers: [DemoResolver] } satisfies Feature;
