import { Arg, Ctx, Field, ID, Int, Mutation, ObjectType, Resolver } from 'type-graphql';
import { Allow, type Context, orViolations, Payload } from '../../../platform';
import { eraseCustomer } from '../service';

@ObjectType({ description: 'The outcome of erasing a customer.' })
class EraseCustomerPayload extends Payload {
  @Field(() => Int, { nullable: true, description: 'How many saved quotes were erased. Null when refused.' })
  erasedQuotes?: number;
}

@Resolver()
export class ErasureResolver {
  @Allow('AGENT', 'ADMIN')
  @Mutation(() => EraseCustomerPayload, {
    description:
      'Deletes a customer who has never applied, with every saved quote, form, document and list row that names them.',
  })
  eraseCustomer(
    @Ctx() ctx: Context,
    @Arg('id', () => ID, { description: 'The customer.' }) id: string,
  ): Promise<EraseCustomerPayload> {
    return orViolations('erasedQuotes', eraseCustomer(ctx, id));
  }
}
