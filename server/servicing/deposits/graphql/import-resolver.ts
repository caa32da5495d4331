import { Arg, Args, Ctx, FieldResolver, ID, Mutation, Query, Resolver, Root } from 'type-graphql';
import { ActorType, Allow, type Context, COST, loadActor, type Page, PageArgs } from '../../../platform';
import type { BankRow, DepositImport } from '../entities';
import { type DepositReport, importDeposits, listImports, listRowsOf } from '../import';
import {
  BankRowConnection,
  DepositImportConnection,
  DepositImportType,
  DepositReportType,
  ImportDepositsInput,
} from './import-types';

@Resolver(() => DepositImportType)
export class DepositImportResolver {
  @Allow('ADMIN')
  @Mutation(() => DepositReportType, {
    complexity: COST.heavy,
    description: "Records a bank's deposits. A repeated or overlapping file records nothing twice.",
  })
  importReceipts(
    @Ctx() ctx: Context,
    @Arg('input', () => ImportDepositsInput, { description: 'The file.' }) input: ImportDepositsInput,
  ): Promise<DepositReport> {
    return importDeposits(ctx, input.file.content, { ...input, fileName: input.file.name });
  }

  @Allow('ADMIN')
  @Query(() => DepositImportConnection, { description: 'The files that were imported, newest first.' })
  receiptImports(@Ctx() ctx: Context, @Args(() => PageArgs) page: PageArgs): Promise<Page<DepositImport>> {
    return listImports(ctx, page);
  }

  @Allow('ADMIN')
  @Query(() => BankRowConnection, {
    description: 'The deposits that one import was the first to show, in the order of its file.',
  })
  importedReceipts(
    @Ctx() ctx: Context,
    @Arg('importId', () => ID, { description: 'The import.' }) importId: string,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<Page<BankRow>> {
    return listRowsOf(ctx, importId, page);
  }

  @FieldResolver(() => ActorType, { description: 'Who imported it.' })
  importedBy(@Ctx() ctx: Context, @Root() { importedById }: DepositImport): Promise<ActorType> {
    return loadActor(ctx, importedById);
  }
}
