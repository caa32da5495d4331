import { Ctx, Query, Resolver } from 'type-graphql';
import { Allow, type Context } from '../../platform';
import { isDemo } from '../service';

@Resolver()
export class DemoResolver {
  @Allow('AGENT', 'ADMIN', 'PARTNER', 'ENROLLING')
  @Query(() => Boolean, {
    description: 'Whether this is the demo, whose people, closes, yields and rates are made up.',
  })
  isDemo(@Ctx() ctx: Context): Promise<boolean> {
    return isDemo(ctx);
  }
}
