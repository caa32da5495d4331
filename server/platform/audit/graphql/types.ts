import { Field, ID, InputType, ObjectType } from 'type-graphql';
import type { LocalDate } from '../../../../shared/dates';
import { connectionOf, type Instant, InstantScalar, LocalDateScalar } from '../../index';
import type { AuditFilter } from '../service';

@ObjectType('AuditEntry', {
  description: 'One change, or one reading of a signed document. Entries never change.',
})
export class AuditEntryType {
  @Field(() => ID, { description: 'Identifies the entry.' })
  id!: string;

  @Field(() => InstantScalar, { description: 'When it happened, in real time.' })
  at!: Instant;

  @Field(() => String, { description: 'What was done, such as "contract.approve".' })
  action!: string;

  @Field(() => String, { description: 'The kind of record, such as "contract".' })
  subjectType!: string;

  @Field(() => ID, { description: 'The record.' })
  subjectId!: string;

  @Field(() => String, { description: 'What was done, in one Korean line.' })
  summary!: string;

  @Field(() => ID, { nullable: true, description: 'The API key used, if any.' })
  keyId?: string;

  @Field(() => String, {
    nullable: true,
    description: 'The X-Request-Id of the request, which the log carries too.',
  })
  requestId?: string;
}

export const AuditEntryConnection = connectionOf('AuditEntry', () => AuditEntryType);

@InputType('AuditFilter', { description: 'Narrows the audit trail. All given conditions must hold.' })
export class AuditFilterInput implements AuditFilter {
  @Field(() => String, {
    nullable: true,
    description: "Part of the summary, action, record id, request id or actor's name.",
  })
  search?: string;

  @Field(() => String, { nullable: true, description: 'Exactly this action.' })
  action?: string;

  @Field(() => String, { nullable: true, description: 'Only this kind of record.' })
  subjectType?: string;

  @Field(() => ID, { nullable: true, description: 'Only this record.' })
  subjectId?: string;

  @Field(() => ID, { nullable: true, description: 'Only what this user did.' })
  actorId?: string;

  @Field(() => LocalDateScalar, { nullable: true, description: 'The first day, in Seoul.' })
  from?: LocalDate;

  @Field(() => LocalDateScalar, { nullable: true, description: 'The last day, in Seoul.' })
  to?: LocalDate;
}
