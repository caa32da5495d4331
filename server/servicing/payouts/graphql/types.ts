import { Field, ID, Int, ObjectType } from 'type-graphql';
import type { LocalDate } from '../../../../shared/dates';
import type { Won } from '../../../../shared/money';
import type { PayoutKind } from '../../../../shared/names';
import { connectionOf, defineEnum, LocalDateScalar, Payload, WonScalar } from '../../../platform';
import type { ClaimPaper, Payout, PayoutStage } from '../entities';

export type PayoutStatus = 'PENDING' | 'APPROVED' | 'PAID' | 'CANCELLED';

export const PayoutStatusEnum = defineEnum<PayoutStatus>('PayoutStatus', 'Where a payout stands.', {
  PENDING: "It lacks a payee or, where one is needed, a second admin's approval.",
  APPROVED: 'It is ready for a transfer list, or on one.',
  PAID: 'Every payee has been paid, or all of it was set off.',
  CANCELLED: 'It is no longer owed.',
});

export const PayoutStageEnum = defineEnum<PayoutStage>('PayoutStage', 'The next step of a payout.', {
  NEEDS_PAYEE: '`preparePayout`.',
  NEEDS_APPROVAL: '`approvePayout`, by another admin.',
  READY: '`createTransferList`.',
  SENT: '`recordTransfers`.',
  PAID: 'None.',
  CANCELLED: 'None.',
});

const PayoutKindEnum = defineEnum<PayoutKind>('PayoutKind', 'What a payout is for.', {
  WITHDRAWAL: 'A 중도인출, or other money taken from a running contract.',
  LOAN: 'A 보험계약대출.',
  SURRENDER: 'A surrender value, of the whole contract or of a 감액.',
  DEATH: 'What a death claim pays.',
  RIDER: "A rider's benefit.",
  MATURITY: 'A 만기보험금.',
  ANNUITY: 'An annuity or 생활자금.',
  REFUND: 'Premiums that come back.',
  SUSPENSE: '가수금 that goes back.',
});

@ObjectType('Payee', { description: 'One who is paid.' })
export class PayeeType {
  @Field(() => String, { description: 'The holder of the account.' })
  name!: string;

  @Field(() => Int, { description: 'Parts of the whole: 1, 1 and 1 are thirds.' })
  share!: number;

  @Field(() => String, { description: 'The bank.' })
  bank!: string;

  @Field(() => String, { description: 'The account number.' })
  account!: string;

  @Field(() => WonScalar, { description: 'Their part of `net`.' })
  amount!: Won;

  @Field(() => Boolean, { nullable: true, description: 'Whether their transfer has gone through.' })
  isPaid?: boolean | null;
}

@ObjectType('InsuredElsewhere', {
  description: "The policyholder's statement of their savings contracts with other insurers.",
})
export class ElsewhereType {
  @Field(() => WonScalar, {
    nullable: true,
    description: 'All premiums to be paid on those that are not level and monthly.',
  })
  totalPremiums?: Won | null;

  @Field(() => WonScalar, { nullable: true, description: "A year's premiums on those that are." })
  yearlyPremiums?: Won | null;
}

@ObjectType('Payout', { description: 'Money that the company owes or has paid.' })
export class PayoutType {
  @Field(() => ID, { description: 'Identifies it.' })
  id!: string;

  @Field(() => PayoutKindEnum, { description: 'What it is for.' })
  kind!: PayoutKind;

  @Field(() => Boolean, { description: 'Whether it makes up for too little paid before.' })
  isAdjustment!: boolean;

  @Field(() => PayoutStageEnum, { description: 'Its next step.' })
  stage!: PayoutStage;

  @Field(() => Int, { description: 'Rises with each change of amount or payee.' })
  revision!: number;

  @Field(() => LocalDateScalar, {
    description: 'The day of its transaction, or on which it was found to be owed.',
  })
  arisenOn!: LocalDate;

  @Field(() => LocalDateScalar, {
    nullable: true,
    description: 'When it was asked for, with all papers. Null while a maturity or annuity is unclaimed.',
  })
  claimedOn?: LocalDate | null;

  @Field(() => Boolean, { description: 'Whether an inquiry puts the due day off.' })
  hasInquiry!: boolean;

  @Field(() => LocalDateScalar, { nullable: true, description: 'The last day to pay without late interest.' })
  dueOn?: LocalDate | null;

  @Field(() => LocalDateScalar, { nullable: true, description: 'When its last transfer went through.' })
  paidOn?: LocalDate | null;
}

export const PayoutConnection = connectionOf('Payout', () => PayoutType);

@ObjectType({ description: 'The outcome of a change to a payout.' })
export class PayoutPayload extends Payload {
  @Field(() => PayoutType, { nullable: true, description: 'As it now stands. Null when refused.' })
  payout?: Payout | null;
}

@ObjectType({ description: 'What a transaction would come to in the hand.' })
export class PayoutEstimate {
  @Field(() => PayoutType, {
    description: 'The payout that it would make, if paid today. Its id means nothing.',
  })
  payout!: Payout;

  @Field(() => WonScalar, { description: 'Later premiums that would be refunded beside it.' })
  refund!: Won;
}

@ObjectType('Milestone', { description: 'A day ahead on which a contract that is kept becomes worth more.' })
export class MilestoneType {
  @Field(() => LocalDateScalar, { description: 'The day.' })
  date!: LocalDate;

  @Field(() => String, { description: 'Korean: what happens then.' })
  label!: string;

  @Field(() => WonScalar, {
    description: 'Before loans and tax, at the latest 공시이율 and with no index interest.',
  })
  surrenderValue!: Won;

  @Field(() => WonScalar, { description: 'Still to pay until then.' })
  morePremiums!: Won;
}

@ObjectType('ClaimPaper', { description: 'A scan that supports a claim.' })
export class ClaimPaperType {
  @Field(() => ID, { description: 'Identifies it.' })
  id!: string;

  @Field(() => String, { description: 'What it is.' })
  title!: string;

  @Field(() => LocalDateScalar, { description: 'When it was attached.' })
  addedOn!: LocalDate;
}

@ObjectType({ description: 'The outcome of attaching a paper.' })
export class ClaimPaperPayload extends Payload {
  @Field(() => ClaimPaperType, { nullable: true, description: 'Null when refused.' })
  paper?: ClaimPaper | null;
}
