import type { Feature } from '../common';
import { StoredDocument } from './entity';
import { proposalRoute } from './proposal-route';
import { stopRenderer } from './renderer';

export default { entities: [StoredDocument], routes: [proposalRoute], close: stopRenderer } satisfies Feature;
