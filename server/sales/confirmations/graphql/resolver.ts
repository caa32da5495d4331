import { Arg, Ctx, FieldResolver, Mutation, Resolver, Root } from 'type-graphql';
import type { SurrenderComparison } from '../../../engine/model/quote';
import { ActorType, Allow, type Context, COST, loadActor, orViolations } from '../../../platform';
import type { SavedQuote } from '../../quotes/entities';
import { SavedQuoteType, SurrenderComparisonType } from '../../quotes/graphql/types';
import type { ConfirmationTemplate } from '../entities';
import { documentPathOf, needsGuardians, referenceOf, templateOf } from '../form';
import { signOnPaper } from '../sign-on-paper';
import { signOnScreen } from '../sign-on-screen';
import { findSignedForm, needsConfirmation, type SignedForm } from '../signed-forms';
import { ConfirmationTemplateType } from './template-types';
import {
  ConfirmationFormType,
  ConfirmationSigningType,
  SignConfirmationInput,
  SignConfirmationPayload,
  UploadSignedConfirmationInput,
} from './types';

@Resolver(() => SavedQuoteType)
export class QuoteConfirmationResolver {
  @FieldResolver(() => ConfirmationFormType, {
    nullable: true,
    description: 'Null unless the plan calls for the 확인서.',
  })
  confirmationForm(@Root() saved: SavedQuote): SavedQuote | null {
    return needsConfirmation(saved.terms) ? saved : null;
  }
}

@Resolver(() => ConfirmationFormType)
export class ConfirmationFormResolver {
  @FieldResolver(() => [String], { description: 'The words to be typed by hand, in order.' })
  async phrases(@Ctx() ctx: Context, @Root() saved: SavedQuote): Promise<string[]> {
    return (await templateOf(ctx, saved)).wording.acknowledgements.map(({ phrase }) => phrase);
  }

  @FieldResolver(() => ConfirmationTemplateType, {
    description: 'The wording that was signed, or until then the one in force.',
  })
  template(@Ctx() ctx: Context, @Root() saved: SavedQuote): Promise<ConfirmationTemplate> {
    return templateOf(ctx, saved);
  }

  @FieldResolver(() => SurrenderComparisonType, {
    description: 'For a man of 40, 7-year pay and 1,000만원 on this plan, whoever the customer is.',
    complexity: COST.quote,
  })
  referenceComparison(@Ctx() ctx: Context, @Root() saved: SavedQuote): Promise<SurrenderComparison> {
    return referenceOf(ctx, saved);
  }

  @FieldResolver(() => Boolean, {
    description: 'Whether the policyholder is under 19, today or on the contract date.',
  })
  needsGuardians(@Ctx() ctx: Context, @Root() saved: SavedQuote): boolean {
    return needsGuardians(ctx, saved);
  }

  @FieldResolver(() => Boolean, { description: 'Whether it is signed, on screen or on paper.' })
  async signed(@Ctx() ctx: Context, @Root() saved: SavedQuote): Promise<boolean> {
    return (await findSignedForm(ctx, saved.id)) !== null;
  }

  @FieldResolver(() => ConfirmationSigningType, { nullable: true, description: 'Null until it is signed.' })
  signing(@Ctx() ctx: Context, @Root() saved: SavedQuote): Promise<SignedForm | null> {
    return findSignedForm(ctx, saved.id);
  }

  @FieldResolver(() => String, {
    description:
      'Path of the blank PDF or, once signed, of the stored file. It needs the same credentials as the API.',
  })
  async documentUrl(@Ctx() ctx: Context, @Root() saved: SavedQuote): Promise<string> {
    return documentPathOf(saved, await findSignedForm(ctx, saved.id));
  }

  @FieldResolver(() => String, {
    nullable: true,
    description: 'SHA-256 in hex of the signed PDF, or of the scan.',
  })
  async sha256(@Ctx() ctx: Context, @Root() saved: SavedQuote): Promise<string | undefined> {
    return (await findSignedForm(ctx, saved.id))?.sha256;
  }
}

@Resolver(() => ConfirmationSigningType)
export class SigningResolver {
  @Allow('AGENT', 'ADMIN', 'PARTNER:APPLY')
  @Mutation(() => SignConfirmationPayload, {
    description: 'Signs the 확인서 of a saved quote, once, and stores its PDF.',
    complexity: COST.heavy,
  })
  signConfirmation(
    @Ctx() ctx: Context,
    @Arg('input', () => SignConfirmationInput, { description: 'The typed words and the signatures.' })
    input: SignConfirmationInput,
  ): Promise<SignConfirmationPayload> {
    return orViolations('confirmationForm', signOnScreen(ctx, input));
  }

  @Allow('AGENT', 'ADMIN', 'PARTNER:APPLY')
  @Mutation(() => SignConfirmationPayload, {
    description: 'Stores the scan of a 확인서 that was signed on paper, in place of signing on screen.',
    complexity: COST.heavy,
  })
  uploadSignedConfirmation(
    @Ctx() ctx: Context,
    @Arg('input', () => UploadSignedConfirmationInput, { description: 'The scan and its signers.' })
    input: UploadSignedConfirmationInput,
  ): Promise<SignConfirmationPayload> {
    return orViolations('confirmationForm', signOnPaper(ctx, input));
  }

  @FieldResolver(() => ActorType, { description: 'The user or partner who was signed in.' })
  recordedBy(@Ctx() ctx: Context, @Root() signed: SignedForm): Promise<ActorType> {
    return loadActor(ctx, signed.recordedById);
  }
}
