import type { Feature } from '../../platform';
import { ClosedDay, IndexClose, IndexAnnouncement, IndexStamp, MarketYield } from './entities';
import { AnnouncementsResolver } from './graphql/announcements-resolver';
import { ClosesResolver } from './graphql/closes-resolver';
import { IndexRateResolver } from './graphql/index-rate-resolver';
import { YieldsResolver } from './graphql/yields-resolver';

export default {
  entities: [IndexClose, ClosedDay, MarketYield, IndexAnnouncement, IndexStamp],
  resolvers: [ClosesResolver, IndexRateResolver, AnnouncementsResolver, YieldsResolver],
} satisfies Feature;
