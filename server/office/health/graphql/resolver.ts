import { Ctx, Query, Resolver } from 'type-graphql';
import { Allow, type Context, COST } from '../../../platform';
import { cycleHealth, webhookHealth } from '../jobs';
import { listSupplies } from '../supplies';
import { OperationsHealth } from './types';

@Resolver()
export class HealthResolver {
  @Allow('ADMIN')
  @Query(() => OperationsHealth, {
    description: 'Whether the cycle and webhooks keep up, and what is about to run out.',
    complexity: COST.quote,
  })
  async operationsHealth(@Ctx() ctx: Context): Promise<OperationsHealth> {
    return {
      cycle: await cycleHealth(ctx),
      webhooks: await webhookHealth(ctx),
      supplies: await listSupplies(ctx),
    };
  }
}
