import { Field, ID, InputType, Int, ObjectType } from 'type-graphql';
import type { LocalDate } from '../../../../shared/dates';
import {
  defineEnum,
  FileInput,
  type Instant,
  InstantScalar,
  LocalDateScalar,
  Payload,
  RetriableInput,
} from '../../../platform';
import type { SavedQuote } from '../../quotes/entities';
import type { SigningMethod } from '../entities';

const SOLE_GUARDIAN_REASON = 'Why one 친권자 signs alone.';

const SigningMethodEnum = defineEnum<SigningMethod>('SigningMethod', 'How a 확인서 was signed.', {
  ELECTRONIC: 'Typed over and signed on a screen.',
  PAPER: 'Written and signed on paper, and then scanned.',
});

/** Resolved from its saved quote, which has at most one form. */
@ObjectType('ConfirmationForm', {
  description:
    'The 계약자확인서 of a 해약환급금 일부(50%)지급형 quote. Other terms are another quote, with another form.',
})
export class ConfirmationFormType {}

@ObjectType('ConfirmationSigning', { description: 'Who signed a 확인서, and when. It never changes.' })
export class ConfirmationSigningType {
  @Field(() => SigningMethodEnum, { description: 'On screen or on paper.' })
  method!: SigningMethod;

  @Field(() => InstantScalar, { description: 'When it was signed, or its scan uploaded, in real time.' })
  signedAt!: Instant;

  @Field(() => LocalDateScalar, { description: 'The business date at that moment.' })
  signedOn!: LocalDate;

  @Field(() => Int, { description: 'The version of the wording that was signed.' })
  templateVersion!: number;

  @Field(() => String, { description: 'The name that the agent signed with.' })
  agentName!: string;

  @Field(() => String, { description: 'The name that the policyholder signed with.' })
  policyholderName!: string;

  @Field(() => [String], { description: 'The 친권자 who signed. Empty for an adult.' })
  guardianNames!: string[];

  @Field(() => String, { nullable: true, description: SOLE_GUARDIAN_REASON })
  soleGuardianReason?: string;

  @Field(() => [String], { description: 'The faint words exactly as they were typed. Empty for paper.' })
  typedPhrases!: string[];
}

@InputType({ description: 'One person signing.' })
export class SignatureInput {
  @Field(() => String, { description: 'The name of the signer.' })
  name!: string;

  @Field(() => String, {
    description: 'A PNG as a data URL: at most 256 KiB, 2,400 pixels a side and 2.4 megapixels.',
  })
  image!: string;
}

@InputType({ description: 'The typed words and the signatures of a 확인서.' })
export class SignConfirmationInput extends RetriableInput {
  @Field(() => ID, { description: 'The saved quote whose form it is.' })
  savedQuoteId!: string;

  @Field(() => [String], {
    description: "The form's `phrases`, in order. Spacing, Unicode form and dots are forgiven.",
  })
  typedPhrases!: string[];

  @Field(() => SignatureInput, {
    description: 'The agent who explained the form. The caller is recorded too.',
  })
  agent!: SignatureInput;

  @Field(() => SignatureInput, { description: "The quote's policyholder, under the same name." })
  policyholder!: SignatureInput;

  @Field(() => [SignatureInput], {
    nullable: true,
    description: 'For a policyholder under 19: both 친권자, or one with `soleGuardianReason`.',
  })
  guardians?: SignatureInput[];

  @Field(() => String, { nullable: true, description: SOLE_GUARDIAN_REASON })
  soleGuardianReason?: string;

  @Field(() => Int, {
    nullable: true,
    description:
      'The version that the signers read. If another is now in force, the signing is refused as CONFLICT.',
  })
  templateVersion?: number;
}

@InputType({ description: 'A 확인서 that was signed on paper, and who the uploader attests signed it.' })
export class UploadSignedConfirmationInput extends RetriableInput {
  @Field(() => ID, { description: 'The saved quote whose form it is.' })
  savedQuoteId!: string;

  @Field(() => FileInput, { description: 'A PDF, PNG or JPEG, known by its content and not by its name.' })
  scan!: FileInput;

  @Field(() => String, { nullable: true, description: "The agent who signed. Default: the caller's name." })
  agentName?: string;

  @Field(() => [String], {
    nullable: true,
    description: 'For a policyholder under 19: both 친권자, or one with `soleGuardianReason`.',
  })
  guardianNames?: string[];

  @Field(() => String, { nullable: true, description: SOLE_GUARDIAN_REASON })
  soleGuardianReason?: string;

  @Field(() => Int, {
    nullable: true,
    description: 'As printed at the foot of the form. Default: the one in force.',
  })
  templateVersion?: number;
}

@ObjectType({ description: 'The outcome of signing a 확인서.' })
export class SignConfirmationPayload extends Payload {
  @Field(() => ConfirmationFormType, { nullable: true, description: 'The signed form. Null when refused.' })
  confirmationForm?: SavedQuote;
}
