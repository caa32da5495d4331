import { Arg, Args, Ctx, FieldResolver, ID, Mutation, Query, Resolver, Root } from 'type-graphql';
import {
  Allow,
  type Context,
  COST,
  type Instant,
  InstantScalar,
  type Page,
  PageArgs,
  Payload,
  payloadOf,
} from '../../../platform';
import type { BulkQuote } from '../entities';
import { planNames } from '../export';
import type { ListRow, RowStatus } from '../list-row';
import { readList } from '../read-list';
import { resultsPath } from '../routes';
import { deleteList, expiryOf, findList, listLists, pageOfRows, type Progress, progressOf } from '../service';
import { startBulkQuote } from '../worker';
import {
  BulkQuoteConnection,
  BulkQuotePayload,
  BulkQuoteType,
  ProgressType,
  RowConnection,
  RowStatusEnum,
  RowType,
} from './types';
import { BulkQuotePreview, ListArgs } from './upload-types';

@Resolver(() => BulkQuoteType)
export class BulkQuoteResolver {
  @Allow('AGENT', 'ADMIN')
  @Mutation(() => BulkQuotePayload, {
    complexity: COST.heavy,
    description: 'Reads a customer list and quotes it in the background. Follow it with `bulkQuote`.',
  })
  startBulkQuote(
    @Ctx() ctx: Context,
    @Args(() => ListArgs) { file, ...options }: ListArgs,
  ): Promise<BulkQuotePayload> {
    return startBulkQuote(ctx, file, options);
  }

  @Allow('AGENT', 'ADMIN')
  @Mutation(() => BulkQuotePreview, {
    complexity: COST.heavy,
    description: 'Says how `startBulkQuote` would read a list. It quotes and stores nothing.',
  })
  async previewBulkQuote(
    @Ctx() ctx: Context,
    @Args(() => ListArgs) { file, ...options }: ListArgs,
  ): Promise<BulkQuotePreview> {
    const { rows, ...read } = await readList(ctx, file.content, { ...options, preview: true });
    return { ...read, total: rows.length, unreadable: rows.filter(({ terms }) => !terms).length };
  }

  @Allow('AGENT', 'ADMIN')
  @Mutation(() => Payload, { description: 'Deletes a list now, and stops it if it is running.' })
  deleteBulkQuote(
    @Ctx() ctx: Context,
    @Arg('id', () => ID, { description: 'The list.' }) id: string,
  ): Promise<Payload> {
    return payloadOf(deleteList(ctx, id));
  }

  @Allow('AGENT', 'ADMIN')
  @Query(() => BulkQuoteType, { nullable: true, description: 'One list, if the caller may see it.' })
  bulkQuote(
    @Ctx() ctx: Context,
    @Arg('id', () => ID, { description: 'The list.' }) id: string,
  ): Promise<BulkQuote | null> {
    return findList(ctx, id);
  }

  @Allow('AGENT', 'ADMIN')
  @Query(() => BulkQuoteConnection, { description: "The caller's own lists, newest first." })
  bulkQuotes(@Ctx() ctx: Context, @Args(() => PageArgs) page: PageArgs): Promise<Page<BulkQuote>> {
    return listLists(ctx, page);
  }

  @FieldResolver(() => ProgressType, { description: 'How many rows are done.' })
  progress(@Ctx() ctx: Context, @Root() list: BulkQuote): Promise<Progress> {
    return progressOf(ctx, list);
  }

  @FieldResolver(() => RowConnection, { description: "The customers, in the file's order." })
  rows(
    @Ctx() ctx: Context,
    @Root() list: BulkQuote,
    @Args(() => PageArgs) page: PageArgs,
    @Arg('status', () => RowStatusEnum, { nullable: true, description: 'Only these.' }) status?: RowStatus,
  ): Promise<Page<ListRow>> {
    return pageOfRows(ctx, list, page, status);
  }

  @FieldResolver(() => InstantScalar, { description: 'When it is deleted.' })
  expiresAt(@Root() list: BulkQuote): Instant {
    return expiryOf(list);
  }

  @FieldResolver(() => String, { description: 'Path of the results as CSV; it needs the same credentials.' })
  csvUrl(@Root() list: BulkQuote): string {
    return resultsPath(list.id, 'csv');
  }

  @FieldResolver(() => String, { description: 'Path of the results as xlsx; it needs the same credentials.' })
  xlsxUrl(@Root() list: BulkQuote): string {
    return resultsPath(list.id, 'xlsx');
  }
}

@Resolver(() => RowType)
export class BulkQuoteRowResolver {
  @FieldResolver(() => String, { nullable: true, description: 'The name of the product in `terms`.' })
  productName(@Root() row: ListRow): string | undefined {
    return planNames(row)?.product;
  }

  @FieldResolver(() => String, { nullable: true, description: 'The name of the plan in `terms`.' })
  planName(@Root() row: ListRow): string | undefined {
    return planNames(row)?.plan;
  }
}
