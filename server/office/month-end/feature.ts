import type { Feature } from '../../platform';
import { MonthEndResolver } from './graphql/resolver';
import { journalRoute } from './routes';

export default { resolvers: [MonthEndResolver], routes: [journalRoute] } satisfies Feature;
