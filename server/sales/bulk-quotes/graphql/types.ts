import { Field, ID, Int, ObjectType } from 'type-graphql';
import type { Rate, Won } from '../../../../shared/money';
import type { Violation } from '../../../../shared/violations';
import type { Terms } from '../../../engine/model/terms';
import {
  connectionOf,
  defineEnum,
  type Instant,
  InstantScalar,
  Payload,
  RateScalar,
  ViolationType,
  WonScalar,
} from '../../../platform';
import { TableReadingType } from '../../../platform/tables/graphql/reading-types';
import { TermsType } from '../../quotes/graphql/types';
import type { BulkQuote } from '../entities';
import type { ListRow, RowFigures, RowStatus } from '../list-row';
import type { Progress } from '../service';

export const RowStatusEnum = defineEnum<RowStatus>('BulkQuoteRowStatus', 'How far a row has come.', {
  PENDING: 'Read, and waiting to be quoted.',
  QUOTED: 'It has its figures.',
  REFUSED: 'Unreadable, or its terms break a rule.',
});

@ObjectType('BulkQuoteFigures', { description: 'The figures of a quote that fit on one line.' })
class FiguresType implements RowFigures {
  @Field(() => Int, { description: '보험나이.' })
  insuranceAge!: number;

  @Field(() => WonScalar, { description: '보험가입금액.' })
  sumInsured!: Won;

  @Field(() => WonScalar, { description: '기본보험료, before any discount.' })
  basePremium!: Won;

  @Field(() => WonScalar, { description: 'The discount on one premium.' })
  discount!: Won;

  @Field(() => WonScalar, { description: 'What one premium costs.' })
  premiumPayable!: Won;

  @Field(() => Int, {
    description: 'When the values are read: maturity, annuity start, or paid-up for whole life.',
  })
  months!: number;

  @Field(() => WonScalar, { description: 'Premiums paid by then.' })
  premiumsPaid!: Won;

  @Field(() => WonScalar, { description: 'The surrender value then, on the GUARANTEED or FIXED scenario.' })
  guaranteedValue!: Won;

  @Field(() => WonScalar, { description: 'The surrender value then, on the CURRENT or FIXED scenario.' })
  surrenderValue!: Won;

  @Field(() => RateScalar, { description: '환급률 of `surrenderValue`.' })
  refundRatio!: Rate;

  @Field(() => WonScalar, { nullable: true, description: 'On the CURRENT scenario; annuities only.' })
  yearlyAnnuity?: Won;

  @Field(() => RateScalar, { nullable: true, description: 'The 공시이율 of the CURRENT scenario.' })
  declaredRate?: Rate;

  @Field(() => Boolean, { description: 'Whether a sample stood in for an unpublished 공시이율.' })
  isSampleRate!: boolean;

  @Field(() => Int, { description: 'The basis that priced the row.' })
  basisVersion!: number;
}

@ObjectType('BulkQuoteRow', { description: 'One customer of a list.' })
export class RowType implements ListRow {
  @Field(() => Int, { description: 'The row of the file, from 1.' })
  row!: number;

  @Field(() => RowStatusEnum, { description: 'How far it has come.' })
  status!: RowStatus;

  @Field(() => String, { nullable: true, description: "The customer's name, if the file gives one." })
  name!: string | null;

  @Field(() => TermsType, { nullable: true, description: 'Null where a cell could not be read.' })
  terms!: Terms | null;

  @Field(() => [ViolationType], { description: 'Why it is refused.' })
  violations!: Violation[];

  @Field(() => FiguresType, { nullable: true, description: 'Set once it is quoted.' })
  figures!: RowFigures | null;
}

@ObjectType('BulkQuoteProgress', {
  description: 'The rows of a list by status. It is done when none is pending.',
})
export class ProgressType implements Progress {
  @Field(() => Int, { description: 'All rows.' })
  total!: number;

  @Field(() => Int, { description: 'Still to be quoted.' })
  pending!: number;

  @Field(() => Int, { description: 'Quoted.' })
  quoted!: number;

  @Field(() => Int, { description: 'Refused.' })
  refused!: number;
}

@ObjectType('BulkQuote', { description: 'An uploaded customer list and its quotes, kept for 24 hours.' })
export class BulkQuoteType {
  @Field(() => ID, { description: 'Identifies the list.' })
  id!: string;

  @Field(() => String, { description: 'The name of the uploaded file.' })
  fileName!: string;

  @Field(() => InstantScalar, { description: 'When it was uploaded.' })
  createdAt!: Instant;
}

@ObjectType({ description: 'The started list, or why the file was refused.' })
export class BulkQuotePayload extends Payload {
  @Field(() => BulkQuoteType, { nullable: true, description: 'Null when refused.' })
  bulkQuote?: BulkQuote;

  @Field(() => TableReadingType, { nullable: true, description: 'Null where no table was found.' })
  reading?: TableReadingType;
}

export const BulkQuoteConnection = connectionOf('BulkQuote', () => BulkQuoteType);
export const RowConnection = connectionOf('BulkQuoteRow', () => RowType);
