import { Field, InputType, Int } from 'type-graphql';
import type { Won } from '../../../../shared/money';
import type { Target } from '../../../engine/advice';
import { OneOf, WonScalar } from '../../../platform';

@InputType({ description: 'An amount to have at a time.' })
export class ValueTargetInput {
  @Field(() => Int, { description: 'Months since the contract date, from 1 to the end of the illustration.' })
  months!: number;

  @Field(() => WonScalar, { description: 'The least acceptable amount.' })
  amount!: Won;
}

@OneOf()
@InputType({ description: 'What to solve for.' })
export class TargetInput implements Target {
  @Field(() => ValueTargetInput, { nullable: true, description: 'A surrender value.' })
  surrenderValue?: ValueTargetInput;

  @Field(() => WonScalar, { nullable: true, description: 'A yearly annuity, for an annuity plan.' })
  yearlyAnnuity?: Won;

  @Field(() => WonScalar, {
    nullable: true,
    description: 'Finds the greatest sum insured, or base premium, whose `premiumPayable` is within this.',
  })
  monthlyBudget?: Won;
}
