import { Field, Int, ObjectType } from 'type-graphql';
import type { LocalDate } from '../../../../shared/dates';
import type { Won } from '../../../../shared/money';
import type {
  AnnuityInPayment,
  IndexStanding,
  PolicyStatus,
  ReductionRequest,
  Valuation,
} from '../../../engine/model/ledger';
import type { AnnuityForm } from '../../../engine/model/terms';
import { LocalDateScalar, WonScalar } from '../../../platform';
import { AnnuityFormEnum } from '../../../pricing/catalog/graphql/enum-types';
import { ContractStatusEnum } from '../../contracts/graphql/contract-types';
import { type Frequency, FrequencyEnum } from './action-kind-types';

@ObjectType('AnnuityInPayment', { description: 'An annuity that has started.', simpleResolvers: true })
class AnnuityInPaymentType implements AnnuityInPayment {
  @Field(() => AnnuityFormEnum, { description: 'The form of payment.' })
  form!: AnnuityForm;

  @Field(() => LocalDateScalar, { description: 'The day of the first payment.' })
  startDate!: LocalDate;

  @Field(() => WonScalar, {
    description: 'The latest payment. Each is worked out afresh at the rate of its day.',
  })
  yearlyAmount!: Won;

  @Field(() => Int, { description: 'How many payments have fallen due.' })
  paymentsMade!: number;

  @Field(() => LocalDateScalar, { nullable: true, description: 'Null after the last.' })
  nextPaymentDate?: LocalDate;
}

@ObjectType('IndexStanding', {
  description: 'Where a contract stands in its 주가지수연동기간.',
  simpleResolvers: true,
})
export class IndexStandingType implements IndexStanding {
  @Field(() => Boolean, { description: 'Whether this evaluation year follows the index.' })
  linked!: boolean;

  @Field(() => LocalDateScalar, { description: 'The last day of the index period.' })
  periodEnds!: LocalDate;

  @Field(() => LocalDateScalar, {
    nullable: true,
    description: 'The last day to choose for the next evaluation year.',
  })
  choiceDeadline?: LocalDate;

  @Field(() => WonScalar, {
    nullable: true,
    description:
      'Index interest of a year that has ended before its payment day. The surrender value and death benefit include it. Null while a close or announcement for it is lacking, and they then leave it out.',
  })
  earnedInterest?: Won;
}

@ObjectType('ReductionRequest', {
  description: 'A request for a 감액 that awaits its answer.',
  simpleResolvers: true,
})
class ReductionRequestType implements ReductionRequest {
  @Field(() => WonScalar, { description: 'The base premium asked for.' })
  amount!: Won;

  @Field(() => LocalDateScalar, { description: 'When it came.' })
  requestedOn!: LocalDate;

  @Field(() => LocalDateScalar, { description: 'The last day for the answer. Silence is no consent.' })
  answerBy!: LocalDate;
}

@ObjectType('Valuation', {
  description: "A contract on one day, after that day's transactions.",
  simpleResolvers: true,
})
export class ValuationType implements Valuation {
  @Field(() => LocalDateScalar, { description: 'The day.' })
  asOf!: LocalDate;

  @Field(() => ContractStatusEnum, { description: 'Its status on that day.' })
  status!: PolicyStatus;

  @Field(() => LocalDateScalar, { description: 'When it took that status.' })
  statusSince!: LocalDate;

  @Field(() => WonScalar, { description: 'Before discount, and after any 감액.' })
  basePremium!: Won;

  @Field(() => WonScalar, { description: 'One premium, after discount and with riders.' })
  premiumPayable!: Won;

  @Field(() => WonScalar, { description: '보험가입금액, after any 감액.' })
  sumInsured!: Won;

  @Field(() => WonScalar, {
    description: 'Base premiums after discount, prepaid ones included, plus top-ups.',
  })
  premiumsPaid!: Won;

  @Field(() => WonScalar, { description: 'Withdrawals to date, without fees.' })
  withdrawn!: Won;

  @Field(() => WonScalar, {
    description: 'The surrender value that 감액 and part conversions have released.',
  })
  partSurrendered!: Won;

  @Field(() => WonScalar, { description: '계약자적립액.' })
  accountValue!: Won;

  @Field(() => WonScalar, { description: 'Before loans are netted.' })
  surrenderValue!: Won;

  @Field(() => WonScalar, { description: 'Loans owed, with interest.' })
  loanBalance!: Won;

  @Field(() => WonScalar, { description: 'What the main contract pays on death, before loans are netted.' })
  deathBenefit!: Won;

  @Field(() => WonScalar, { description: 'Prepaid premiums with their interest. Outside the account value.' })
  prepaidBalance!: Won;

  @Field(() => WonScalar, { description: '생활자금 left unclaimed, with interest.' })
  unclaimedLivingFund!: Won;

  @Field(() => WonScalar, { description: 'Fallen due and not yet paid out.' })
  benefitsDue!: Won;

  @Field(() => Int, { description: 'Base premiums paid, prepaid or waived.' })
  paidMonths!: number;

  @Field(() => Int, { description: 'Premiums still unpaid after the first business day from their due day.' })
  overdueMonths!: number;

  @Field(() => LocalDateScalar, { nullable: true, description: 'Due date of the oldest unpaid premium.' })
  nextPremiumDate?: LocalDate;

  @Field(() => LocalDateScalar, {
    nullable: true,
    description: 'The last day to pay under a running 납입최고.',
  })
  graceEnds?: LocalDate;

  @Field(() => WonScalar, {
    description:
      'Once paid up: what must come in, as a top-up or a repayment, to meet the 월대체보험료 of the last monthiversary or a running 납입최고.',
  })
  unmetDeductions!: Won;

  @Field(() => LocalDateScalar, {
    nullable: true,
    description: 'Maturity or annuity start. Null for whole life.',
  })
  endDate?: LocalDate;

  @Field(() => WonScalar, { nullable: true, description: 'The 월정기 추가납입 asked for.' })
  regularTopUp?: Won;

  @Field(() => Int, { nullable: true, description: "The customer's own day for it, after the pay period." })
  regularTopUpDay?: number;

  @Field(() => ReductionRequestType, { nullable: true, description: 'Set until the company answers.' })
  reductionRequest?: ReductionRequest;

  @Field(() => FrequencyEnum, { nullable: true, description: 'Set while 생활자금인출 runs.' })
  livingFundFrequency?: Frequency;

  @Field(() => Boolean, { description: 'Whether 납입면제 applies.' })
  premiumsWaived!: boolean;

  @Field(() => Boolean, { description: 'Consent to the 헬스케어골드서비스.' })
  healthcareConsent!: boolean;

  @Field(() => Boolean, { description: 'Whether it has the 미래의료기술선택특약.' })
  futureMedicalRider!: boolean;

  @Field(() => [AnnuityInPaymentType], { description: 'Its own annuity, and any from conversions.' })
  annuities!: AnnuityInPayment[];

  @Field(() => IndexStandingType, { nullable: true, description: 'Set while an index period runs.' })
  index?: IndexStandingType;

  @Field(() => Boolean, { description: 'Whether the sample rate has stood in for an unpublished 공시이율.' })
  restsOnSampleRate!: boolean;
}
