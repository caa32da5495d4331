import { Brackets, type SelectQueryBuilder } from 'typeorm';
import { ENDED_STATUSES } from '../../../shared/contract-status';
import { addDays, addMonths, lastDayOfMonth, type LocalDate } from '../../../shared/dates';
import type { Offer } from '../../engine/model/product';
import type { Context } from '../../platform';
import { rateBook, stepsIn } from '../../pricing/rates/book';
import type { Series } from '../../pricing/rates/series';
import { Contract } from '../../servicing/contracts/entities';

/** Days on which a rate has applied, both ends included. */
interface Span {
  from: LocalDate;
  through: LocalDate;
}

const TERM_YEARS =
  'CAST(SUBSTR(contract.endDate, 1, 4) AS INTEGER) - CAST(SUBSTR(contract.contractDate, 1, 4) AS INTEGER)';

/**
 * The contracts that have earned, up to today, the rates that take effect from `first` to `last`: those whose
 * values a correction or a late publication would restate. It errs towards listing a contract, since only the
 * ledger knows whether an index period was extended or the minimum guarantee hid the change.
 */
export async function affectedContracts(
  ctx: Context,
  series: Series,
  first: LocalDate,
  last: LocalDate = first,
): Promise<SelectQueryBuilder<Contract>> {
  const { product, rules } = series;
  const next = stepsIn(await rateBook(ctx, product.code), rules.series).find(({ from }) => from > last)?.from;
  const span = { from: first, through: next && next <= ctx.today ? addDays(next, -1) : ctx.today };
  const query = ctx.db
    .createQueryBuilder(Contract, 'contract')
    .where('contract.product = :product AND contract.issuedOn IS NOT NULL', { product: product.code })
    .andWhere(span.from <= span.through ? 'contract.contractDate <= :through' : '1 = 0', span)
    .andWhere(
      `(contract.status NOT IN (:...ended) OR EXISTS (SELECT 1 FROM contract_events event
         WHERE event."contractId" = "contract".id AND event.status = "contract".status AND event.date > :from))`,
      { ended: ENDED_STATUSES, from: span.from },
    );
  const offers = product.plans.flatMap((plan) => plan.offers.map((offer) => ({ plan: plan.code, offer })));
  if (!offers.some(({ offer }) => offer.index)) return query;

  return query.andWhere(
    new Brackets((any) => {
      for (const [at, { plan, offer }] of offers.entries()) {
        const dates =
          rules.series === 'INDEX_PERIOD' ? lockedWithin(offer, span) : pastIndexPeriod(offer, span);
        any.orWhere(
          `(contract.plan = :plan${at} AND contract.premiumCount = :count${at} AND ${TERM_YEARS} = :term${at} AND (${dates}))`,
          {
            [`plan${at}`]: plan,
            [`count${at}`]: offer.paymentYears ? offer.paymentYears * 12 : 1,
            [`term${at}`]: offer.termYears,
          },
        );
      }
    }),
  );
}

/** The last contract date whose monthiversary `months` has come by `day`: on 02-28, that of the 31st has. */
function latestContractDate(day: LocalDate, months: number): LocalDate {
  const earlier = addMonths(day, -months);
  return day === lastDayOfMonth(day) ? lastDayOfMonth(earlier) : earlier;
}

/** The index period's rate is locked at issue, then anew each time index interest is paid. */
function lockedWithin({ index }: Offer, { from, through }: Span): string {
  const years = index?.extension?.years ?? index?.years ?? 1;
  return Array.from({ length: years }, (_, year) => (year === 0 ? 0 : 12 * year + 1))
    .map(
      (months) =>
        `contract.contractDate BETWEEN '${addMonths(from, -months)}' AND '${latestContractDate(through, months)}'`,
    )
    .join(' OR ');
}

function pastIndexPeriod({ index }: Offer, { through }: Span): string {
  return `contract.contractDate <= '${latestContractDate(through, index ? 12 * index.years + 1 : 0)}'`;
}
