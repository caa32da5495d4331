import { formatNumber, formatPercent } from '../../../shared/format';
import { dec, type Rate } from '../../../shared/money';
import type { Violation } from '../../../shared/violations';
import {
  baseRateName,
  type Declaration,
  type RateSeries,
  type RateWorking,
} from '../../engine/rate-formulas';
import { checkText, cleanText, type Context, refuse, refuseIfAny } from '../../platform';
import { audit } from '../../platform/audit/service';
import { changePricing } from '../../pricing/basis/revision';
import { DeclaredRate } from '../../pricing/rates/entities';
import { standingRatesOf } from '../../pricing/rates/history';
import { requireSeries, type Series, seriesLabel } from '../../pricing/rates/series';
import { affectedContracts } from './affected';
import { describeJump, neighbourOf } from './jump';
import { checkPublication, type Publication, recordOf } from './publication';
import { checkYearlyWeights, keptWorking, type WorkingRequest, workOut } from './worksheet';

export interface PublishRequest extends Declaration, WorkingRequest {
  product: string;
  series: RateSeries;
  /** The id of the version to replace. */
  corrects?: string;
  correctionReason?: string;
  /** Why the rate is so far from the last one. */
  jumpReason?: string;
  /** How many affected contracts the admin was shown. */
  affectedContracts?: number;
}

export interface RatePreview {
  violations: Violation[];
  working: RateWorking | null;
  previousRate?: Rate;
  affectedContracts: number;
}

/** Every check of `publishRate`, with nothing stored. */
export async function previewRate(ctx: Context, request: PublishRequest): Promise<RatePreview> {
  const { publication, ...preview } = await prepare(ctx, request);
  return { ...preview, working: publication.working };
}

export function publishRate(ctx: Context, request: PublishRequest): Promise<DeclaredRate> {
  return changePricing(ctx, async (tx) => {
    const { publication, violations, affectedContracts } = await prepare(tx, request);
    refuseIfAny(violations);
    if (affectedContracts > 0 && request.affectedContracts !== affectedContracts) {
      const message = `이 이율로 적립액을 다시 계산할 계약이 ${formatNumber(affectedContracts)}건 있습니다. 대상 계약을 확인한 뒤 공시해 주세요.`;
      refuse('CONFLICT', message, 'affectedContracts');
    }
    const rate = recordOf(tx, publication);
    await tx.db.insert(DeclaredRate, rate);
    const { series, replaces } = publication;
    await audit(tx, {
      action: replaces ? 'rate.correct' : 'rate.publish',
      subjectId: rate.id,
      summary: `${seriesLabel(series)} ${rate.effectiveFrom} 적용분 ${formatPercent(rate.rate, 2)} ${replaces ? '정정' : '공시'}`,
      detail: {
        affectedContracts,
        previousRate: replaces?.rate,
        reason: rate.correctionReason,
        exceptionReason: rate.exceptionReason,
        jumpReason: request.jumpReason && cleanText(request.jumpReason),
      },
    });
    return rate;
  });
}

async function prepare(
  ctx: Context,
  request: PublishRequest,
): Promise<Omit<RatePreview, 'working'> & { publication: Publication }> {
  const series = requireSeries(request.product, request.series);
  const standing = await standingRatesOf(ctx, series);
  const replaces = standing.find(({ effectiveFrom }) => effectiveFrom === request.effectiveFrom);
  requireIntent(request, replaces);
  const working = await workingFor(ctx, series, request, replaces);
  const participatingRate = request.participatingRate ?? replaces?.participatingRate ?? undefined;
  const publication = { ...request, series, working, participatingRate, replaces };
  const violations = checkPublication(ctx, publication);
  if (replaces) violations.push(...checkCorrection(publication, replaces));
  else if (working) violations.push(...checkYearlyWeights(series, standing, request.effectiveFrom, working));
  if (violations.length === 0) {
    const jump = describeJump(publication, await neighbourOf(ctx, publication, standing));
    violations.push(...checkJumpReason(jump, request.jumpReason));
  }
  const previousRate = standing.findLast(({ effectiveFrom }) => effectiveFrom < request.effectiveFrom)?.rate;
  const affected = await affectedContracts(ctx, series, request.effectiveFrom);
  return { publication, violations, previousRate, affectedContracts: await affected.getCount() };
}

/** Naming the version to replace keeps a repeated request, or a colleague's correction, from being overwritten. */
function requireIntent({ corrects, effectiveFrom }: PublishRequest, standing?: DeclaredRate): void {
  if (corrects === standing?.id) return;
  if (!standing)
    refuse('NOT_FOUND', `${effectiveFrom}부터 적용하는 이율이 없어 정정할 수 없습니다.`, 'corrects');
  const rate = formatPercent(standing.rate, 2);
  const message = corrects
    ? `그사이 ${rate}(버전 ${standing.version})로 정정되었습니다. 확인한 뒤 다시 정정해 주세요.`
    : `${effectiveFrom} 적용분은 이미 ${rate}로 공시되었습니다. 바꾸려면 그 이율을 정정해 주세요.`;
  refuse('CONFLICT', message, 'corrects');
}

async function workingFor(
  ctx: Context,
  series: Series,
  request: PublishRequest,
  replaces?: DeclaredRate,
): Promise<RateWorking | null> {
  if (request.figures || request.baseRate !== undefined) return workOut(ctx, series, request);
  const { rules } = series;
  if (replaces?.working || !rules.bounds) return keptWorking(ctx, series, replaces);
  refuse(
    'INVALID_INPUT',
    `한도를 확인할 수 있도록 산식의 입력값이나 ${baseRateName(rules)}을 입력해 주세요.`,
    'baseRate',
  );
}

function checkJumpReason(jump: string | undefined, reason = ''): Violation[] {
  const field = 'jumpReason';
  if (cleanText(reason) !== '') return checkText(reason, { field, label: '변동 사유', maxLength: 500 });
  return jump
    ? [{ code: 'REASON_REQUIRED', message: `${jump} 맞는 값이면 변동 사유를 적어 주세요.`, field }]
    : [];
}

function checkCorrection(publication: Publication, replaces: DeclaredRate): Violation[] {
  const { rate, working, participatingRate = null, correctionReason = '' } = publication;
  const isSame =
    dec(rate).eq(replaces.rate) &&
    participatingRate === replaces.participatingRate &&
    JSON.stringify(working) === JSON.stringify(replaces.working);
  if (isSame)
    return [
      { code: 'INVALID_INPUT', message: '이미 공시한 내용과 같아 정정할 것이 없습니다.', field: 'rate' },
    ];
  if (cleanText(correctionReason) === '') {
    return [{ code: 'REASON_REQUIRED', message: '정정 사유를 입력해 주세요.', field: 'correctionReason' }];
  }
  return checkText(correctionReason, { field: 'correctionReason', label: '정정 사유', maxLength: 500 });
}
