import { Ctx, Field, ID, ObjectType, Root } from 'type-graphql';
import type { ContractStatus } from '../../../../shared/contract-status';
import type { LocalDate } from '../../../../shared/dates';
import {
  ActorType,
  type Context,
  defineEnum,
  type Instant,
  InstantScalar,
  loadActor,
  LocalDateScalar,
} from '../../../platform';
import type { ContractEvent } from '../entities';
import { labelOf } from '../history';
import type { ContractEventKind } from '../model';
import { ContractStatusEnum } from './contract-types';

const ContractEventKindEnum = defineEnum<ContractEventKind>(
  'ContractEventKind',
  'What happened to a contract.',
  {
    SUBMITTED: 'It was applied for.',
    RESUBMITTED: 'It was corrected and submitted again.',
    APPROVED: 'It was approved and issued.',
    REJECTED: 'It was declined.',
    RETURNED: 'It was sent back for correction.',
    WITHDRAWN: 'The application was taken back.',
    STATUS_CHANGED: 'The issued contract changed status.',
  },
);

@ObjectType('ContractEvent', { description: "One step in a contract's history." })
export class ContractEventType {
  @Field(() => ID, { description: 'Identifies the step.' })
  id!: string;

  @Field(() => ContractEventKindEnum, { description: 'What happened.' })
  kind!: ContractEventKind;

  @Field(() => ContractStatusEnum, { description: 'The status that it led to.' })
  status!: ContractStatus;

  @Field(() => LocalDateScalar, { description: 'The business date on which it took effect.' })
  date!: LocalDate;

  @Field(() => InstantScalar, { description: 'When it was recorded, in real time.' })
  at!: Instant;

  @Field(() => String, { nullable: true, description: 'The reason or note that came with it.' })
  note?: string;

  @Field(() => String, { description: 'What happened, in Korean.' })
  label(@Root() event: ContractEvent): string {
    return labelOf(event);
  }

  @Field(() => ActorType, { description: 'Who did it.' })
  actor(@Ctx() ctx: Context, @Root() event: ContractEvent): Promise<ActorType> {
    return loadActor(ctx, event.actorId);
  }
}
