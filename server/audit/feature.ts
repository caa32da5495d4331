import type { Feature } from '../common';
import { AuditEntry } from './entity';
import { AuditResolver } from './resolver';

export default { entities: [AuditEntry], resolvers: [AuditResolver] } satisfies Feature;
