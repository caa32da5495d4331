import type { Feature } from '../../platform';
import { CycleRun } from './entities';
import { cycleJob } from './job';
import { markLiveBook } from './live-book';

export default { entities: [CycleRun], listeners: [markLiveBook], jobs: [cycleJob] } satisfies Feature;
