import { Arg, Ctx, ID, Mutation, Resolver } from 'type-graphql';
import { Allow, type Context, IdempotencyKeyArg, orViolations } from '../../../platform';
import { setContractReference } from '../reference';
import { CONTRACT_READERS } from '../service';
import { ContractPayload } from './contract-types';

@Resolver()
export class ContractReferenceResolver {
  @Allow(...CONTRACT_READERS)
  @Mutation(() => ContractPayload, {
    description: 'Changes the reference of an application or contract. Earlier events keep the old one.',
  })
  setContractReference(
    @Ctx() ctx: Context,
    @Arg('id', () => ID, { description: 'The application or contract.' }) id: string,
    @Arg('reference', () => String, { description: 'Up to 200 characters. Empty removes it.' })
    reference: string,
    @IdempotencyKeyArg() key?: string,
  ): Promise<ContractPayload> {
    return orViolations('contract', setContractReference(ctx, id, reference, key));
  }
}
