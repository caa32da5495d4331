import { Field, ID, Int, ObjectType } from 'type-graphql';
import type { LocalDate } from '../../../../shared/dates';
import type { Rate, Won } from '../../../../shared/money';
import type { ClaimDecline, DeathCause } from '../../../../shared/names';
import type { Violation } from '../../../../shared/violations';
import type { ActionKind, Allowance, Receipt, WithdrawalReason } from '../../../engine/model/ledger';
import type { RiderEvent } from '../../../engine/model/basis';
import type { AnnuityForm } from '../../../engine/model/terms';
import { defineEnum, LocalDateScalar, RateScalar, ViolationType, WonScalar } from '../../../platform';
import { AnnuityFormEnum } from '../../../pricing/catalog/graphql/enum-types';
import {
  ActionKindEnum,
  ClaimDeclineEnum,
  DeathCauseEnum,
  type Frequency,
  FrequencyEnum,
  WithdrawalReasonEnum,
} from './action-kind-types';

@ObjectType('Action', {
  description: 'What was done: its kind, and the details that were given for it in `ActionInput`.',
  simpleResolvers: true,
})
export class ActionType {
  @Field(() => ActionKindEnum, { description: 'The kind.' })
  kind!: ActionKind;

  @Field(() => WonScalar, { nullable: true, description: 'For every kind that takes an amount.' })
  amount?: Won;

  @Field(() => Int, { nullable: true, description: 'For payPremium.' })
  months?: number;

  @Field(() => WithdrawalReasonEnum, { nullable: true, description: 'For withdraw.' })
  reason?: WithdrawalReason;

  @Field(() => FrequencyEnum, { nullable: true, description: 'For startLivingFund.' })
  frequency?: Frequency;

  @Field(() => Boolean, { nullable: true, description: 'For startLivingFund.' })
  accumulate?: boolean;

  @Field(() => LocalDateScalar, { nullable: true, description: 'For noticeArrears.' })
  graceEnds?: LocalDate;

  @Field(() => LocalDateScalar, { nullable: true, description: 'For withdrawApplication.' })
  policyReceivedOn?: LocalDate;

  @Field(() => Boolean, { nullable: true, description: 'For claimDeath.' })
  accidental?: boolean;

  @Field(() => DeathCauseEnum, {
    nullable: true,
    description: 'For claimDeath. In a ledger, only admins see it.',
  })
  cause?: DeathCause;

  @Field(() => ClaimDeclineEnum, { nullable: true, description: 'For claimDeath.' })
  declined?: ClaimDecline;

  @Field(() => LocalDateScalar, { nullable: true, description: 'For claimDeath and endForNonDisclosure.' })
  foundOn?: LocalDate;

  @Field(() => AnnuityFormEnum, { nullable: true, description: 'For changeAnnuity and convert.' })
  form?: AnnuityForm;

  @Field(() => Int, { nullable: true, description: 'For changeAnnuity and convert.' })
  years?: number;

  @Field(() => RateScalar, { nullable: true, description: 'For changeAnnuity.' })
  reserveRatio?: Rate;

  @Field(() => ID, { nullable: true, description: 'For convert and claimRider.' })
  rider?: string;

  @Field(() => RateScalar, { nullable: true, description: 'For convert.' })
  share?: Rate;

  @Field(() => Boolean, { nullable: true, description: 'For consentToHealthcare.' })
  consent?: boolean;

  @Field(() => Boolean, { nullable: true, description: 'For chooseIndex.' })
  linked?: boolean;

  @Field(() => Int, { nullable: true, description: 'For chooseIndex.' })
  participationOption?: number;

  @Field(() => Int, { nullable: true, description: 'For setRegularTopUpDay.' })
  day?: number;

  @Field(() => String, {
    nullable: true,
    description: 'For declineReduction; to admins, for endForNonDisclosure and a declined claimDeath too.',
  })
  explanation?: string;

  @Field(() => Int, { nullable: true, description: 'For claimRider.' })
  days?: number;

  @Field(() => RateScalar, { nullable: true, description: 'For claimRider.' })
  disabilityRate?: Rate;
}

@ObjectType('ReceiptItem', {
  description: 'One part of the cash that a transaction moves.',
  simpleResolvers: true,
})
export class ReceiptItemType {
  @Field(() => String, { description: 'What it is, in Korean.' })
  label!: string;

  @Field(() => WonScalar, { description: 'A deduction is negative.' })
  amount!: Won;

  @Field(() => String, { nullable: true, description: 'The filed clause behind it.' })
  clause?: string;
}

@ObjectType('Receipt', { description: 'The cash that a transaction moves.', simpleResolvers: true })
export class ReceiptType implements Receipt {
  @Field(() => WonScalar, { description: 'From the customer.' })
  received!: Won;

  @Field(() => WonScalar, { description: 'To the customer or beneficiary.' })
  paidOut!: Won;

  @Field(() => [ReceiptItemType], { description: 'They add up to the cash moved.' })
  items!: ReceiptItemType[];
}

const RiderEventEnum = defineEnum<RiderEvent>('RiderEvent', 'What a rider pays on while the insured lives.', {
  disability: 'An injury. The claim gives `disabilityRate`.',
  hospitalStay: 'A stay in hospital. The claim gives `days`.',
  diagnosis: 'A diagnosis, once.',
});

@ObjectType('AllowanceOption', {
  description: 'One thing that a transaction may choose.',
  simpleResolvers: true,
})
export class AllowanceOptionType {
  @Field(() => ID, { description: "For the action's `rider`, `reason` or `participationOption`." })
  code!: string;

  @Field(() => String, { description: 'Its Korean name.' })
  name!: string;

  @Field(() => RiderEventEnum, { nullable: true, description: 'For claimRider, in `Contract.allowances`.' })
  paysOn?: RiderEvent;

  @Field(() => String, {
    nullable: true,
    description: 'With `paysOn`, in Korean: what the rider pays.',
  })
  benefit?: string;

  @Field(() => Boolean, {
    nullable: true,
    description: "With `paysOn`: whether the benefit is the basis's assumption, not the insurer's.",
  })
  isBenefitAssumed?: boolean;
}

@ObjectType('Allowance', {
  description: 'What one kind of transaction may do on a day, or why it may not.',
  simpleResolvers: true,
})
export class AllowanceType implements Allowance {
  @Field(() => ActionKindEnum, { description: 'The kind.' })
  kind!: ActionKind;

  @Field(() => String, { description: 'Its Korean name.' })
  label!: string;

  @Field(() => ViolationType, { nullable: true, description: 'Set when nothing is allowed.' })
  refusal?: Violation;

  @Field(() => String, { nullable: true, description: 'The clause that binds.' })
  clause?: string;

  @Field(() => String, { nullable: true, description: 'Korean: what the binding limit is.' })
  reason?: string;

  @Field(() => WonScalar, { nullable: true, description: 'The least amount.' })
  min?: Won;

  @Field(() => WonScalar, {
    nullable: true,
    description: 'The most. It equals `min` where the amount is not chosen.',
  })
  max?: Won;

  @Field(() => WonScalar, { nullable: true, description: 'Amounts are multiples of this.' })
  step?: Won;

  @Field(() => Int, { nullable: true, description: 'For payPremium: the most premiums.' })
  maxMonths?: number;

  @Field(() => LocalDateScalar, {
    nullable: true,
    description: 'The last day on which it is open, where a deadline applies.',
  })
  until?: LocalDate;

  @Field(() => [AllowanceOptionType], {
    nullable: true,
    description:
      'What is open: riders for convert and claimRider, reasons for withdraw, and announced 참여율 for chooseIndex.',
  })
  options?: AllowanceOptionType[];
}
