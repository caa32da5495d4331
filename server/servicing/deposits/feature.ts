import type { Feature } from '../../platform';
import { StoredDeposit } from './entities';
import { DepositsResolver } from './graphql/resolver';

export default { entities: [StoredDeposit], resolvers: [DepositsResolver] } satisfies Feature;
