import { Field, InputType, Int, ObjectType } from 'type-graphql';
import type { Acknowledgement, ConfirmationWording } from '../../../../shared/confirmation';
import { connectionOf, type Instant, InstantScalar, Payload } from '../../../platform';
import type { TemplateReplacement } from '../templates';

const ACKNOWLEDGEMENT = 'A sentence of the 확인서 with faint words to be written over.';
const WORDING =
  'The statements of the 확인서, in Korean. {계약자} and {설계사} stand for the names of the policyholder and the agent.';

@ObjectType('Acknowledgement', { description: ACKNOWLEDGEMENT })
@InputType('AcknowledgementInput', { description: ACKNOWLEDGEMENT })
class AcknowledgementType implements Acknowledgement {
  @Field(() => String, { description: 'What is printed before the faint words. May be empty.' })
  before!: string;

  @Field(() => String, { description: 'The faint words.' })
  phrase!: string;

  @Field(() => String, { description: 'What is printed after them. May be empty.' })
  after!: string;
}

@ObjectType('ConfirmationWording', { description: WORDING })
@InputType('ConfirmationWordingInput', { description: WORDING })
class WordingType implements ConfirmationWording {
  @Field(() => String, { description: 'The title of the form.' })
  title!: string;

  @Field(() => String, { description: 'Why the comparison must be checked before the contract is made.' })
  preamble!: string;

  @Field(() => String, { description: 'That the plan pays less on surrender during the pay period.' })
  productNotice!: string;

  @Field(() => String, { description: 'What "during the pay period" means.' })
  payPeriodDefinition!: string;

  @Field(() => String, { description: 'What 환급률 means.' })
  ratioNote!: string;

  @Field(() => String, { description: 'Who writes over the faint words, and how.' })
  handwritingNote!: string;

  @Field(() => [AcknowledgementType], { description: 'One to five sentences with faint words, in order.' })
  acknowledgements!: Acknowledgement[];

  @Field(() => String, { description: 'That the agent explained the form.' })
  agentStatement!: string;

  @Field(() => String, { description: 'That the policyholder heard the explanation.' })
  policyholderStatement!: string;
}

@ObjectType('ConfirmationTemplate', {
  description: 'One version of the wording of the 확인서. It never changes.',
})
export class ConfirmationTemplateType {
  @Field(() => Int, {
    description: 'From 1. The highest is in force, and is printed at the foot of the form.',
  })
  version!: number;

  @Field(() => WordingType, { description: 'The statements.' })
  wording!: ConfirmationWording;

  @Field(() => String, { description: 'Why this version was made.' })
  note!: string;

  @Field(() => InstantScalar, { description: 'When it came into force.' })
  createdAt!: Instant;
}

export const ConfirmationTemplateConnection = connectionOf(
  'ConfirmationTemplate',
  () => ConfirmationTemplateType,
);

@InputType({ description: 'New wording for the 확인서, such as the text that the insurer filed.' })
export class ReplaceConfirmationTemplateInput implements TemplateReplacement {
  @Field(() => WordingType, { description: 'All the statements, each of at most 300 characters.' })
  wording!: ConfirmationWording;

  @Field(() => String, { description: 'Why it is replaced.' })
  note!: string;

  @Field(() => Int, {
    nullable: true,
    description: 'The version that was edited. If a later one exists, the request is refused as CONFLICT.',
  })
  basedOnVersion?: number;
}

@ObjectType({ description: 'The new version of the template, or why there is none.' })
export class ConfirmationTemplatePayload extends Payload {
  @Field(() => ConfirmationTemplateType, { nullable: true, description: 'The version now in force.' })
  template?: ConfirmationTemplateType;
}
