import { accessOf, guaranteesOf, illustrationOf, surrenderOutcome } from '../../engine/advice';
import { type Context, forbidden, isGranted, payloadOf, refuse, refuseIfAny } from '../../platform';
import { requirePlan } from '../../pricing/catalog/service';
import { savedFigures } from '../quotes/figures';
import { quoteToday } from '../quotes/pricing';
import { QUOTE_KEEPERS, requireSavedQuote } from '../quotes/service';
import type { ComparedQuote, CompareQuotesInput, QuoteSourceInput } from './graphql/compare-types';

const MOST_QUOTES = 4;
const DEFAULT_MONTHS = 120;

async function load(
  ctx: Context,
  source: QuoteSourceInput,
): Promise<Pick<ComparedQuote, 'quote' | 'savedQuote'>> {
  if (source.terms) return { quote: await quoteToday(ctx, source.terms) };
  if (!isGranted(ctx.caller, QUOTE_KEEPERS))
    throw forbidden('저장된 설계를 읽으려면 APPLY 권한이 필요합니다.', { requiredScopes: ['APPLY'] });
  const savedQuote = await requireSavedQuote(ctx, source.savedQuoteId ?? '');
  return { savedQuote, quote: await savedFigures(ctx, savedQuote) };
}

/** Saved quotes keep their saved figures; terms are priced today. */
export async function compareQuotes(ctx: Context, input: CompareQuotesInput): Promise<ComparedQuote[]> {
  const { quotes: sources, scenario, months = DEFAULT_MONTHS } = input;
  if (sources.length === 0 || sources.length > MOST_QUOTES)
    refuse('INVALID_INPUT', `비교할 설계를 1개부터 ${MOST_QUOTES}개까지 골라 주세요.`, 'quotes');
  if (months < 1) refuse('INVALID_INPUT', '비교 시점은 1개월 이상이어야 합니다.', 'months');
  if (scenario === 'CUSTOM')
    refuse('INVALID_INPUT', '설계에 들어 있는 이율 가정만 비교할 수 있습니다.', 'scenario');

  const loaded = await Promise.all(sources.map((source) => payloadOf(load(ctx, source))));
  refuseIfAny(
    loaded.flatMap(({ violations }, at) => {
      const path = sources[at]?.terms ? `quotes.${at}.terms` : `quotes.${at}`;
      return violations.map((broken) => ({
        ...broken,
        field: broken.field ? `${path}.${broken.field}` : path,
      }));
    }),
  );
  const columns: ComparedQuote[] = [];
  for (const { quote, savedQuote } of loaded) {
    if (!quote) continue;
    // Finding the yearly return takes longer than the quote did.
    await ctx.pace.turn();
    const { plan } = requirePlan(quote.terms.product, quote.terms.plan);
    const illustration = illustrationOf(quote, scenario);
    columns.push({
      quote,
      savedQuote,
      illustration,
      outcome: surrenderOutcome(quote, illustration, months),
      guarantees: guaranteesOf(plan, quote),
      access: accessOf(plan, quote),
    });
  }
  return columns;
}
