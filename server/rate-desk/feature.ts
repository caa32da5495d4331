import type { Feature } from '../common';
import { CommissionResolver } from './graphql/commission';
import { RateDeskResolver } from './graphql/rate-resolver';
import { TopUpLimitResolver } from './graphql/top-up-limits';

/** What changes rates must see the contracts that they affect, and contracts read rates/, so it is a feature apart. */
export default { resolvers: [RateDeskResolver, TopUpLimitResolver, CommissionResolver] } satisfies Feature;
