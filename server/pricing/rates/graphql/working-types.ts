import { Field, ID, ObjectType } from 'type-graphql';
import type { Rate } from '../../../../shared/money';
import type { FormulaInput, WorkingStep } from '../../../engine/rate-formulas';
import { defineEnum, RateScalar } from '../../../platform';

const FigureUnitEnum = defineEnum<FormulaInput['unit']>(
  'FigureUnit',
  'What a number in a rate formula measures.',
  {
    WON: 'An amount in won.',
    YEARS: 'A duration in years.',
    RATE: 'A decimal fraction: "0.0235" is 2.35%.',
  },
);

const FigureGroupEnum = defineEnum<FormulaInput['group']>(
  'FigureGroup',
  'Where an input of a rate formula comes from.',
  {
    MARKET: 'A monthly average market yield.',
    MONTHLY: "The company's investment results and balances.",
    YEARLY: "The company's figures for the year before, which fix the weights of the whole 사업년도.",
  },
);

@ObjectType('RateFigure', { description: 'One input of a rate formula.' })
export class RateFigureType implements FormulaInput {
  @Field(() => ID, { description: 'Such as "investmentIncome", "assets.2026-02" or "KTB_5Y.2026-01".' })
  key!: string;

  @Field(() => String, { description: 'Its Korean name.' })
  label!: string;

  @Field(() => FigureUnitEnum, { description: 'What it measures.' })
  unit!: FormulaInput['unit'];

  @Field(() => FigureGroupEnum, { description: 'Where it comes from.' })
  group!: FormulaInput['group'];

  @Field(() => String, { nullable: true, description: 'A decimal. Null where it is still to be entered.' })
  value?: string;
}

@ObjectType('RateStep', { description: 'One line of the working.' })
class RateStepType implements WorkingStep {
  @Field(() => String, { description: 'Korean, such as "외부지표".' })
  label!: string;

  @Field(() => String, { description: 'The formula with its numbers put in, rounded for reading.' })
  expression!: string;

  @Field(() => String, { description: 'A decimal, unrounded unless the filing rounds it.' })
  value!: string;

  @Field(() => FigureUnitEnum, { description: 'What the value measures.' })
  unit!: WorkingStep['unit'];

  @Field(() => String, { description: 'The clause of the 사업방법서.' })
  clause!: string;
}

@ObjectType('RateWorking', { description: "How a month's base rate and its bounds were worked out." })
export class RateWorkingType {
  @Field(() => [RateFigureType], {
    description: 'What went in. Empty where the base rate itself was entered.',
  })
  inputs!: RateFigureType[];

  @Field(() => [RateStepType], { description: 'Every step, in order.' })
  steps!: WorkingStep[];

  @Field(() => RateScalar, {
    description: "The 공시기준이율; for INDEX_PERIOD, the special account's yield.",
  })
  baseRate!: Rate;

  @Field(() => RateScalar, {
    nullable: true,
    description: 'The least that may be published, where one is filed.',
  })
  minRate?: Rate;

  @Field(() => RateScalar, {
    nullable: true,
    description: 'The most, where one is filed. It equals `minRate` where the formula gives the rate itself.',
  })
  maxRate?: Rate;
}
