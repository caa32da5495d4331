import { Field, ID, InputType, Int } from 'type-graphql';
import type { LocalDate } from '../../../../shared/dates';
import type { Won } from '../../../../shared/money';
import { FileInput, LocalDateScalar, WonScalar } from '../../../platform';
import { ClaimDeathInput } from '../../ledger/graphql/action-detail-types';
import type { PayoutStage } from '../entities';
import { PayoutStageEnum } from './types';

@InputType('PayoutFilter', { description: 'Narrows the list of payouts.' })
export class PayoutFilterInput {
  @Field(() => [PayoutStageEnum], { nullable: true, description: 'Only these stages.' })
  stages?: PayoutStage[];

  @Field(() => ID, { nullable: true, description: "Only this contract's." })
  contractId?: string;
}

@InputType({ description: 'A payout as it was read.' })
export class PayoutRevisionInput {
  @Field(() => ID, { description: 'The payout.' })
  payoutId!: string;

  @Field(() => Int, { description: 'Its `revision`. Any other than the present one is refused.' })
  revision!: number;
}

@InputType({ description: 'One who is to be paid.' })
class PayeeInput {
  @Field(() => String, { description: 'The holder of the account.' })
  name!: string;

  @Field(() => Int, { description: 'Parts of the whole, from 1.' })
  share!: number;

  @Field(() => String, { description: 'The bank.' })
  bank!: string;

  @Field(() => String, { description: '7 to 20 digits, with or without hyphens.' })
  account!: string;
}

@InputType({ description: "The policyholder's statement of their savings contracts with other insurers." })
class InsuredElsewhereInput {
  @Field(() => WonScalar, {
    nullable: true,
    description: 'All premiums to be paid on those that are not level and monthly.',
  })
  totalPremiums?: Won;

  @Field(() => WonScalar, { nullable: true, description: "A year's premiums on those that are." })
  yearlyPremiums?: Won;
}

@InputType({ description: 'Who is paid, and since when it is claimed.' })
export class PreparePayoutInput extends PayoutRevisionInput {
  @Field(() => [PayeeInput], { description: 'One to twenty.' })
  payees!: PayeeInput[];

  @Field(() => LocalDateScalar, {
    nullable: true,
    description: 'When it was asked for, with all papers. Default: as it is, or else today.',
  })
  claimedOn?: LocalDate;

  @Field(() => Boolean, {
    nullable: true,
    description: 'For a claim: it is then due in 10 business days and not 3.',
  })
  hasInquiry?: boolean;

  @Field(() => InsuredElsewhereInput, {
    nullable: true,
    description: 'Default: as last stated on this contract.',
  })
  elsewhere?: InsuredElsewhereInput;
}

@InputType({ description: 'A payout that must not go out as it is.' })
export class HoldPayoutInput extends PayoutRevisionInput {
  @Field(() => String, { description: 'Why.' })
  reason!: string;
}

@InputType({ description: 'A paper for a death or rider claim.' })
export class AttachClaimPaperInput {
  @Field(() => ID, { description: 'The contract.' })
  contractId!: string;

  @Field(() => String, { description: 'What it is, such as 사망진단서.' })
  title!: string;

  @Field(() => FileInput, { description: 'A PDF, PNG or JPEG.' })
  file!: FileInput;
}

@InputType({ description: 'The facts of a death as they have turned out.' })
export class AssessDeathClaimInput {
  @Field(() => ID, { description: 'A contract with a standing death claim.' })
  contractId!: string;

  @Field(() => LocalDateScalar, { description: 'The day of death.' })
  date!: LocalDate;

  @Field(() => ClaimDeathInput, { description: 'The cause, and any ground to decline.' })
  claim!: ClaimDeathInput;

  @Field(() => String, { description: 'A repeat with the same key changes nothing more.' })
  idempotencyKey!: string;
}
