import type { Feature } from '../index';
import { AuditEntry } from './entities';
import { AuditResolver } from './graphql/resolver';

export default { entities: [AuditEntry], resolvers: [AuditResolver] } satisfies Feature;
