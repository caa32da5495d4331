import { ArgsType, Field, ID, InputType, Int, ObjectType } from 'type-graphql';
import type { LocalDate } from '../../../../shared/dates';
import type { Rate } from '../../../../shared/money';
import type { Outcome } from '../../../engine';
import type { Action, Allowance, Entry, Receipt } from '../../../engine/model/ledger';
import type { Illustration, IllustrationRow } from '../../../engine/model/quote';
import {
  IdempotencyKeyField,
  type Instant,
  InstantScalar,
  Length,
  LocalDateScalar,
  Payload,
  RateScalar,
} from '../../../platform';
import { IllustrationRowType, IllustrationType } from '../../../sales/quotes/graphql/types';
import { TransactionInput } from '../../ledger/graphql/action-input-types';
import { ActionType, AllowanceType, ReceiptType } from '../../ledger/graphql/action-types';
import type { SavedWhatIf } from '../entities';
import { MOST_STEPS, type SaveWhatIfRequest } from '../saved';
import type { Assumptions, RateChange } from '../scenario';
import type { Trial } from '../simulate';
import type { WhatIfPoint } from '../what-if';

function stepsOf({ transactions }: Trial): number {
  return transactions?.length ?? 0;
}

@ObjectType('RateChange', { description: 'A 공시이율 assumed from a day on.' })
@InputType('RateChangeInput', { description: 'A 공시이율 to assume from a day on.' })
class RateChangeType implements RateChange {
  @Field(() => LocalDateScalar, { description: 'Its first day.' })
  from!: LocalDate;

  @Field(() => RateScalar, { description: "The rate, under the product's minimum guarantee." })
  declaredRate!: Rate;
}

@ObjectType('Scenario', { description: 'The rates assumed, in the shape of `ScenarioInput`.' })
@InputType('ScenarioInput', { description: 'The rates to assume. Whole life has none, and ignores them.' })
class ScenarioType implements Assumptions {
  @Field(() => RateScalar, {
    nullable: true,
    description: "Constant 공시이율, under the product's minimum guarantee. Default: the current one.",
  })
  declaredRate?: Rate;

  @Field(() => RateScalar, {
    nullable: true,
    description: '주가지수연동이율 of every evaluation year. Default 0.',
  })
  indexRate?: Rate;

  @Field(() => [RateChangeType], {
    nullable: true,
    description: 'Later changes of the 공시이율, 50 at most.',
  })
  rateChanges?: RateChange[];
}

@ArgsType()
@InputType({ description: 'What to try on a contract.' })
export class TrialArgs implements Trial {
  @Field(() => ScenarioType, { nullable: true, description: 'The rates to assume.' })
  scenario?: Assumptions;

  @Field(() => [TransactionInput], { nullable: true, description: 'They are played in date order.' })
  transactions?: TransactionInput[];
}

@ObjectType('Outcome', { description: 'How one simulated transaction fared.' })
class OutcomeType extends Payload implements Outcome {
  @Field(() => ReceiptType, { nullable: true, description: 'The cash that it moved. Null when refused.' })
  receipt?: Receipt;

  @Field(() => AllowanceType, {
    nullable: true,
    description: 'For a refused one: what would have been allowed on its day.',
  })
  allowance?: Allowance;
}

@ObjectType({
  description: 'The course of a contract with some transactions. Empty when there are violations.',
})
export class SimulationResult extends Payload {
  @Length(stepsOf)
  @Field(() => [OutcomeType], {
    description:
      'One for each transaction, in the order given. A refused one changes nothing and the rest go on.',
  })
  outcomes!: Outcome[];

  @Field(() => IllustrationType, { nullable: true, description: 'With the accepted transactions.' })
  illustration?: Illustration;
}

@ObjectType('WhatIfPoint', { description: 'Both cases on one monthiversary.', simpleResolvers: true })
class WhatIfPointType implements WhatIfPoint {
  @Field(() => Int, { description: 'Months since the contract date.' })
  months!: number;

  @Field(() => LocalDateScalar, { description: 'That monthiversary.' })
  date!: LocalDate;

  @Field(() => IllustrationRowType, { description: 'With no step and no assumed rate.' })
  plain!: IllustrationRow;

  @Field(() => IllustrationRowType, { description: 'With the accepted steps and the assumed rates.' })
  changed!: IllustrationRow;
}

@ObjectType({ description: 'A simulation beside the plain case. Empty when there are violations.' })
export class WhatIfResult extends SimulationResult {
  @Field(() => IllustrationType, { nullable: true, description: 'With no step and no assumed rate.' })
  plain?: Illustration;

  @Length((trial) => Math.min(120 + 2 * stepsOf(trial), 1_320))
  @Field(() => [WhatIfPointType], {
    description: 'Enough months to draw both: each anniversary, sudden rise and step.',
  })
  points!: WhatIfPoint[];
}

@ObjectType('WhatIfStep', { description: 'A transaction of a saved what-if.' })
class WhatIfStepType implements Entry {
  @Field(() => LocalDateScalar, { description: 'Its day.' })
  date!: LocalDate;

  @Field(() => ActionType, { description: 'What is done.' })
  action!: Action;
}

@ObjectType('SavedWhatIf', {
  description: 'A what-if kept with its quote. Pass it to `whatIf` to reopen it.',
})
export class SavedWhatIfType {
  @Field(() => ID, { description: 'For `deleteWhatIf`.' })
  id!: string;

  @Field(() => String, { description: 'Unique within the quote.' })
  name!: string;

  @Field(() => ScenarioType, { description: 'The rates assumed.' })
  scenario!: Assumptions;

  @Length(MOST_STEPS)
  @Field(() => [WhatIfStepType], { name: 'transactions', description: 'In the order given.' })
  entries!: Entry[];

  @Field(() => InstantScalar, { description: 'When it was last saved.' })
  savedAt!: Instant;
}

@InputType({ description: 'A what-if to keep with its quote.' })
export class SaveWhatIfInput extends TrialArgs implements SaveWhatIfRequest {
  @Field(() => ID, { description: 'The quote.' })
  savedQuoteId!: string;

  @Field(() => String, {
    description: "At most 50 characters. It replaces the quote's what-if of that name.",
  })
  name!: string;

  @IdempotencyKeyField()
  idempotencyKey?: string;
}

@ObjectType({ description: 'The outcome of saving a what-if.' })
export class SaveWhatIfPayload extends Payload {
  @Field(() => SavedWhatIfType, { nullable: true, description: 'Null when refused.' })
  whatIf?: SavedWhatIf;
}
