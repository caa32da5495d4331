import type { Feature } from '../../platform';
import { cycleJob } from './job';

export default { jobs: [cycleJob] } satisfies Feature;
