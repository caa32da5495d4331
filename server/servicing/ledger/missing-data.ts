import { MarketDataMissing } from '../../engine/model/market';
import { ApiError, refuse } from '../../platform';

/** Runs a fold, and lets `instead` answer where it needs a close or an announcement that is not there. */
export function whereDataIsMissing<T, U>(fold: () => T, instead: (message: string) => U): T | U {
  try {
    return fold();
  } catch (error) {
    if (error instanceof MarketDataMissing) return instead(error.message);
    throw error;
  }
}

/** For a result that has `violations`. */
export function refusingMissingData<T>(fold: () => T): T {
  return whereDataIsMissing(fold, (message) => refuse('MARKET_DATA_MISSING', message));
}

/** For a nullable field: it comes back null with this error, and the rest of the reply stands. */
export function reportingMissingData<T>(fold: () => T): T {
  return whereDataIsMissing(fold, (message) => {
    throw new ApiError('MARKET_DATA_MISSING', message);
  });
}
