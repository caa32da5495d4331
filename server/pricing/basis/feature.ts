import type { Feature } from '../../platform';
import { BasisActivation, BasisVersion } from './entities';
import { BasisResolver } from './graphql/resolver';
import { exportRoute } from './routes';

export default {
  entities: [BasisVersion, BasisActivation],
  resolvers: [BasisResolver],
  routes: [exportRoute],
} satisfies Feature;
