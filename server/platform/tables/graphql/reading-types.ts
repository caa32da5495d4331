import { Field, InputType, Int, ObjectType } from 'type-graphql';
import type { ColumnChoice, ReadColumn, TableReading } from '../table-file';

export const COLUMNS_DESCRIPTION =
  'What columns are, where their headers do not say. Once the file is accepted, they are remembered for files with the same headers; an empty list forgets them.';

@InputType({ description: 'What one column of a file is.' })
export class ColumnChoiceInput implements ColumnChoice {
  @Field(() => String, { description: 'Its header, as `TableReading.columns` gives it.' })
  header!: string;

  @Field(() => String, { nullable: true, description: 'The key or label of a field. Null passes it over.' })
  field?: string;
}

@ObjectType('TableColumn', { description: 'One column of a file.' })
class ReadColumnType implements ReadColumn {
  @Field(() => String, {
    description: 'As written. A column without one is named by its place, in brackets.',
  })
  header!: string;

  @Field(() => String, { nullable: true, description: 'Its first value, shortened.' })
  sample?: string;

  @Field(() => String, { nullable: true, description: 'The key of its field. Null where it is passed over.' })
  field?: string;

  @Field(() => Boolean, { description: 'Whether a user said so, now or for an earlier file of this layout.' })
  chosen!: boolean;
}

@ObjectType('TableField', { description: 'Something that a column can be read as.' })
class TableFieldType {
  @Field(() => String, { description: 'Identifies it within its kind of file.' })
  key!: string;

  @Field(() => String, { description: 'Its Korean name.' })
  label!: string;

  @Field(() => Boolean, { description: 'Whether a file needs it, or a column that stands in for it.' })
  required!: boolean;
}

@ObjectType('PassedOverRow', { description: 'A row that is not for this import, such as a withdrawal.' })
class PassedOverRowType {
  @Field(() => Int, { description: 'The row of the file, from 1.' })
  row!: number;

  @Field(() => String, { description: 'Why, in Korean.' })
  reason!: string;
}

@ObjectType('TableReading', { description: 'Which columns and rows of a file were used or passed over.' })
export class TableReadingType implements TableReading {
  @Field(() => [ReadColumnType], { description: "In the file's order." })
  columns!: ReadColumn[];

  @Field(() => [TableFieldType], { description: 'What a column can be.' })
  fields!: TableFieldType[];

  @Field(() => Boolean, { description: 'Whether a column that the import needs was not found.' })
  incomplete!: boolean;

  @Field(() => [PassedOverRowType], { description: 'The first 200.' })
  passedOverRows!: PassedOverRowType[];

  @Field(() => Int, { description: 'How many rows were passed over in all.' })
  passedOverRowCount!: number;
}
