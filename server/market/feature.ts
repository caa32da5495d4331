import type { Feature } from '../common';
import { ClosedDay, IndexClose, IndexNotice, IndexStamp, MarketYield } from './entities';
import { ClosesResolver } from './graphql/closes';
import { IndexRateResolver } from './graphql/index-rate';
import { NoticesResolver } from './graphql/notices';
import { YieldsResolver } from './graphql/yields';

export default {
  entities: [IndexClose, ClosedDay, MarketYield, IndexNotice, IndexStamp],
  resolvers: [ClosesResolver, IndexRateResolver, NoticesResolver, YieldsResolver],
} satisfies Feature;
