import { nextAgeChangeDate } from '../../../shared/age';
import { indexBy } from '../../../shared/collections';
import { addDays, type LocalDate } from '../../../shared/dates';
import { dec, toWon } from '../../../shared/money';
import { quoteTerms } from '../../engine';
import {
  badInput,
  type Context,
  defineLoader,
  LIMITS,
  ownedBy,
  type Page,
  type PageRequest,
} from '../../platform';
import { Customer } from '../../sales/customers/entities';
import { SavedQuote } from '../../sales/quotes/entities';
import { pricingFor } from '../../sales/quotes/pricing';
import type { AgeChange, PremiumChange } from './graphql/types';
import { HORIZON_DAYS } from './horizon';

// A leap year, so that it has every birthday. The day of a 상령일 does not depend on the year of birth.
const BIRTH_DATES = Array.from({ length: 366 }, (_, day) => addDays('1904-01-01', day));
const CURSOR = /^\d{4}-\d\d-\d\d[\w-]+$/;

/** SQL for a customer's 상령일, which is null unless it falls within the horizon. */
function comingAgeChange(today: LocalDate): string {
  const last = addDays(today, HORIZON_DAYS);
  const cases = BIRTH_DATES.flatMap((birthDate) => {
    const date = nextAgeChangeDate(birthDate, today);
    return date <= last ? `WHEN '${birthDate.slice(5)}' THEN '${date}'` : [];
  });
  return `(CASE SUBSTR("customer"."birthDate", 6) ${cases.join(' ')} END)`;
}

/** Soonest first. That order is no column, so this pages on the date and id joined. */
export async function listAgeChanges(ctx: Context, { first, after }: PageRequest): Promise<Page<AgeChange>> {
  const size = first ?? LIMITS.defaultPageSize;
  if (size < 0 || size > LIMITS.pageSize || (after != null && !CURSOR.test(after)))
    throw badInput(`first는 0 이상 ${LIMITS.pageSize} 이하, after는 이 목록의 endCursor여야 합니다.`);
  const date = comingAgeChange(ctx.today);
  const key = `(${date} || "customer"."id")`;
  const query = ctx.db
    .createQueryBuilder(Customer, 'customer')
    .where(ownedBy(ctx.caller))
    .andWhere(`${date} IS NOT NULL`);
  const rows = await query
    .clone()
    .andWhere(`${key} > :after`, { after: after ?? '' })
    .orderBy(key)
    .limit(size + 1)
    .getMany();
  const nodes = rows
    .slice(0, size)
    .map((customer) => ({ customer, date: nextAgeChangeDate(customer.birthDate, ctx.today) }));
  const last = nodes.at(-1);
  return {
    nodes,
    pageInfo: { hasNextPage: rows.length > size, endCursor: last ? last.date + last.customer.id : null },
    count: () => query.getCount(),
  };
}

const latestQuoteAsInsured = defineLoader(async (ctx, customerIds: string[]) => {
  const latest = `SELECT MAX(id) FROM saved_quotes
    WHERE "customerId" IN (:...customerIds) AND "insuredName" IS NULL GROUP BY "customerId"`;
  const quotes = await ctx.db
    .createQueryBuilder(SavedQuote, 'quote')
    .where(`quote.id IN (${latest})`, { customerIds })
    .getMany();
  return indexBy(quotes, ({ customerId }) => customerId);
});

/** Undefined where the customer has no quote as the insured, or its terms cannot be had even today. */
export async function premiumChange(
  ctx: Context,
  { customer, date }: AgeChange,
): Promise<PremiumChange | undefined> {
  const savedQuote = await latestQuoteAsInsured(ctx, customer.id);
  if (!savedQuote) return undefined;
  const pricing = await pricingFor(ctx, savedQuote.terms);
  const terms = { ...savedQuote.terms, birthDate: customer.birthDate, indexStartDate: undefined };
  const before = quoteTerms(pricing.product, { ...terms, contractDate: ctx.today }, pricing).quote
    ?.premiumPayable;
  if (before === undefined) return undefined;
  const { violations, quote } = quoteTerms(pricing.product, { ...terms, contractDate: date }, pricing);
  const after = quote?.premiumPayable;
  return { savedQuote, before, after, rise: after && toWon(dec(after).minus(before)), violations };
}
