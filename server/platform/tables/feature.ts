import type { Feature } from '../index';
import { ImportLayout } from './entities';
import { stopParser } from './parser';

export default { entities: [ImportLayout], close: stopParser } satisfies Feature;
