import { Field, ID, InputType, ObjectType } from 'type-graphql';
import type { LocalDate } from '../../../../shared/dates';
import type { Won } from '../../../../shared/money';
import { connectionOf, defineEnum, LocalDateScalar, WonScalar } from '../../../platform';
import type { HoldReason } from '../../cash/entities';
import type { Contract } from '../../contracts/entities';
import { ContractType } from '../../contracts/graphql/contract-types';

const HoldReasonEnum = defineEnum<HoldReason>('HoldReason', 'Why money waits as 가수금.', {
  MISFIT: 'It fitted no premium or no contract. On a contract, the cycle applies it to arrears.',
  REVERSAL: 'The entry that it paid for was reversed. Only an admin uses it.',
  DOUBT: 'It may have been recorded twice. Only an admin uses it.',
});

@ObjectType('Deposit', { description: 'Money that came in and waits as 가수금.' })
export class DepositType {
  @Field(() => ID, { description: 'Identifies it.' })
  id!: string;

  @Field(() => LocalDateScalar, { description: 'When it came.' })
  date!: LocalDate;

  @Field(() => WonScalar, { description: 'What came.' })
  amount!: Won;

  @Field(() => WonScalar, { description: 'What still waits.' })
  balance!: Won;

  @Field(() => String, { description: 'The payer and memo, as the bank gave them.' })
  payer!: string;

  @Field(() => HoldReasonEnum, { nullable: true, description: 'Why it waits.' })
  heldFor?: HoldReason | null;

  @Field(() => String, { nullable: true, description: 'The same in Korean.' })
  note?: string | null;
}

export const DepositConnection = connectionOf('Deposit', () => DepositType);

@ObjectType({ description: 'A contract that a deposit may be for.' })
export class DepositSuggestion {
  @Field(() => ContractType, { description: 'The contract.' })
  contract!: Contract;

  @Field(() => String, { description: 'Korean: why.' })
  reason!: string;
}

@InputType({ description: 'Money that came outside a bank file.' })
export class RecordDepositInput {
  @Field(() => ID, { description: 'An approved contract.' })
  contractId!: string;

  @Field(() => LocalDateScalar, { description: 'When it came.' })
  date!: LocalDate;

  @Field(() => WonScalar, { description: 'How much.' })
  amount!: Won;

  @Field(() => String, { description: 'A repeat with the same key changes nothing more.' })
  idempotencyKey!: string;
}

@InputType({ description: 'A part of a deposit.' })
class DepositPartInput {
  @Field(() => ID, { description: 'An approved contract.' })
  contractId!: string;

  @Field(() => WonScalar, { description: 'How much goes to it.' })
  amount!: Won;
}

@InputType({ description: 'Moves 가수금 to one contract, or splits it.' })
export class AssignDepositInput {
  @Field(() => ID, { description: 'The deposit.' })
  depositId!: string;

  @Field(() => [DepositPartInput], { description: 'What they leave stays where it is.' })
  parts!: DepositPartInput[];

  @Field(() => String, { description: 'A repeat with the same key changes nothing more.' })
  idempotencyKey!: string;
}

@InputType({ description: 'Gives 가수금 back.' })
export class RefundDepositInput {
  @Field(() => ID, { description: 'The deposit.' })
  depositId!: string;

  @Field(() => WonScalar, { description: 'How much of it.' })
  amount!: Won;

  @Field(() => String, { description: 'A repeat with the same key changes nothing more.' })
  idempotencyKey!: string;
}

@InputType({ description: 'Takes 가수금 off the book with no payment.' })
export class VoidDepositInput extends RefundDepositInput {
  @Field(() => String, { description: 'Why.' })
  reason!: string;
}
