import { Arg, Args, Ctx, FieldResolver, Mutation, Query, Resolver, Root } from 'type-graphql';
import {
  ActorType,
  Allow,
  type Context,
  loadActor,
  orViolations,
  type Page,
  PageArgs,
} from '../../../platform';
import type { ConfirmationTemplate } from '../entities';
import { listTemplates, replaceTemplate } from '../templates';
import {
  ConfirmationTemplateConnection,
  ConfirmationTemplatePayload,
  ConfirmationTemplateType,
  ReplaceConfirmationTemplateInput,
} from './template-types';

@Resolver(() => ConfirmationTemplateType)
export class ConfirmationTemplateResolver {
  @Allow('ADMIN')
  @Query(() => ConfirmationTemplateConnection, {
    description: 'The versions of the wording of the 확인서, beginning with the one in force.',
  })
  confirmationTemplates(
    @Ctx() ctx: Context,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<Page<ConfirmationTemplate>> {
    return listTemplates(ctx, page);
  }

  @Allow('ADMIN')
  @Mutation(() => ConfirmationTemplatePayload, {
    description: 'Puts new wording in force for every 확인서 not yet signed. Signed forms keep theirs.',
  })
  replaceConfirmationTemplate(
    @Ctx() ctx: Context,
    @Arg('input', () => ReplaceConfirmationTemplateInput, { description: 'The new wording.' })
    input: ReplaceConfirmationTemplateInput,
  ): Promise<ConfirmationTemplatePayload> {
    return orViolations('template', replaceTemplate(ctx, input));
  }

  @Allow('ADMIN')
  @FieldResolver(() => ActorType, { description: 'Who made this version.' })
  createdBy(@Ctx() ctx: Context, @Root() template: ConfirmationTemplate): Promise<ActorType> {
    return loadActor(ctx, template.createdById);
  }
}
