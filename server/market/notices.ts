import { LessThanOrEqual, MoreThanOrEqual } from 'typeorm';
import { businessDaysBefore } from '../../shared/business-days';
import type { LocalDate } from '../../shared/dates';
import { dec } from '../../shared/money';
import type { Violation } from '../../shared/violations';
import { type Context, newId, type Page, type PageRequest, paginate, refuse, refuseIfAny } from '../common';
import { checkIndexTerms, INDEX_RATE_CLAUSE } from '../engine/index-rate';
import { type AnnouncedTerms, IndexNotice, type NoticeKind } from './entities';
import { changingIndexData, loadIndexData, recordIndexChange } from './index-data';
import { noticeFor } from './index-source';
import { acceptReason } from './reason';

const NOTICE_BUSINESS_DAYS = 10;
const MOST_PARTICIPATIONS = 10;
const KIND_NAMES = { TERMS: '주가지수연동 조건 공지', SUSPENSION: '주가지수연동 중단' };

interface Period {
  startsFrom: LocalDate;
  startsTo: LocalDate;
  announcedOn?: LocalDate;
}

export type Announcement = Period & AnnouncedTerms & { lateReason?: string };
export type Suspension = Period & { reason: string };

/** The last day to announce the terms of an evaluation year that begins on `start`. */
export function noticeDeadline(start: LocalDate): LocalDate {
  return businessDaysBefore(start, NOTICE_BUSINESS_DAYS);
}

/** Latest period first. */
export function listNotices(ctx: Context, page: PageRequest, kind?: NoticeKind): Promise<Page<IndexNotice>> {
  const query = ctx.db.createQueryBuilder(IndexNotice, 'notice').where(kind ? { kind } : {});
  return paginate(query, page, { by: ['startsFrom', 'id'] });
}

/** What holds for the evaluation year that begins on `start`. A suspension overrides announced terms. */
export async function noticeInForce(ctx: Context, start: LocalDate): Promise<IndexNotice | undefined> {
  const data = await loadIndexData(ctx);
  return noticeFor(data, 'SUSPENSION', start) ?? noticeFor(data, 'TERMS', start);
}

/** Late terms need a reason rather than being impossible: the filing exempts a contract's first year. */
export async function announceTerms(ctx: Context, announcement: Announcement): Promise<IndexNotice> {
  const { cap, floor, participations, lateReason, startsFrom, announcedOn = ctx.today } = announcement;
  const terms = { cap, floor, participations };
  const violations = [...checkPeriod(ctx, announcement), ...checkAnnouncedTerms(terms)];
  const deadline = noticeDeadline(startsFrom);
  if (announcedOn > deadline && !lateReason) {
    violations.push({
      code: 'DEADLINE',
      clause: INDEX_RATE_CLAUSE,
      field: 'lateReason',
      message: `평가기간 시작일의 ${NOTICE_BUSINESS_DAYS}영업일 전인 ${deadline}까지 공지해야 합니다. 최초 평가기간에만 적용하는 등의 사정이 있으면 사유를 적어 주세요.`,
    });
  }
  refuseIfAny(violations);
  return addNotice(
    ctx,
    'TERMS',
    announcement,
    terms,
    lateReason ? acceptReason(lateReason, 'lateReason') : null,
  );
}

/** 5.가.(6): evaluation years that start in the period earn the 공시이율 instead. */
export async function suspendIndex(ctx: Context, suspension: Suspension): Promise<IndexNotice> {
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
  return addNotice(ctx, 'SUSPENSION', suspension, null, acceptReason(suspension.reason));
}

/** The audit trail keeps what the notice said. To correct one, withdraw it and announce again. */
export function withdrawNotice(ctx: Context, id: string, reason: string): Promise<object> {
  return changingIndexData(ctx, async (tx) => {
    const notice = await tx.db.findOneBy(IndexNotice, { id });
    if (!notice) refuse('NOT_FOUND', '공지를 찾을 수 없습니다.', 'id');
    await tx.db.delete(IndexNotice, { id });
    await recordIndexChange(tx, {
      action: 'indexNotice.withdraw',
      subjectId: id,
      summary: `${describe(notice)} 철회`,
      detail: { notice, reason: acceptReason(reason) },
    });
    return {};
  });
}

function addNotice(
  ctx: Context,
  kind: NoticeKind,
  { startsFrom, startsTo, announcedOn = ctx.today }: Period,
  terms: AnnouncedTerms | null,
  reason: string | null,
): Promise<IndexNotice> {
  return changingIndexData(ctx, async (tx) => {
    const overlapping = await tx.db.findOneBy(IndexNotice, {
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
    const notice = { id: newId(), kind, startsFrom, startsTo, announcedOn, terms, reason };
    await tx.db.insert(IndexNotice, notice);
    await recordIndexChange(tx, {
      action: 'indexNotice.create',
      subjectId: notice.id,
      summary: describe(notice),
      detail: notice,
    });
    return notice;
  });
}

function describe({ kind, startsFrom, startsTo }: IndexNotice): string {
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
