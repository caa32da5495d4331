import { Ctx, Query, Resolver } from 'type-graphql';
import { Allow, type Context, COST } from '../../../platform';
import { type BookOverview, bookOverview, type ReviewQueue, reviewQueue } from '../overview';
import { BookOverviewType, ReviewQueueType } from './overview-types';

@Resolver()
export class OverviewResolver {
  @Allow('ADMIN')
  @Query(() => BookOverviewType, { description: 'The book by product and status.', complexity: COST.heavy })
  bookOverview(@Ctx() ctx: Context): Promise<BookOverview> {
    return bookOverview(ctx);
  }

  @Allow('ADMIN')
  @Query(() => ReviewQueueType, { description: 'The size and age of the review queue.' })
  reviewQueue(@Ctx() ctx: Context): Promise<ReviewQueue> {
    return reviewQueue(ctx);
  }
}
