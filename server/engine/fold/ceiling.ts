import { atLeastZero, type Decimal, won } from '../../../shared/money';

/** One upper limit on an amount. */
export interface Ceiling {
  amount: Decimal;
  clause?: string;
  /** Korean: what the ceiling is. */
  reason: string;
}

export function lowestCeiling(ceilings: readonly Ceiling[]): Ceiling {
  const lowest = ceilings.reduce((least, ceiling) => (ceiling.amount.lt(least.amount) ? ceiling : least));
  return { ...lowest, amount: won(atLeastZero(lowest.amount)) };
}
