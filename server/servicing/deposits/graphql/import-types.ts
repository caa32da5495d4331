import { Field, ID, InputType, Int, ObjectType } from 'type-graphql';
import type { LocalDate } from '../../../../shared/dates';
import type { Won } from '../../../../shared/money';
import {
  connectionOf,
  defineEnum,
  FileInput,
  type Instant,
  InstantScalar,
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
import type { DepositReport } from '../import';
import type { DepositLine, DepositStatus } from '../plan';

const DepositStatusEnum = defineEnum<DepositStatus>(
  'BankReceiptStatus',
  'What becomes of a row of receipts.',
  {
    MATCHED: 'It comes to whole premiums, and is posted with the file.',
    ALREADY_POSTED: 'It is recorded already, so it is passed over.',
    UNMATCHED:
      'It cannot be posted. With `holdUnmatched` it is kept as 가수금, and otherwise it stops the whole file.',
  },
);

@InputType({ description: "The answer to a line's `question`." })
class ReceiptAnswerInput {
  @Field(() => Int, { description: 'The row.' })
  row!: number;

  @Field(() => Boolean, { description: 'True for another deposit, false for the same money.' })
  isNew!: boolean;
}

@InputType('ImportReceiptsInput', { description: "A bank's premium receipts, posted whole or not at all." })
export class ImportDepositsInput {
  @Field(() => FileInput, {
    description: `CSV or Excel with 증권번호, 입금일, 금액 and optionally 거래번호; ${MOST_DEPOSITS} deposits at most.`,
  })
  file!: FileInput;

  @Field(() => Boolean, { defaultValue: false, description: 'Report what would happen and post nothing.' })
  preview!: boolean;

  @Field(() => [ColumnChoiceInput], { nullable: true, description: COLUMNS_DESCRIPTION })
  columns?: ColumnChoiceInput[];

  @Field(() => Boolean, {
    defaultValue: false,
    description:
      'Posts the deposits that fit and keeps the rest in suspense. Otherwise one that does not fit refuses the file.',
  })
  holdUnmatched!: boolean;

  @Field(() => [ReceiptAnswerInput], {
    nullable: true,
    description: 'For lines of the preview that have a `question`.',
  })
  answers?: ReceiptAnswerInput[];
}

@ObjectType('BankReceiptLine', { description: 'One deposit of the file.', simpleResolvers: true })
class DepositLineType {
  @Field(() => Int, { description: 'The row of the file, from 1.' })
  row!: number;

  @Field(() => String, { description: 'The 증권번호 as it was read. Empty where the row has none.' })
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

  @Field(() => String, { description: 'The payer and memo, without long numbers.' })
  payer!: string;

  @Field(() => String, {
    nullable: true,
    description:
      'Korean: recorded money that it may repeat. `status` is what happens unless `answers` says otherwise.',
  })
  question?: string;
}

@ObjectType('BankReceiptReport', {
  description: 'What an import did or would do. With violations, it did nothing.',
})
export class DepositReportType extends Payload implements DepositReport {
  @Field(() => Int, { description: 'How many rows are new and match.' })
  matched!: number;

  @Field(() => Int, { description: 'How many the ledger has had already.' })
  alreadyPosted!: number;

  @Field(() => Int, { description: 'How many cannot be posted.' })
  unmatched!: number;

  @Field(() => WonScalar, { description: 'The total of the matched rows.' })
  matchedAmount!: Won;

  @Field(() => WonScalar, { description: 'The total of the unmatched rows.' })
  unmatchedAmount!: Won;

  @Field(() => [DepositLineType], {
    description: 'Every deposit: unmatched ones, matched ones, then the rest.',
  })
  lines!: DepositLine[];

  @Field(() => TableReadingType, { nullable: true, description: 'Null where no table was found.' })
  reading?: TableReadingType;
}

@ObjectType('BankRow', { description: "A deposit as a bank's file first showed it." })
class BankRowType {
  @Field(() => Int, { description: 'The row of the file.' })
  row!: number;

  @Field(() => LocalDateScalar, { description: 'The day of the deposit.' })
  date!: LocalDate;

  @Field(() => WonScalar, { description: 'The amount.' })
  amount!: Won;

  @Field(() => String, { description: 'As it was read, or empty.' })
  contractNumber!: string;

  @Field(() => String, { description: 'The payer and memo.' })
  payer!: string;

  @Field(() => String, { description: 'Korean: what became of it then.' })
  note!: string;
}

export const BankRowConnection = connectionOf('BankRow', () => BankRowType);

@ObjectType('ReceiptImport', { description: "A bank's file that was imported." })
export class DepositImportType {
  @Field(() => ID, { description: 'Identifies it.' })
  id!: string;

  @Field(() => String, { description: 'Its name.' })
  fileName!: string;

  @Field(() => InstantScalar, { description: 'When.' })
  importedAt!: Instant;

  @Field(() => Int, { description: 'How many deposits were posted.' })
  matched!: number;

  @Field(() => WonScalar, { description: 'Their total.' })
  matchedAmount!: Won;

  @Field(() => Int, { description: 'How many were kept as 가수금.' })
  held!: number;

  @Field(() => WonScalar, { description: 'Their total.' })
  heldAmount!: Won;

  @Field(() => Int, { description: 'How many were recorded already.' })
  alreadyPosted!: number;
}

export const DepositImportConnection = connectionOf('ReceiptImport', () => DepositImportType);
