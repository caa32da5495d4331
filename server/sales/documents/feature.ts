import type { Feature } from '../../platform';
import { stopRenderer } from '../../platform/pdf/renderer';
import { StoredDocument } from './entities';

export default { entities: [StoredDocument], close: stopRenderer } satisfies Feature;
