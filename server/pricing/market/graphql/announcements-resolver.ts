import { Arg, Args, Ctx, Field, ID, InputType, Mutation, ObjectType, Query, Resolver } from 'type-graphql';
import type { LocalDate } from '../../../../shared/dates';
import type { Rate } from '../../../../shared/money';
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
} from '../../../platform';
import {
  type NewTerms,
  announceTerms,
  listAnnouncements,
  announcementInForce,
  suspendIndex,
  type NewSuspension,
  withdrawAnnouncement,
} from '../announcements';
import type { AnnouncedTerms, IndexAnnouncement, AnnouncementKind } from '../entities';

const AnnouncementKindEnum = defineEnum<AnnouncementKind>('IndexNoticeKind', 'What a notice announces.', {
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
class IndexAnnouncementType implements IndexAnnouncement {
  @Field(() => ID, { description: 'Identifies the notice.' })
  id!: string;

  @Field(() => AnnouncementKindEnum, { description: 'What it announces.' })
  kind!: AnnouncementKind;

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
class AnnouncedPeriodInput {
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
class AnnounceIndexTermsInput extends AnnouncedPeriodInput implements NewTerms {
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
class SuspendIndexInput extends AnnouncedPeriodInput implements NewSuspension {
  @Field(() => String, { description: 'Which ground of 5.가.(6) holds.' })
  reason!: string;
}

@ObjectType('IndexNoticePayload', { description: 'The stored notice, or why it was refused.' })
class IndexAnnouncementPayload extends Payload {
  @Field(() => IndexAnnouncementType, { nullable: true, description: 'Null when refused.' })
  notice?: IndexAnnouncement;
}

const IndexAnnouncementConnection = connectionOf('IndexNotice', () => IndexAnnouncementType);

@Resolver()
export class AnnouncementsResolver {
  @Allow('AGENT', 'ADMIN', 'PARTNER:CATALOG')
  @Query(() => IndexAnnouncementConnection, {
    description: 'Announced index terms and suspensions, latest first.',
  })
  indexNotices(
    @Ctx() ctx: Context,
    @Args(() => PageArgs) page: PageArgs,
    @Arg('kind', () => AnnouncementKindEnum, { nullable: true, description: 'Only this kind.' })
    kind?: AnnouncementKind,
  ): Promise<Page<IndexAnnouncement>> {
    return listAnnouncements(ctx, page, kind);
  }

  @Allow('AGENT', 'ADMIN', 'PARTNER:CATALOG')
  @Query(() => IndexAnnouncementType, {
    nullable: true,
    description: 'The suspension, or else the terms, of the evaluation year that begins on `start`.',
  })
  indexNotice(
    @Ctx() ctx: Context,
    @Arg('start', () => LocalDateScalar, { description: '주가지수평가기간 시작일.' }) start: LocalDate,
  ): Promise<IndexAnnouncement | undefined> {
    return announcementInForce(ctx, start);
  }

  @Allow('ADMIN')
  @Mutation(() => IndexAnnouncementPayload, {
    description: 'Announces the cap, floor and participation rates.',
  })
  announceIndexTerms(
    @Ctx() ctx: Context,
    @Arg('input', () => AnnounceIndexTermsInput, { description: 'The terms.' })
    input: AnnounceIndexTermsInput,
  ): Promise<IndexAnnouncementPayload> {
    return orViolations('notice', announceTerms(ctx, input));
  }

  @Allow('ADMIN')
  @Mutation(() => IndexAnnouncementPayload, {
    description: 'Suspends the index choice for some evaluation years.',
  })
  suspendIndex(
    @Ctx() ctx: Context,
    @Arg('input', () => SuspendIndexInput, { description: 'The suspension.' }) input: SuspendIndexInput,
  ): Promise<IndexAnnouncementPayload> {
    return orViolations('notice', suspendIndex(ctx, input));
  }

  @Allow('ADMIN')
  @Mutation(() => Payload, { description: 'Withdraws a notice. Contracts that it covered are valued anew.' })
  withdrawIndexNotice(
    @Ctx() ctx: Context,
    @Arg('id', () => ID, { description: 'The notice.' }) id: string,
    @Arg('reason', () => String, { description: 'Why, for the audit trail.' }) reason: string,
  ): Promise<Payload> {
    return payloadOf(withdrawAnnouncement(ctx, id, reason));
  }
}
