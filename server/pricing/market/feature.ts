import type { Feature } from '../../platform';
import {
  ClosedDay,
  DeclaredHoliday,
  IndexClose,
  IndexAnnouncement,
  IndexStamp,
  MarketYield,
} from './entities';
import { AnnouncementsResolver } from './graphql/announcements-resolver';
import { ClosesResolver } from './graphql/closes-resolver';
import { HolidaysResolver } from './graphql/holidays-resolver';
import { IndexRateResolver } from './graphql/index-rate-resolver';
import { YieldsResolver } from './graphql/yields-resolver';

export default {
  entities: [IndexClose, ClosedDay, DeclaredHoliday, MarketYield, IndexAnnouncement, IndexStamp],
  resolvers: [ClosesResolver, HolidaysResolver, IndexRateResolver, AnnouncementsResolver, YieldsResolver],
} satisfies Feature;
