import type { Feature } from '../common';
import { BasisActivation, BasisVersion } from './entities';
import { exportRoute } from './export-route';
import { BasisResolver } from './resolver';

export default {
  entities: [BasisVersion, BasisActivation],
  resolvers: [BasisResolver],
  routes: [exportRoute],
} satisfies Feature;
