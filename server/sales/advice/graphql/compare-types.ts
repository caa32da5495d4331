import { Field, ID, InputType, Int, ObjectType } from 'type-graphql';
import type { Rate, Won } from '../../../../shared/money';
import type { Highlight, Outcome } from '../../../engine/advice';
import type { Illustration, IllustrationRow, ScenarioKind } from '../../../engine/model/quote';
import { OneOf, Payload, RateScalar, WonScalar } from '../../../platform';
import type { SavedQuote } from '../../quotes/entities';
import {
  IllustrationRowType,
  IllustrationType,
  QuoteType,
  SavedQuoteType,
  ScenarioKindEnum,
  TermsInput,
} from '../../quotes/graphql/types';

@OneOf()
@InputType({ description: 'A quote to compare.' })
export class QuoteSourceInput {
  @Field(() => ID, { nullable: true, description: 'A saved quote, with its saved figures.' })
  savedQuoteId?: string;

  @Field(() => TermsInput, { nullable: true, description: 'Terms to price now.' })
  terms?: TermsInput;
}

@InputType({ description: 'Quotes to set side by side.' })
export class CompareQuotesInput {
  @Field(() => [QuoteSourceInput], { description: 'One to four.' })
  quotes!: QuoteSourceInput[];

  @Field(() => ScenarioKindEnum, {
    nullable: true,
    description: 'Default CURRENT. A quote without that scenario uses CURRENT, or for whole life FIXED.',
  })
  scenario?: ScenarioKind;

  @Field(() => Int, {
    nullable: true,
    description: 'When to take the `outcome`; default 120. A contract that ends sooner is taken at its end.',
  })
  months?: number;
}

@ObjectType('SurrenderOutcome', {
  description: 'What surrendering on one monthiversary comes to. Rider premiums are left out.',
  simpleResolvers: true,
})
class SurrenderOutcomeType implements Outcome {
  @Field(() => IllustrationRowType, { description: 'The contract on that day.' })
  row!: IllustrationRow;

  @Field(() => WonScalar, {
    description:
      'What a payout would withhold: 14% of the gain and a tenth of that, each cut to 10 won. 0 after 10 years where `taxExemptHint` holds.',
  })
  tax!: Won;

  @Field(() => WonScalar, { description: 'The surrender value less tax.' })
  afterTax!: Won;

  @Field(() => RateScalar, { description: 'The internal rate of return, compounded yearly, to 4 places.' })
  yearlyReturn!: Rate;

  @Field(() => RateScalar, { description: 'The same after tax.' })
  yearlyReturnAfterTax!: Rate;
}

@ObjectType('Highlight', { description: 'One line about a plan.', simpleResolvers: true })
class HighlightType implements Highlight {
  @Field(() => String, { description: 'In Korean.' })
  text!: string;

  @Field(() => String, { nullable: true, description: 'The clause of the 사업방법서, where it is filed.' })
  clause?: string;
}

@ObjectType({ description: 'One column of a comparison.', simpleResolvers: true })
export class ComparedQuote {
  @Field(() => QuoteType, { description: 'The whole quote.' })
  quote!: QuoteType;

  @Field(() => SavedQuoteType, { nullable: true, description: 'Null where terms were given.' })
  savedQuote?: SavedQuote;

  @Field(() => IllustrationType, { description: 'The scenario that is compared.' })
  illustration!: Illustration;

  @Field(() => SurrenderOutcomeType, { description: 'Surrendering at the time of comparison.' })
  outcome!: Outcome;

  @Field(() => [HighlightType], { description: 'What holds whatever rates do.' })
  guarantees!: Highlight[];

  @Field(() => [HighlightType], { description: 'The ways to reach the money early, and what that costs.' })
  access!: Highlight[];
}

@ObjectType({ description: 'Quotes side by side.' })
export class CompareQuotesResult extends Payload {
  @Field(() => [ComparedQuote], { nullable: true, description: 'In the order given. Null when refused.' })
  columns?: ComparedQuote[];
}
