import { Field, InputType, Int, ObjectType } from 'type-graphql';
import { connectionOf, FileInput, type Instant, InstantScalar, Payload } from '../../../platform';
import type { BasisChange } from '../changes';

@ObjectType('BasisVersion', {
  description:
    'One version of the charges, mortality and other values that the filings do not give. It never changes.',
})
export class BasisVersionType {
  @Field(() => Int, { description: 'From 1, the basis that ships with the product.' })
  version!: number;

  @Field(() => String, { description: 'What this version is.' })
  note!: string;

  @Field(() => InstantScalar, { description: 'When it was stored.' })
  importedAt!: Instant;
}

export const BasisVersionConnection = connectionOf('BasisVersion', () => BasisVersionType);

@ObjectType('BasisChange', { description: 'One value that differs between two bases.' })
export class BasisChangeType implements BasisChange {
  @Field(() => String, { description: 'Where it is in the file, such as "loan.limit".' })
  path!: string;

  @Field(() => String, { nullable: true, description: 'In the active basis; null where that lacks it.' })
  before?: string;

  @Field(() => String, { nullable: true, description: 'In this version; null where this lacks it.' })
  after?: string;
}

@InputType({ description: 'A basis to store as a new version.' })
export class ImportBasisInput {
  @Field(() => FileInput, { description: 'JSON in the form that `exportUrl` gives.' })
  file!: FileInput;

  @Field(() => String, { nullable: true, description: 'What this version is. Default: the file name.' })
  note?: string;
}

@ObjectType({ description: 'A basis version, or why the request was refused.' })
export class BasisPayload extends Payload {
  @Field(() => BasisVersionType, { nullable: true, description: 'Null on a refusal.' })
  basisVersion?: BasisVersionType;
}

@ObjectType({ description: 'The outcome of importing a basis.' })
export class ImportBasisPayload extends BasisPayload {
  @Field(() => Boolean, {
    nullable: true,
    description: 'False where the same basis was already stored, and is returned.',
  })
  isNew?: boolean;
}
