import { Field, InputType, Int, ObjectType } from 'type-graphql';
import { defineEnum, FileInput, Payload } from '../../index';
import type { ImportLineStatus, ImportOptions, ImportReport } from '../import-report';
import { ColumnChoiceInput, COLUMNS_DESCRIPTION, TableReadingType } from './reading-types';

const ImportLineStatusEnum = defineEnum<ImportLineStatus>(
  'ImportLineStatus',
  'How a value in a file stands to what is stored.',
  { NEW: 'Not stored yet.', CHANGED: 'Differs from the stored value.', UNCHANGED: 'Stored already.' },
);

@InputType({ description: 'A CSV or Excel file to import. It is stored whole or not at all.' })
export class ImportInput implements ImportOptions {
  @Field(() => FileInput, { description: 'The file, at most 5 MiB.' })
  file!: FileInput;

  @Field(() => Boolean, { defaultValue: false, description: 'Report what would happen and store nothing.' })
  preview!: boolean;

  @Field(() => String, {
    nullable: true,
    description: 'Why stored values may be replaced. Without it, a file that differs from them is refused.',
  })
  correctionReason?: string;

  @Field(() => Boolean, {
    nullable: true,
    description:
      'Store figures that are implausible beside the stored ones, which otherwise refuse the file.',
  })
  acceptImplausible?: boolean;

  @Field(() => [ColumnChoiceInput], { nullable: true, description: COLUMNS_DESCRIPTION })
  columns?: ColumnChoiceInput[];
}

@ObjectType('ImportLine', { description: 'One value of an imported file, worded in Korean.' })
class ImportLineType {
  @Field(() => Int, { description: 'The row of the file, from 1.' })
  row!: number;

  @Field(() => String, { description: 'What the value is for, such as its date.' })
  label!: string;

  @Field(() => String, { description: 'The value as it was read.' })
  value!: string;

  @Field(() => String, { nullable: true, description: 'The value stored before the import.' })
  stored?: string;

  @Field(() => ImportLineStatusEnum, { description: 'How the two compare.' })
  status!: ImportLineStatus;
}

@ObjectType('ImportReport', {
  description: 'What an import did or would do. With violations, it did nothing.',
})
export class ImportReportType extends Payload implements ImportReport {
  @Field(() => Int, { description: 'How many values are new.' })
  added!: number;

  @Field(() => Int, { description: 'How many differ from the stored value.' })
  changed!: number;

  @Field(() => Int, { description: 'How many were stored already.' })
  unchanged!: number;

  @Field(() => [ImportLineType], { description: 'Up to 50 values: changed ones, new ones, then the rest.' })
  lines!: ImportLineType[];

  @Field(() => [String], { description: 'Korean remarks that do not stop the import.' })
  notes!: string[];

  @Field(() => Int, { description: 'How many figures need `acceptImplausible`.' })
  implausible!: number;

  @Field(() => TableReadingType, { nullable: true, description: 'Null where no table was found.' })
  reading?: TableReadingType;
}
