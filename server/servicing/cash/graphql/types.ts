import { Field, ID, InputType, ObjectType } from 'type-graphql';
import type { LocalDate } from '../../../../shared/dates';
import type { Won } from '../../../../shared/money';
import { connectionOf, defineEnum, LocalDateScalar, Payload, WonScalar } from '../../../platform';
import type { Recovery } from '../entities';
import type { RecoverySettlement } from '../recoveries';

const RecoveryWayEnum = defineEnum<RecoverySettlement['way']>(
  'RecoveryWay',
  'How a sum to recover is settled.',
  {
    RECEIVED: 'The customer has paid it.',
    FROM_SUSPENSE: "From the contract's 가수금.",
    WRITTEN_OFF: 'The company gives it up.',
  },
);

@ObjectType('Recovery', {
  description: 'A sum that was paid or credited, and that the ledger no longer bears out.',
})
export class RecoveryType {
  @Field(() => ID, { description: 'Identifies it.' })
  id!: string;

  @Field(() => String, { description: 'Korean: where it comes from.' })
  label!: string;

  @Field(() => LocalDateScalar, { description: 'When it was found.' })
  arisenOn!: LocalDate;

  @Field(() => WonScalar, { description: 'Without tax that was withheld from it.' })
  amount!: Won;

  @Field(() => WonScalar, { description: 'What is still to recover.' })
  balance!: Won;
}

export const RecoveryConnection = connectionOf('Recovery', () => RecoveryType);

@ObjectType({ description: 'The outcome of settling a sum to recover.' })
export class RecoveryPayload extends Payload {
  @Field(() => RecoveryType, { nullable: true, description: 'Null when refused.' })
  recovery?: Recovery | null;
}

@InputType({ description: 'Settles all or part of a sum to recover.' })
export class SettleRecoveryInput {
  @Field(() => ID, { description: 'The sum.' })
  recoveryId!: string;

  @Field(() => RecoveryWayEnum, { description: 'How.' })
  way!: RecoverySettlement['way'];

  @Field(() => WonScalar, { description: 'How much of it.' })
  amount!: Won;

  @Field(() => LocalDateScalar, { nullable: true, description: 'When the money came. Default today.' })
  date?: LocalDate;

  @Field(() => String, { nullable: true, description: 'Needed to write it off.' })
  reason?: string;

  @Field(() => String, { description: 'A repeat with the same key changes nothing more.' })
  idempotencyKey!: string;
}
