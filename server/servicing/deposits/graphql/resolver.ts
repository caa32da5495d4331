import { Arg, Ctx, Field, ID, InputType, Int, Mutation, ObjectType, Resolver } from 'type-graphql';
import type { LocalDate } from '../../../../shared/dates';
import type { Won } from '../../../../shared/money';
import {
  Allow,
  type Context,
  COST,
  defineEnum,
  FileInput,
  LocalDateScalar,
  Payload,
  WonScalar,
} from '../../../platform';
import {
  ColumnChoiceInput,
  COLUMNS_DESCRIPTION,
  TableReadingType,
} from '../../../platform/tables/graphql/reading-types';
import { MOST_DEPOSITS } from '../file';
import { importDeposits, type DepositReport } from '../import';
import type { DepositLine, DepositStatus } from '../plan';

const DepositStatusEnum = defineEnum<DepositStatus>(
  'BankReceiptStatus',
  'What becomes of a row of receipts.',
  {
    MATCHED: 'It comes to whole premiums, and is posted with the file.',
    ALREADY_POSTED: 'The ledger has had it, so it is passed over.',
    UNMATCHED: 'It cannot be posted, and stops the whole file.',
  },
);

@InputType('ImportReceiptsInput', { description: "A bank's premium receipts, posted whole or not at all." })
class ImportDepositsInput {
  @Field(() => FileInput, {
    description: `CSV or Excel with 증권번호, 입금일, 금액 and optionally 거래번호; ${MOST_DEPOSITS} deposits at most.`,
  })
  file!: FileInput;

  @Field(() => Boolean, { defaultValue: false, description: 'Report what would happen and post nothing.' })
  preview!: boolean;

  @Field(() => [ColumnChoiceInput], { nullable: true, description: COLUMNS_DESCRIPTION })
  columns?: ColumnChoiceInput[];
}

@ObjectType('BankReceiptLine', { description: 'One deposit of the file.', simpleResolvers: true })
class DepositLineType implements DepositLine {
  @Field(() => Int, { description: 'The row of the file, from 1.' })
  row!: number;

  @Field(() => String, { description: 'The 증권번호 as it was read.' })
  contractNumber!: string;

  @Field(() => ID, { nullable: true, description: 'Null where no approved contract has that number.' })
  contractId?: string;

  @Field(() => LocalDateScalar, { description: 'The day of the deposit.' })
  date!: LocalDate;

  @Field(() => WonScalar, { description: 'The amount deposited.' })
  amount!: Won;

  @Field(() => DepositStatusEnum, { description: 'What becomes of it.' })
  status!: DepositStatus;

  @Field(() => String, { description: 'Korean: what it pays for, or why not and what amount would match.' })
  message!: string;
}

@ObjectType('BankReceiptReport', {
  description: 'What an import did or would do. With violations, it did nothing.',
})
class DepositReportType extends Payload implements DepositReport {
  @Field(() => Int, { description: 'How many rows are new and match.' })
  matched!: number;

  @Field(() => Int, { description: 'How many the ledger has had already.' })
  alreadyPosted!: number;

  @Field(() => Int, { description: 'How many cannot be posted.' })
  unmatched!: number;

  @Field(() => WonScalar, { description: 'The total of the matched rows.' })
  matchedAmount!: Won;

  @Field(() => [DepositLineType], {
    description: 'Every deposit: unmatched ones, matched ones, then the rest.',
  })
  lines!: DepositLine[];

  @Field(() => TableReadingType, { nullable: true, description: 'Null where no table was found.' })
  reading?: TableReadingType;
}

@Resolver()
export class DepositsResolver {
  @Allow('ADMIN')
  @Mutation(() => DepositReportType, {
    complexity: COST.heavy,
    description: "Posts a bank's premium receipts. A repeated or overlapping file posts nothing twice.",
  })
  importReceipts(
    @Ctx() ctx: Context,
    @Arg('input', () => ImportDepositsInput, { description: 'The file.' }) input: ImportDepositsInput,
  ): Promise<DepositReport> {
    return importDeposits(ctx, input.file.content, input);
  }
}
