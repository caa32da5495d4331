import { ArgsType, Field, ObjectType } from 'type-graphql';
import type { LocalDate } from '../../../../shared/dates';
import type { Won } from '../../../../shared/money';
import type { StatementLine } from '../../../engine/model/ledger';
import { Length, LocalDateScalar, WonScalar } from '../../../platform';
import type { ContractStatement, Period } from '../statement';

@ObjectType('StatementLine', { description: 'One movement of the account value.', simpleResolvers: true })
class StatementLineType implements StatementLine {
  @Field(() => LocalDateScalar, { description: 'Its day.' })
  date!: LocalDate;

  @Field(() => String, { description: 'What it is, in Korean.' })
  label!: string;

  @Field(() => WonScalar, { description: 'Its effect on the account value; a deduction is negative.' })
  amount!: Won;

  @Field(() => WonScalar, { description: 'The account value after it.' })
  balance!: Won;

  @Field(() => String, {
    description: 'The filed clause, or "산출방법" where the method alone sets the amount.',
  })
  clause!: string;
}

@ObjectType('Statement', {
  description: "`opening` plus every line's amount is exactly `closing`.",
  simpleResolvers: true,
})
export class StatementType implements ContractStatement {
  @Field(() => LocalDateScalar, { description: 'The first day.' })
  from!: LocalDate;

  @Field(() => LocalDateScalar, { description: 'The last day.' })
  to!: LocalDate;

  @Field(() => WonScalar, { description: 'The account value at the end of the day before `from`.' })
  opening!: Won;

  @Length(4_000)
  @Field(() => [StatementLineType], { description: 'Oldest first.' })
  lines!: StatementLine[];

  @Field(() => WonScalar, { description: 'The account value on `to`.' })
  closing!: Won;

  @Field(() => String, { description: 'Path of the same as CSV; it needs the same credentials as the API.' })
  csvUrl!: string;
}

@ArgsType()
export class PeriodArgs implements Period {
  @Field(() => LocalDateScalar, { nullable: true, description: 'Default: the contract date.' })
  from?: LocalDate;

  @Field(() => LocalDateScalar, { nullable: true, description: 'Default: today.' })
  to?: LocalDate;
}
