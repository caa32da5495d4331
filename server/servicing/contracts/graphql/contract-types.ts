import { Field, ID, InputType, Int, ObjectType } from 'type-graphql';
import type { ContractStatus } from '../../../../shared/contract-status';
import type { LocalDate } from '../../../../shared/dates';
import type { Won } from '../../../../shared/money';
import type { SalesChannel } from '../../../../shared/names';
import type { Terms } from '../../../engine/model/terms';
import {
  connectionOf,
  defineEnum,
  type Instant,
  InstantScalar,
  LocalDateScalar,
  Payload,
  SalesChannelEnum,
  WonScalar,
} from '../../../platform';
import { TermsType } from '../../../sales/quotes/graphql/types';
import type { Contract } from '../entities';
import type { ContractFilter, ContractOrder } from '../listing';
import type { Parties } from '../model';
import { PartiesType } from './party-types';

export const ContractStatusEnum = defineEnum<ContractStatus>(
  'ContractStatus',
  'Where an application or contract stands.',
  {
    APPLIED: 'Submitted and waiting for review.',
    RETURNED: 'Sent back to the agent for correction.',
    REJECTED: 'Declined in review.',
    WITHDRAWN: 'Taken back before a decision; never issued.',
    IN_FORCE: 'Issued and giving cover.',
    LAPSED: '실효: ended for arrears, and may be reinstated.',
    IN_ANNUITY: 'Paying its annuity.',
    CONVERTED: 'Converted in full to an annuity rider.',
    CANCELLED: 'Issued, then undone by 청약철회 or 품질보증해지.',
    SURRENDERED: 'Surrendered.',
    MATURED: 'Reached maturity.',
    DEATH_CLAIMED: 'Ended by the death of the insured.',
  },
);

export const ContractOrderEnum = defineEnum<ContractOrder>(
  'ContractOrder',
  'The order of a list of contracts: by application, or by the number or contract date that it is filtered on.',
  {
    NEWEST: 'The latest application first.',
    OLDEST: 'The earliest application first, as a queue is worked.',
  },
);

@ObjectType('Contract', { description: 'An application, and the contract that it becomes on approval.' })
export class ContractType {
  @Field(() => ID, { description: 'Identifies the record for its whole life.' })
  id!: string;

  @Field(() => String, { description: 'The 증권번호 once approved, and the application number until then.' })
  number!: string;

  @Field(() => String, { description: 'The 청약번호, given at submission.' })
  applicationNumber!: string;

  @Field(() => String, { nullable: true, description: "Its owner's own reference, such as an order number." })
  reference?: string;

  @Field(() => ContractStatusEnum, { description: 'Where it stands.' })
  status!: ContractStatus;

  @Field(() => Int, { description: 'How many times it has been submitted.' })
  revision!: number;

  @Field(() => TermsType, { description: 'As applied for, with the real contract date.' })
  terms!: Terms;

  @Field(() => PartiesType, { description: 'The people concerned, and their consents.' })
  parties!: Parties;

  @Field(() => Int, { description: 'The version of the basis that it is priced on for life.' })
  basisVersion!: number;

  @Field(() => SalesChannelEnum, {
    nullable: true,
    description: 'How it was sold. Null where the seller has no channel and the product names none.',
  })
  channel?: SalesChannel;

  @Field(() => ID, { description: 'The policyholder in the customer book.' })
  customerId!: string;

  @Field(() => WonScalar, { description: 'One premium, after discount and with riders.' })
  premiumPayable!: Won;

  @Field(() => Int, { description: 'How many premiums were agreed: 1 for a single premium.' })
  premiumCount!: number;

  @Field(() => WonScalar, { description: '보험가입금액.' })
  sumInsured!: Won;

  @Field(() => LocalDateScalar, { description: '계약일.' })
  contractDate!: LocalDate;

  @Field(() => LocalDateScalar, {
    nullable: true,
    description: 'Maturity or annuity start. Null for whole life.',
  })
  endDate?: LocalDate;

  @Field(() => InstantScalar, { description: 'When it was last submitted.' })
  submittedAt!: Instant;

  @Field(() => InstantScalar, { nullable: true, description: 'When that submission was decided.' })
  decidedAt?: Instant;

  @Field(() => LocalDateScalar, { nullable: true, description: 'The day of approval. Null if never issued.' })
  issuedOn?: LocalDate;
}

export const ContractConnection = connectionOf('Contract', () => ContractType);

@ObjectType({ description: 'The outcome of a step in an application.' })
export class ContractPayload extends Payload {
  @Field(() => ContractType, { nullable: true, description: 'As it now stands. Null when refused.' })
  contract?: Contract;
}

@InputType('ContractFilter', { description: 'Narrows a list of contracts. All given conditions must hold.' })
export class ContractFilterInput implements ContractFilter {
  @Field(() => ContractStatusEnum, { nullable: true, description: 'Only this status.' })
  status?: ContractStatus;

  @Field(() => ID, { nullable: true, description: 'Only the product with this code.' })
  product?: string;

  @Field(() => ID, { nullable: true, description: 'Only those of this agent or partner.' })
  agentId?: string;

  @Field(() => ID, { nullable: true, description: 'Only those of this customer.' })
  customerId?: string;

  @Field(() => String, { nullable: true, description: 'Only those with exactly this reference.' })
  reference?: string;

  @Field(() => LocalDateScalar, { nullable: true, description: 'The earliest contract date.' })
  contractDateFrom?: LocalDate;

  @Field(() => LocalDateScalar, { nullable: true, description: 'The latest contract date.' })
  contractDateTo?: LocalDate;

  @Field(() => String, {
    nullable: true,
    description:
      "The start of the policyholder's or insured's name, their given name or 초성, the start of either number, or its serial alone.",
  })
  search?: string;
}
