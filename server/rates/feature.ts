import type { Feature } from '../common';
import { DeclaredRate, TopUpLimit } from './entities';

export default { entities: [DeclaredRate, TopUpLimit] } satisfies Feature;
