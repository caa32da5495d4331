import type { Feature } from '../../platform';
import { CommissionResolver } from './graphql/commission-resolver';
import { RateDeskResolver } from './graphql/rate-resolver';
import { TopUpLimitResolver } from './graphql/top-up-limits-resolver';

/** What changes rates must see the contracts that they affect, and contracts read rates/, so it is a feature apart. */
export default { resolvers: [RateDeskResolver, TopUpLimitResolver, CommissionResolver] } satisfies Feature;
