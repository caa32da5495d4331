import { addMonths, type LocalDate } from '../../../shared/dates';
import { formatPercent } from '../../../shared/format';
import { dec, type Decimal, type Rate } from '../../../shared/money';
import { baseRateName } from '../../engine/rate-formulas';
import type { Context } from '../../platform';
import { rateInForce } from '../../pricing/rates/series';
import type { Publication } from './publication';

// No filing sets these. A 공시이율 moves by tenths of a point a month, so they only catch slips of the hand.
const WIDE_MOVE = '0.03';
const NARROW_MOVE = '0.015';
const SLIPPED_DECIMAL = 5;
const RECENT_MONTHS = 3;

interface Dated {
  effectiveFrom: LocalDate;
  rate: Rate;
}

/** What a new rate is held against. It has no date where it is the basis's sample rate. */
export type Neighbour = Pick<Dated, 'rate'> & Partial<Dated>;

/** The rate before, or the sample rate. History from over a year ago that opens a series has the one after. */
export async function neighbourOf(
  ctx: Context,
  { series, effectiveFrom }: Publication,
  oldestFirst: readonly Dated[],
): Promise<Neighbour> {
  const isOld = effectiveFrom < addMonths(ctx.today, -12);
  return (
    oldestFirst.findLast((each) => each.effectiveFrom < effectiveFrom) ??
    oldestFirst.find((each) => isOld && each.effectiveFrom > effectiveFrom) ??
    rateInForce(ctx, series, '0000-01-01')
  );
}

function isJump({ rate, effectiveFrom, working, replaces }: Publication, neighbour: Neighbour): boolean {
  if (replaces && dec(rate).eq(replaces.rate)) return false;
  const distanceTo = (other: Rate): Decimal => dec(rate).minus(other).abs();
  const move = distanceTo(neighbour.rate);
  if (move.lte(NARROW_MOVE)) return false;
  if (move.gt(WIDE_MOVE) || dec(rate).times(SLIPPED_DECIMAL).lt(neighbour.rate)) return true;
  const since = neighbour.effectiveFrom ?? '';
  const isRecent = since < effectiveFrom && since >= addMonths(effectiveFrom, -RECENT_MONTHS);
  return working ? distanceTo(working.baseRate).gt(NARROW_MOVE) : isRecent;
}

/** A Korean sentence with the figures, where the rate is too far from its neighbour to pass without a reason. */
export function describeJump(publication: Publication, neighbour: Neighbour): string | undefined {
  if (!isJump(publication, neighbour)) return undefined;
  const { series, effectiveFrom, rate, working } = publication;
  const other = neighbour.effectiveFrom
    ? `${neighbour.effectiveFrom < effectiveFrom ? '직전' : '다음'} 이율`
    : '지금까지 쓰던 예시 이율';
  const base = working ? formatPercent(dec(working.baseRate).toDecimalPlaces(6), 2) : '없음';
  return `${formatPercent(rate, 2)}는 ${other} ${formatPercent(neighbour.rate, 2)}와 차이가 큽니다(${baseRateName(series.rules)} ${base}).`;
}
