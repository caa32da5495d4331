import { LessThanOrEqual, MoreThanOrEqual } from 'typeorm';
import { businessDaysBefore } from '../../../shared/business-days';
import type { LocalDate } from '../../../shared/dates';
import { dec } from '../../../shared/money';
import type { Violation } from '../../../shared/violations';
import { checkIndexTerms, INDEX_RATE_CLAUSE } from '../../engine/index-rate';
import {
  type Context,
  newId,
  type Page,
  type PageRequest,
  paginate,
  refuse,
  refuseIfAny,
} from '../../platform';
import { type AnnouncedTerms, IndexAnnouncement, type AnnouncementKind } from './entities';
import { changingIndexData, loadIndexData, recordIndexChange } from './index-data';
import { announcementFor } from './index-source';
import { acceptReason } from './reason';

const ANNOUNCEMENT_BUSINESS_DAYS = 10;
const MOST_PARTICIPATIONS = 10;
const KIND_NAMES = { TERMS: '주가지수연동 조건 공지', SUSPENSION: '주가지수연동 중단' };

interface Period {
  startsFrom: LocalDate;
  startsTo: LocalDate;
  announcedOn?: LocalDate;
}

export type NewTerms = Period & AnnouncedTerms & { lateReason?: string };
export type NewSuspension = Period & { reason: string };

/** Latest period first. */
export function listAnnouncements(
  ctx: Context,
  page: PageRequest,
  kind?: AnnouncementKind,
): Promise<Page<IndexAnnouncement>> {
  const query = ctx.db.createQueryBuilder(IndexAnnouncement, 'announcement').where(kind ? { kind } : {});
  return paginate(query, page, { by: ['startsFrom', 'id'] });
}

/** What holds for the evaluation year that begins on `start`. A suspension overrides announced terms. */
export async function announcementInForce(
  ctx: Context,
  start: LocalDate,
): Promise<IndexAnnouncement | undefined> {
  const data = await loadIndexData(ctx);
  return announcementFor(data, 'SUSPENSION', start) ?? announcementFor(data, 'TERMS', start);
}

/** Late terms need a reason rather than being impossible: the filing exempts a contract's first year. */
export async function announceTerms(ctx: Context, announcement: NewTerms): Promise<IndexAnnouncement> {
  const { cap, floor, participations, lateReason, startsFrom, announcedOn = ctx.today } = announcement;
  const terms = { cap, floor, participations };
  const violations = [...checkPeriod(ctx, announcement), ...checkAnnouncedTerms(terms)];
  const { holidays } = await loadIndexData(ctx);
  const deadline = businessDaysBefore(startsFrom, ANNOUNCEMENT_BUSINESS_DAYS, holidays);
  if (announcedOn > deadline && !lateReason) {
    violations.push({
      code: 'DEADLINE',
      clause: INDEX_RATE_CLAUSE,
      field: 'lateReason',
      message: `평가기간 시작일의 ${ANNOUNCEMENT_BUSINESS_DAYS}영업일 전인 ${deadline}까지 공지해야 합니다. 최초 평가기간에만 적용하는 등의 사정이 있으면 사유를 적어 주세요.`,
    });
  }
  refuseIfAny(violations);
  return addAnnouncement(
    ctx,
    'TERMS',
    announcement,
    terms,
    lateReason ? acceptReason(lateReason, 'lateReason') : null,
  );
}

/** 5.가.(6): evaluation years that start in the period earn the 공시이율 instead. */
export async function suspendIndex(ctx: Context, suspension: NewSuspension): Promise<IndexAnnouncement> {
  const violations = checkPeriod(ctx, suspension);
  if ((suspension.announcedOn ?? ctx.today) > suspension.startsFrom) {
    violations.push({
      code: 'DEADLINE',
      clause: '5.가.(6)',
      field: 'startsFrom',
      message: '통지일 전에 이미 시작한 평가기간의 주가지수연동은 중단할 수 없습니다.',
    });
  }
  refuseIfAny(violations);
  return addAnnouncement(ctx, 'SUSPENSION', suspension, null, acceptReason(suspension.reason));
}

/** The audit trail keeps what the announcement said. To correct one, withdraw it and announce again. */
export function withdrawAnnouncement(ctx: Context, id: string, reason: string): Promise<object> {
  return changingIndexData(ctx, async (tx) => {
    const announcement = await tx.db.findOneBy(IndexAnnouncement, { id });
    if (!announcement) refuse('NOT_FOUND', '공지를 찾을 수 없습니다.', 'id');
    await tx.db.delete(IndexAnnouncement, { id });
    await recordIndexChange(tx, {
      action: 'indexNotice.withdraw',
      subjectId: id,
      summary: `${describe(announcement)} 철회`,
      detail: { notice: announcement, reason: acceptReason(reason) },
    });
    return {};
  });
}

function addAnnouncement(
  ctx: Context,
  kind: AnnouncementKind,
  { startsFrom, startsTo, announcedOn = ctx.today }: Period,
  terms: AnnouncedTerms | null,
  reason: string | null,
): Promise<IndexAnnouncement> {
  return changingIndexData(ctx, async (tx) => {
    const overlapping = await tx.db.findOneBy(IndexAnnouncement, {
      kind,
      startsFrom: LessThanOrEqual(startsTo),
      startsTo: MoreThanOrEqual(startsFrom),
    });
    if (overlapping) {
      refuse(
        'CONFLICT',
        `기간이 겹칩니다: ${describe(overlapping)}. 고치려면 먼저 철회해 주세요.`,
        'startsFrom',
      );
    }
    const announcement = { id: newId(), kind, startsFrom, startsTo, announcedOn, terms, reason };
    await tx.db.insert(IndexAnnouncement, announcement);
    await recordIndexChange(tx, {
      action: 'indexNotice.create',
      subjectId: announcement.id,
      summary: describe(announcement),
      detail: announcement,
    });
    return announcement;
  });
}

function describe({ kind, startsFrom, startsTo }: IndexAnnouncement): string {
  return `${startsFrom} ~ ${startsTo} 시작분 ${KIND_NAMES[kind]}`;
}

function checkPeriod({ today }: Context, { startsFrom, startsTo, announcedOn = today }: Period): Violation[] {
  const violations: Violation[] = [];
  if (startsTo < startsFrom) {
    violations.push({ code: 'INVALID_INPUT', field: 'startsTo', message: '마지막 날이 첫날보다 빠릅니다.' });
  }
  if (announcedOn > today) {
    violations.push({
      code: 'INVALID_INPUT',
      field: 'announcedOn',
      message: '공지일은 오늘보다 늦을 수 없습니다.',
    });
  }
  return violations;
}

function checkAnnouncedTerms({ cap, floor, participations }: AnnouncedTerms): Violation[] {
  const distinct = new Set(participations.map((rate) => dec(rate).toFixed())).size;
  if (distinct === 0 || distinct > MOST_PARTICIPATIONS || distinct < participations.length) {
    const message = `참여율은 서로 다른 값으로 1종 이상 ${MOST_PARTICIPATIONS}종 이하를 정해야 합니다.`;
    return [{ code: 'INVALID_INPUT', field: 'participations', clause: '5.다.(1)(나)', message }];
  }
  const violations = participations
    .map((participation) => checkIndexTerms({ cap, floor, participation }))
    .reduce((most, each) => (each.length > most.length ? each : most));
  return violations.map((each) =>
    each.field === 'participation' ? { ...each, field: 'participations' } : each,
  );
}
