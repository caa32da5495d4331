import type { Feature } from '../common';
import { BasisActivation, BasisVersion } from './entities';

export default { entities: [BasisVersion, BasisActivation] } satisfies Feature;
