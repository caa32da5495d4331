import { setImmediate as nextTurn } from 'node:timers/promises';
import { quoteTerms } from '../../engine';
import type { Illustration, Quote, ScenarioKind } from '../../engine/model/quote';
import type { Terms } from '../../engine/model/terms';
import type { Context } from '../../platform';
import { type PlanPricing, pricingFor } from '../quotes/pricing';
import type { ListRow, RowFigures } from './list-row';

/** Quotes the pending rows, and lets other requests run between one and the next. */
export async function quoteRows<Row extends ListRow>(ctx: Context, rows: readonly Row[]): Promise<Row[]> {
  const pricings = new Map<string, PlanPricing>();
  const done: Row[] = [];
  for (const row of rows) {
    if (row.status !== 'PENDING' || !row.terms) {
      done.push(row);
      continue;
    }
    const key = `${row.terms.product}/${row.terms.plan}`;
    const pricing = pricings.get(key) ?? (await pricingFor(ctx, row.terms));
    pricings.set(key, pricing);
    done.push({ ...row, ...outcomeOf(ctx, pricing, row.terms) });
    await nextTurn();
  }
  return done;
}

function outcomeOf(
  ctx: Context,
  pricing: PlanPricing,
  terms: Terms,
): Pick<ListRow, 'status' | 'violations' | 'figures'> {
  try {
    const { violations, quote } = quoteTerms(pricing.product, terms, pricing);
    if (!quote) return { status: 'REFUSED', violations, figures: null };
    return { status: 'QUOTED', violations, figures: figuresOf(quote, pricing.basisVersion) };
  } catch (err) {
    // Left pending, a row that the engine fails on would hold up every list for good.
    ctx.log.error({ err }, 'a row of a customer list could not be quoted');
    const message = '이 조건을 계산하는 중에 오류가 났습니다. 관리자에게 알려 주세요.';
    return { status: 'REFUSED', violations: [{ code: 'INVALID_INPUT', message }], figures: null };
  }
}

function figuresOf(quote: Quote, basisVersion: number): RowFigures {
  const under = (kind: ScenarioKind): Illustration => {
    const found = quote.illustrations.find(({ scenario }) => scenario === kind || scenario === 'FIXED');
    if (!found) throw new Error(`A quote lacks its ${kind} scenario.`);
    return found;
  };
  const current = under('CURRENT');
  const months = current.scenario === 'FIXED' ? quote.premiumCount : current.lastMonth;
  const { premiumsPaid, surrenderValue, refundRatio } = current.rowAt(months);
  const { insuranceAge, sumInsured, basePremium, discount, premiumPayable } = quote;
  return {
    insuranceAge,
    sumInsured,
    basePremium,
    discount,
    premiumPayable,
    months,
    premiumsPaid,
    guaranteedValue: under('GUARANTEED').rowAt(months).surrenderValue,
    surrenderValue,
    refundRatio,
    yearlyAnnuity: current.annuity?.yearlyAmount,
    declaredRate: current.declaredRate,
    isSampleRate: quote.rates.isSample,
    basisVersion,
  };
}
