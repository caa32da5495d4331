import type { LocalDate } from '../../../shared/dates';
import {
  checkIndexTerms,
  evaluateIndexYear,
  INDEX_RATE_CLAUSE,
  type IndexTerms,
  type IndexYear,
} from '../../engine/index-rate';
import { MarketDataMissing } from '../../engine/model/market';
import { type Context, Refusal, refuseIfAny } from '../../platform';
import { loadIndexData } from './index-data';

export async function indexYear(ctx: Context, start: LocalDate, terms: IndexTerms): Promise<IndexYear> {
  refuseIfAny(checkIndexTerms(terms));
  const { history } = await loadIndexData(ctx);
  try {
    return evaluateIndexYear(history, start, terms);
  } catch (error) {
    if (!(error instanceof MarketDataMissing)) throw error;
    throw new Refusal([{ code: 'MARKET_DATA_MISSING', message: error.message, clause: INDEX_RATE_CLAUSE }]);
  }
}
