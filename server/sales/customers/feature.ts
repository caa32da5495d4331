import type { Feature } from '../../platform';
import { Customer } from './entities';
import { CustomerResolver } from './graphql/resolver';

export default { entities: [Customer], resolvers: [CustomerResolver] } satisfies Feature;
