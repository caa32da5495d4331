import { ArgsType, Field, InputType, Int, ObjectType } from 'type-graphql';
import { FileInput, Payload } from '../../../platform';
import {
  ColumnChoiceInput,
  COLUMNS_DESCRIPTION,
  TableReadingType,
} from '../../../platform/tables/graphql/reading-types';
import type { DefaultTerms } from '../default-terms';

@InputType({
  description:
    'Terms for the cells that a list leaves out, each written as its cell would be. A row of another product takes only the contract date.',
})
class BulkQuoteDefaultsInput implements DefaultTerms {
  @Field(() => String, { nullable: true, description: '상품: its code or name.' })
  product?: string;

  @Field(() => String, { nullable: true, description: '보험종류: its code or name.' })
  plan?: string;

  @Field(() => String, { nullable: true, description: '보험기간: "10" or "종신".' })
  termYears?: string;

  @Field(() => String, { nullable: true, description: '납입기간: "5", "전기납" or "일시납".' })
  paymentYears?: string;

  @Field(() => String, { nullable: true, description: '기본보험료: "300000" or "30만".' })
  basePremium?: string;

  @Field(() => String, { nullable: true, description: '보험가입금액.' })
  sumInsured?: string;

  @Field(() => String, { nullable: true, description: '구좌.' })
  units?: string;

  @Field(() => String, { nullable: true, description: '연금개시나이.' })
  startAge?: string;

  @Field(() => String, { nullable: true, description: '연금형태: "LIFE" or "종신연금형".' })
  annuityForm?: string;

  @Field(() => String, { nullable: true, description: '연금보증기간.' })
  annuityYears?: string;

  @Field(() => String, { nullable: true, description: '노후행복자금비율: "20%".' })
  reserveRatio?: string;

  @Field(() => String, { nullable: true, description: '계약일.' })
  contractDate?: string;
}

@ArgsType()
export class ListArgs {
  @Field(() => FileInput, { description: 'CSV or Excel, with up to 10,000 customers.' })
  file!: FileInput;

  @Field(() => [ColumnChoiceInput], { nullable: true, description: COLUMNS_DESCRIPTION })
  columns?: ColumnChoiceInput[];

  @Field(() => BulkQuoteDefaultsInput, { nullable: true, description: 'Terms for rows that lack them.' })
  defaults?: BulkQuoteDefaultsInput;
}

@ObjectType({ description: 'How a customer list would be read, or why it would be refused whole.' })
export class BulkQuotePreview extends Payload {
  @Field(() => Int, { description: 'How many customers it has.' })
  total!: number;

  @Field(() => Int, { description: 'How many of them have terms that cannot be read.' })
  unreadable!: number;

  @Field(() => TableReadingType, { nullable: true, description: 'Null where no table was found.' })
  reading?: TableReadingType;
}
