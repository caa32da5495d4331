import { Field, InputType, ObjectType } from 'type-graphql';
import { PersonType } from '../../../sales/customers/graphql/person-types';
import type { Person } from '../../../sales/customers/person';
import type { Beneficiary, Parties } from '../model';

@ObjectType('Beneficiary', { description: 'Who receives the death benefit.' })
@InputType('BeneficiaryInput', { description: 'Who is to receive the death benefit.' })
export class BeneficiaryType implements Beneficiary {
  @Field(() => String, { description: 'The full name.' })
  name!: string;

  @Field(() => String, { nullable: true, description: 'To the insured, such as "배우자".' })
  relationship?: string;
}

@ObjectType('Parties', { description: 'The people that a contract concerns, and their consents.' })
export class PartiesType implements Parties {
  @Field(() => PersonType, { description: '계약자.' })
  policyholder!: Person;

  @Field(() => PersonType, { description: '피보험자, who may be the policyholder.' })
  insured!: Person;

  @Field(() => BeneficiaryType, { nullable: true, description: '사망 시 수익자. Null means 법정상속인.' })
  beneficiary?: Beneficiary;

  @Field(() => Boolean, {
    description: 'Whether written consent is recorded. False where the policyholder is the insured.',
  })
  insuredConsented!: boolean;

  @Field(() => [String], { description: 'The 친권자 who consented for a policyholder under 19.' })
  guardianNames!: string[];

  @Field(() => String, { nullable: true, description: 'Why one 친권자 consented alone.' })
  soleGuardianReason?: string;
}
