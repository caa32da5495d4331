import { Arg, Args, Ctx, Field, ID, InputType, Mutation, ObjectType, Query, Resolver } from 'type-graphql';
import type { LocalDate } from '../../../shared/dates';
import type { Rate } from '../../../shared/money';
import {
  Allow,
  connectionOf,
  type Context,
  defineEnum,
  LocalDateScalar,
  orViolations,
  type Page,
  PageArgs,
  Payload,
  payloadOf,
  RateScalar,
} from '../../common';
import type { AnnouncedTerms, IndexNotice, NoticeKind } from '../entities';
import {
  type Announcement,
  announceTerms,
  listNotices,
  noticeInForce,
  suspendIndex,
  type Suspension,
  withdrawNotice,
} from '../notices';

const NoticeKindEnum = defineEnum<NoticeKind>('IndexNoticeKind', 'What a notice announces.', {
  TERMS: 'The cap, floor and participation rates.',
  SUSPENSION: 'That the index cannot be chosen, so the 공시이율 applies.',
});

@ObjectType('AnnouncedIndexTerms', { description: 'The terms of an evaluation year.' })
class AnnouncedTermsType implements AnnouncedTerms {
  @Field(() => RateScalar, { description: '최고수익률 of one month.' })
  cap!: Rate;

  @Field(() => RateScalar, { description: '최저수익률 of one month.' })
  floor!: Rate;

  @Field(() => [RateScalar], {
    description: 'The 참여율 on offer. The first applies unless another is chosen.',
  })
  participations!: Rate[];
}

@ObjectType('IndexNotice', {
  description: "The company's notice for evaluation years that start in a period.",
})
class IndexNoticeType implements IndexNotice {
  @Field(() => ID, { description: 'Identifies the notice.' })
  id!: string;

  @Field(() => NoticeKindEnum, { description: 'What it announces.' })
  kind!: NoticeKind;

  @Field(() => LocalDateScalar, { description: 'The first start date that it covers.' })
  startsFrom!: LocalDate;

  @Field(() => LocalDateScalar, { description: 'The last start date that it covers.' })
  startsTo!: LocalDate;

  @Field(() => LocalDateScalar, { description: 'When policyholders were told.' })
  announcedOn!: LocalDate;

  @Field(() => AnnouncedTermsType, { nullable: true, description: 'Null for a suspension.' })
  terms!: AnnouncedTerms | null;

  @Field(() => String, { nullable: true, description: 'Why the index is suspended, or why terms came late.' })
  reason!: string | null;
}

@InputType({ description: 'The evaluation years that a notice covers, by their start dates.' })
class NoticePeriodInput {
  @Field(() => LocalDateScalar, { description: 'The first start date.' })
  startsFrom!: LocalDate;

  @Field(() => LocalDateScalar, { description: 'The last start date.' })
  startsTo!: LocalDate;

  @Field(() => LocalDateScalar, {
    nullable: true,
    description: 'When policyholders were told. Default: today.',
  })
  announcedOn?: LocalDate;
}

@InputType({ description: 'Terms to announce, at least 10 business days before the first start date.' })
class AnnounceIndexTermsInput extends NoticePeriodInput implements Announcement {
  @Field(() => RateScalar, { description: 'The most that one month counts for.' })
  cap!: Rate;

  @Field(() => RateScalar, { description: 'The least that one month counts for.' })
  floor!: Rate;

  @Field(() => [RateScalar], { description: 'One or more 참여율, the default first.' })
  participations!: Rate[];

  @Field(() => String, { nullable: true, description: 'Needed where the notice is later than that.' })
  lateReason?: string;
}

@InputType({ description: 'A suspension, which cannot reach back before its notice.' })
class SuspendIndexInput extends NoticePeriodInput implements Suspension {
  @Field(() => String, { description: 'Which ground of 5.가.(6) holds.' })
  reason!: string;
}

@ObjectType({ description: 'The stored notice, or why it was refused.' })
class IndexNoticePayload extends Payload {
  @Field(() => IndexNoticeType, { nullable: true, description: 'Null when refused.' })
  notice?: IndexNotice;
}

const IndexNoticeConnection = connectionOf('IndexNotice', () => IndexNoticeType);

@Resolver()
export class NoticesResolver {
  @Allow('AGENT', 'ADMIN', 'PARTNER:CATALOG')
  @Query(() => IndexNoticeConnection, { description: 'Announced index terms and suspensions, latest first.' })
  indexNotices(
    @Ctx() ctx: Context,
    @Args(() => PageArgs) page: PageArgs,
    @Arg('kind', () => NoticeKindEnum, { nullable: true, description: 'Only this kind.' }) kind?: NoticeKind,
  ): Promise<Page<IndexNotice>> {
    return listNotices(ctx, page, kind);
  }

  @Allow('AGENT', 'ADMIN', 'PARTNER:CATALOG')
  @Query(() => IndexNoticeType, {
    nullable: true,
    description: 'The suspension, or else the terms, of the evaluation year that begins on `start`.',
  })
  indexNotice(
    @Ctx() ctx: Context,
    @Arg('start', () => LocalDateScalar, { description: '주가지수평가기간 시작일.' }) start: LocalDate,
  ): Promise<IndexNotice | undefined> {
    return noticeInForce(ctx, start);
  }

  @Allow('ADMIN')
  @Mutation(() => IndexNoticePayload, { description: 'Announces the cap, floor and participation rates.' })
  announceIndexTerms(
    @Ctx() ctx: Context,
    @Arg('input', () => AnnounceIndexTermsInput, { description: 'The terms.' })
    input: AnnounceIndexTermsInput,
  ): Promise<IndexNoticePayload> {
    return orViolations('notice', announceTerms(ctx, input));
  }

  @Allow('ADMIN')
  @Mutation(() => IndexNoticePayload, { description: 'Suspends the index choice for some evaluation years.' })
  suspendIndex(
    @Ctx() ctx: Context,
    @Arg('input', () => SuspendIndexInput, { description: 'The suspension.' }) input: SuspendIndexInput,
  ): Promise<IndexNoticePayload> {
    return orViolations('notice', suspendIndex(ctx, input));
  }

  @Allow('ADMIN')
  @Mutation(() => Payload, { description: 'Withdraws a notice. Contracts that it covered are valued anew.' })
  withdrawIndexNotice(
    @Ctx() ctx: Context,
    @Arg('id', () => ID, { description: 'The notice.' }) id: string,
    @Arg('reason', () => String, { description: 'Why, for the audit trail.' }) reason: string,
  ): Promise<Payload> {
    return payloadOf(withdrawNotice(ctx, id, reason));
  }
}
