import { Arg, Ctx, FieldResolver, ID, Mutation, Query, Resolver, Root } from 'type-graphql';
import { type Eligibility, eligibility } from '../../../engine/advice';
import type { UnderwritingLimits } from '../../../engine/model/terms';
import { Allow, type Context, orViolations, sellsThrough } from '../../../platform';
import { findProduct, PRODUCTS } from '../../../products';
import { setUnderwritingLimits, underwritingLimits } from '../limits';
import { describeProduct, requirePlan } from '../service';
import { EligibilityType, InsuredInput } from './eligibility-types';
import {
  PlanPayload,
  PlanType,
  ProductType,
  SetUnderwritingLimitsInput,
  UnderwritingLimitsType,
} from './types';

@Resolver(() => ProductType)
export class ProductResolver {
  @Allow('AGENT', 'ADMIN', 'PARTNER:CATALOG')
  @Query(() => [ProductType], { description: 'Every product.' })
  products(): ProductType[] {
    return PRODUCTS.map(describeProduct);
  }

  @Allow('AGENT', 'ADMIN', 'PARTNER:CATALOG')
  @Query(() => ProductType, { nullable: true, description: 'One product; null for an unknown code.' })
  product(
    @Arg('code', () => ID, { description: 'Such as "bonus-savings".' }) code: string,
  ): ProductType | undefined {
    const product = findProduct(code);
    return product && describeProduct(product);
  }

  @FieldResolver(() => Boolean, { description: "Whether the caller's sales channel may apply for it." })
  openToCaller(@Ctx() ctx: Context, @Root() product: ProductType): boolean {
    return sellsThrough(ctx.caller, product.channels);
  }
}

@Resolver(() => PlanType)
export class PlanResolver {
  @FieldResolver(() => UnderwritingLimitsType, {
    nullable: true,
    description: 'Applies on top of `offers`. Null unless an admin has set some.',
  })
  underwritingLimits(@Ctx() ctx: Context, @Root() plan: PlanType): Promise<UnderwritingLimits | undefined> {
    return underwritingLimits(ctx, plan.productCode, plan.code);
  }

  @FieldResolver(() => EligibilityType, {
    nullable: true,
    description: 'What one person may choose. Null without `insured`, so that a form needs only one query.',
  })
  async eligibility(
    @Ctx() ctx: Context,
    @Root() { productCode, code }: PlanType,
    @Arg('insured', () => InsuredInput, { nullable: true, description: 'The person.' })
    insured?: InsuredInput,
  ): Promise<Eligibility | undefined> {
    if (!insured) return undefined;
    const { product, plan } = requirePlan(productCode, code);
    const limits = await underwritingLimits(ctx, productCode, code);
    return eligibility(product, plan, { contractDate: ctx.today, ...insured }, limits);
  }

  @Allow('ADMIN')
  @Mutation(() => PlanPayload, {
    description: 'Sets or clears the 계약인수 기준 of a plan, for new business.',
  })
  setUnderwritingLimits(
    @Ctx() ctx: Context,
    @Arg('input', () => SetUnderwritingLimitsInput, { description: 'The plan and its limits.' })
    input: SetUnderwritingLimitsInput,
  ): Promise<PlanPayload> {
    return orViolations('plan', setUnderwritingLimits(ctx, input));
  }
}
