import { In } from 'typeorm';
import type { LocalDate } from '../../../shared/dates';
import { type Context, defineLoader, type Page, type PageRequest, paginate } from '../../platform';
import { standingRates } from './book';
import { DeclaredRate } from './entities';
import type { Series } from './series';

export interface HistoryRequest extends PageRequest {
  from?: LocalDate;
  to?: LocalDate;
  includeCorrected?: boolean;
}

/** Newest first. */
export function rateHistory(
  ctx: Context,
  { product, rules }: Series,
  request: HistoryRequest,
): Promise<Page<DeclaredRate>> {
  const { from, to, includeCorrected } = request;
  const query = includeCorrected ? ctx.db.createQueryBuilder(DeclaredRate, 'rate') : standingRates(ctx);
  query.andWhere({ productCode: product.code, series: rules.series });
  if (from) query.andWhere('rate.effectiveFrom >= :from', { from });
  if (to) query.andWhere('rate.effectiveFrom <= :to', { to });
  return paginate(query, request, { by: ['effectiveFrom', 'version'] });
}

/** Every standing rate of a series with its working, oldest first. */
export function standingRatesOf(ctx: Context, { product, rules }: Series): Promise<DeclaredRate[]> {
  return standingRates(ctx)
    .andWhere({ productCode: product.code, series: rules.series })
    .orderBy('rate.effectiveFrom')
    .getMany();
}

const findStanding = defineLoader(async (ctx, ids: string[]) => {
  const rates = await standingRates(ctx)
    .select('rate.id')
    .andWhere({ id: In(ids) })
    .getMany();
  return new Map(rates.map(({ id }) => [id, true]));
});

export async function isCorrected(ctx: Context, rate: DeclaredRate): Promise<boolean> {
  return !(await findStanding(ctx, rate.id));
}
