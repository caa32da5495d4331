import { Args, Ctx, Field, FieldResolver, ID, ObjectType, Resolver, Root } from 'type-graphql';
import type { LocalDate } from '../../../../shared/dates';
import {
  connectionOf,
  type Context,
  defineEnum,
  LocalDateScalar,
  type Page,
  PageArgs,
} from '../../../platform';
import type { Contract } from '../../contracts/entities';
import { ContractType } from '../../contracts/graphql/contract-types';
import { reversalOf } from '../../ledger/transactions';
import type { ContractNotice, NoticeKind } from '../entities';
import { listNotices } from '../service';

const ContractNoticeKindEnum = defineEnum<NoticeKind>('ContractNoticeKind', 'What a notice is about.', {
  ARREARS: '납입최고: pay by the deadline, or the contract lapses.',
  DECLARED_RATE: "The year's changes of the 공시이율.",
  INDEX_RATE: 'The 주가지수연동이율 of every evaluation year so far.',
  REDUCTION_ANSWER: 'Whether the company accepted or declined a request for a 감액.',
});

@ObjectType('ContractNotice', { description: 'A notice to the policyholder, in the words of its day.' })
class ContractNoticeType {
  @Field(() => ID, { description: 'Identifies the notice.' })
  id!: string;

  @Field(() => ContractNoticeKindEnum, { description: 'What it is about.' })
  kind!: NoticeKind;

  @Field(() => LocalDateScalar, { description: 'The day it was made.' })
  date!: LocalDate;

  @Field(() => String, { description: 'Its Korean heading.' })
  title!: string;

  @Field(() => [String], { description: 'Its Korean text.' })
  paragraphs!: string[];

  @Field(() => String, { nullable: true, description: 'The filed clause that calls for it.' })
  clause?: string;

  @Field(() => LocalDateScalar, { nullable: true, description: 'For ARREARS: the last day to pay.' })
  deadline?: LocalDate;

  @Field(() => Boolean, {
    description: 'Whether its 납입최고 or answer has since been reversed in the ledger.',
  })
  async reversed(@Ctx() ctx: Context, @Root() { entryId }: ContractNotice): Promise<boolean> {
    return entryId !== null && (await reversalOf(ctx, entryId)) !== undefined;
  }
}

const ContractNoticeConnection = connectionOf('ContractNotice', () => ContractNoticeType);

@Resolver(() => ContractType)
export class NoticeResolver {
  @FieldResolver(() => ContractNoticeConnection, { description: 'The notices made, newest first.' })
  notices(
    @Ctx() ctx: Context,
    @Root() contract: Contract,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<Page<ContractNotice>> {
    return listNotices(ctx, contract, page);
  }
}
