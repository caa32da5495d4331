import { Field, ID, InputType, Int } from 'type-graphql';
import type { LocalDate } from '../../../../shared/dates';
import type { Rate, Won } from '../../../../shared/money';
import type { ClaimDecline, DeathCause } from '../../../../shared/names';
import type { WithdrawalReason } from '../../../engine/model/ledger';
import type { AnnuityForm } from '../../../engine/model/terms';
import { LocalDateScalar, RateScalar, WonScalar } from '../../../platform';
import { AnnuityFormEnum } from '../../../pricing/catalog/graphql/enum-types';
import {
  ClaimDeclineEnum,
  DeathCauseEnum,
  type Frequency,
  FrequencyEnum,
  WithdrawalReasonEnum,
} from './action-kind-types';

@InputType({ description: 'A payment of base premiums.' })
export class PayPremiumInput {
  @Field(() => Int, {
    description: 'How many monthly premiums, oldest unpaid first; those not yet due are prepaid.',
  })
  months!: number;
}

@InputType({ description: 'A transaction that needs only an amount.' })
export class AmountInput {
  @Field(() => WonScalar, { description: 'The amount.' })
  amount!: Won;
}

@InputType({ description: 'A 중도인출.' })
export class WithdrawInput {
  @Field(() => WonScalar, { description: 'What the customer receives. Any fee comes on top.' })
  amount!: Won;

  @Field(() => WithdrawalReasonEnum, {
    nullable: true,
    description: 'Matters for money-plan alone. Default OTHER.',
  })
  reason?: WithdrawalReason;
}

@InputType({ description: 'A request for 생활자금인출.' })
export class LivingFundInput {
  @Field(() => FrequencyEnum, { description: 'How often it is paid.' })
  frequency!: Frequency;

  @Field(() => Boolean, { nullable: true, description: 'Payments stay unclaimed and earn interest.' })
  accumulate?: boolean;
}

@InputType({ description: 'A 납입최고.' })
export class NoticeArrearsInput {
  @Field(() => LocalDateScalar, {
    nullable: true,
    description: 'The last day to pay. Default: the earliest that is allowed.',
  })
  graceEnds?: LocalDate;
}

@InputType({ description: 'A 청약철회.' })
export class CoolingOffInput {
  @Field(() => LocalDateScalar, {
    nullable: true,
    description: 'When the 보험증권 arrived. Without it, only the 30 days from applying bind.',
  })
  policyReceivedOn?: LocalDate;
}

@InputType({ description: 'A death claim.' })
export class ClaimDeathInput {
  @Field(() => Boolean, { nullable: true, description: 'By accident (재해), which some riders need.' })
  accidental?: boolean;

  @Field(() => DeathCauseEnum, { nullable: true, description: 'It must be known before the claim is paid.' })
  cause?: DeathCause;

  @Field(() => ClaimDeclineEnum, { nullable: true, description: 'Declines the benefit. Admins only.' })
  declined?: ClaimDecline;

  @Field(() => String, { nullable: true, description: 'With `declined`: why, in at most 200 characters.' })
  explanation?: string;

  @Field(() => LocalDateScalar, {
    nullable: true,
    description: 'With NON_DISCLOSURE: when the company found out.',
  })
  foundOn?: LocalDate;
}

@InputType({ description: 'An ending for 계약 전 알릴 의무 위반.' })
export class NonDisclosureInput {
  @Field(() => LocalDateScalar, { description: 'When the company found out.' })
  foundOn!: LocalDate;

  @Field(() => String, { description: 'What was not told, in at most 200 characters.' })
  explanation!: string;
}

@InputType({ description: 'How an annuity is to be paid.' })
class PayoutInput {
  @Field(() => AnnuityFormEnum, { description: 'The form of payment.' })
  form!: AnnuityForm;

  @Field(() => Int, { nullable: true, description: 'Years guaranteed (LIFE) or paid (CERTAIN). Default 10.' })
  years?: number;
}

@InputType({ description: 'A new choice for an annuity that has not started.' })
export class ChangeAnnuityInput extends PayoutInput {
  @Field(() => RateScalar, { nullable: true, description: '노후행복자금 선택비율. Default: unchanged.' })
  reserveRatio?: Rate;
}

@InputType({ description: 'A conversion to an annuity rider.' })
export class ConvertInput extends PayoutInput {
  @Field(() => ID, { description: "One of the allowance's `options`." })
  rider!: string;

  @Field(() => RateScalar, {
    nullable: true,
    description: 'The part to convert, where the rider allows less than all. Default 1.',
  })
  share?: Rate;
}

@InputType({ description: 'A consent, or its withdrawal.' })
export class ConsentInput {
  @Field(() => Boolean, { description: 'False withdraws it.' })
  consent!: boolean;
}

@InputType({ description: 'The choice of 연동이율.' })
export class ChooseIndexInput {
  @Field(() => Boolean, { description: 'True for the index, false for the 공시이율.' })
  linked!: boolean;

  @Field(() => Int, {
    nullable: true,
    description: "One of the allowance's `options`: an announced participation rate, from 0. Default 0.",
  })
  participationOption?: number;
}

@InputType({ description: 'A day of each month.' })
export class DayOfMonthInput {
  @Field(() => Int, { description: '1 to 31. A month that lacks it uses its last day.' })
  day!: number;
}

@InputType({ description: "The company's refusal of a request." })
export class DeclineInput {
  @Field(() => String, { description: 'Why, as the customer will read it, in at most 200 characters.' })
  explanation!: string;
}

@InputType({ description: 'A claim under a rider that pays while the insured lives.' })
export class ClaimRiderInput {
  @Field(() => ID, { description: "One of the allowance's `options`." })
  rider!: string;

  @Field(() => Int, { nullable: true, description: 'For a stay in hospital: its days, the first included.' })
  days?: number;

  @Field(() => RateScalar, { nullable: true, description: 'For an injury: the 장해지급률.' })
  disabilityRate?: Rate;
}
