import { Field, InputType, ObjectType } from 'type-graphql';
import type { Won } from '../../../../shared/money';
import { Payload, WonScalar } from '../../../platform';
import { InsuredInput } from '../../../pricing/catalog/graphql/eligibility-types';
import { PlanType, ProductType } from '../../../pricing/catalog/graphql/types';
import { QuoteResult } from '../../quotes/graphql/types';

@InputType({ description: 'A person and what they can spend. Give either budget, or both.' })
export class FindPlansInput extends InsuredInput {
  @Field(() => WonScalar, { nullable: true, description: 'The most to pay each month.' })
  monthlyBudget?: Won;

  @Field(() => WonScalar, {
    nullable: true,
    description: 'The most to pay at once, for single-premium plans.',
  })
  lumpSum?: Won;
}

@ObjectType({
  description:
    'One plan on sale, with either a sample quote that spends the budget or the reasons against it.',
})
export class PlanMatch extends QuoteResult {
  @Field(() => ProductType, { description: 'The product.' })
  product!: ProductType;

  @Field(() => PlanType, { description: 'The plan.' })
  plan!: PlanType;
}

@ObjectType({ description: 'What a person can buy.' })
export class FindPlansResult extends Payload {
  @Field(() => [PlanMatch], {
    nullable: true,
    description: 'Every plan on sale, those with a quote first. Null when the request itself is refused.',
  })
  matches?: PlanMatch[];
}
