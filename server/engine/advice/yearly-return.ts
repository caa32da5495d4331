import { Decimal, dec, ONE, type Numeric, type Rate, ZERO } from '../../../shared/money';

export interface LevelSavings {
  /** Paid at the start of each of the first `count` months. */
  premium: Numeric;
  count: number;
  /** Received once `months` months have passed. */
  proceeds: Numeric;
  months: number;
}

// Fifty halvings of [0, 2] leave an error near 1e-15, far below the four places that are shown.
const HALVINGS = 50;

function accumulate({ premium, count, months }: LevelSavings, growth: Decimal): Decimal {
  const paid = Math.min(count, months);
  const series = growth.eq(1) ? dec(paid) : growth.pow(paid).minus(1).div(growth.minus(1));
  return series.times(growth.pow(months - paid + 1)).times(premium);
}

/** The internal rate of return as a yearly compound rate, to 4 places. Getting nothing back is "-1.0000". */
export function yearlyReturn(savings: LevelSavings): Rate {
  let low = ZERO;
  let high = dec(2);
  for (let step = 0; step < HALVINGS; step += 1) {
    const middle = low.plus(high).div(2);
    if (accumulate(savings, middle).lte(savings.proceeds)) low = middle;
    else high = middle;
  }
  return low.pow(12).minus(ONE).toDecimalPlaces(4, Decimal.ROUND_HALF_UP).toFixed(4);
}
