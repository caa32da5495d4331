import { Arg, Args, Ctx, FieldResolver, Query, Resolver, Root } from 'type-graphql';
import { ActorType, Allow, type Context, loadActor, type Page, PageArgs } from '../../index';
import type { AuditEntry } from '../entities';
import { listAuditEntries, listSubjectTypes } from '../service';
import { AuditEntryConnection, AuditEntryType, AuditFilterInput } from './types';

@Resolver(() => AuditEntryType)
export class AuditResolver {
  @Allow('ADMIN')
  @Query(() => AuditEntryConnection, { description: 'The audit trail, newest first.' })
  auditEntries(
    @Ctx() ctx: Context,
    @Args(() => PageArgs) page: PageArgs,
    @Arg('filter', () => AuditFilterInput, { nullable: true, description: 'Which entries.' })
    filter?: AuditFilterInput,
  ): Promise<Page<AuditEntry>> {
    return listAuditEntries(ctx, page, filter);
  }

  @Allow('ADMIN')
  @Query(() => [String], { description: 'The kinds of record that the audit trail has entries for.' })
  auditSubjectTypes(@Ctx() ctx: Context): Promise<string[]> {
    return listSubjectTypes(ctx);
  }

  @FieldResolver(() => ActorType, { description: 'Who did it.' })
  actor(@Ctx() ctx: Context, @Root() entry: AuditEntry): Promise<ActorType> {
    return loadActor(ctx, entry.actorId);
  }

  @FieldResolver(() => String, { nullable: true, description: 'What changed, as JSON text.' })
  detail(@Root() entry: AuditEntry): string | null {
    return entry.detail && JSON.stringify(entry.detail);
  }
}
