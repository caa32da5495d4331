import { In, type SelectQueryBuilder } from 'typeorm';
import { indexBy } from '../../../shared/collections';
import {
  cleanText,
  type Context,
  defineLoader,
  ownedBy,
  type Page,
  type PageRequest,
  paginate,
  refuse,
  whereContains,
} from '../../platform';
import { describeProduct } from '../../pricing/catalog/service';
import { PRODUCTS } from '../../products';
import type { Person } from '../customers/person';
import { SavedQuote } from './entities';
import type { SavedQuoteFilter } from './graphql/types';

export const QUOTE_KEEPERS = ['AGENT', 'ADMIN', 'PARTNER:APPLY'] as const;

/** Undefined where the quote is missing or another's. */
export const findSavedQuote = defineLoader(async (ctx, ids: string[]) =>
  indexBy(await ctx.db.findBy(SavedQuote, { id: In(ids), ...ownedBy(ctx.caller) }), ({ id }) => id),
);

export async function requireSavedQuote(
  ctx: Context,
  id: string,
  field = 'savedQuoteId',
): Promise<SavedQuote> {
  return (await findSavedQuote(ctx, id)) ?? refuse('NOT_FOUND', '저장된 설계를 찾을 수 없습니다.', field);
}

/** The caller's quotes that pass the filter, under the alias "quote". */
export function savedQuotesQuery(
  ctx: Context,
  { search, product, customerId, reference, needsConfirmation }: SavedQuoteFilter = {},
): SelectQueryBuilder<SavedQuote> {
  const query = ctx.db.createQueryBuilder(SavedQuote, 'quote').where(ownedBy(ctx.caller));
  if (product !== undefined) query.andWhere({ productCode: product });
  if (customerId !== undefined) query.andWhere({ customerId });
  if (reference !== undefined) query.andWhere({ reference: cleanText(reference) });
  if (needsConfirmation !== undefined) {
    const plans = PRODUCTS.flatMap((each) => describeProduct(each).plans)
      .filter((plan) => plan.needsConfirmation === needsConfirmation)
      .map((plan) => `${plan.productCode}/${plan.code}`);
    query.andWhere(`quote.productCode || '/' || quote.planCode IN (:...plans)`, { plans });
  }
  return whereContains(query, ['quote.number', 'quote.policyholderName', 'quote.insuredName'], search);
}

/** Newest first. */
export function listSavedQuotes(
  ctx: Context,
  page: PageRequest,
  filter?: SavedQuoteFilter,
): Promise<Page<SavedQuote>> {
  return paginate(savedQuotesQuery(ctx, filter), page);
}

export function policyholderOf(saved: SavedQuote): Person {
  return { name: saved.policyholderName, birthDate: saved.policyholderBirthDate };
}

export function insuredOf(saved: SavedQuote): Person {
  return { name: saved.insuredName ?? saved.policyholderName, birthDate: saved.terms.birthDate };
}
