import DecimalJs from 'decimal.js';

/** Whole won as a string of digits, such as "300000". Only statement lines and differences carry a minus sign. */
export type Won = string;
/** A decimal fraction as a string: "0.0235" is 2.35%. */
export type Rate = string;

/** The one configured clone. The exponent bounds keep `toString` out of scientific notation. */
export const Decimal = DecimalJs.clone({
  precision: 28,
  rounding: DecimalJs.ROUND_HALF_EVEN,
  toExpNeg: -100,
  toExpPos: 100,
});
export type Decimal = DecimalJs;
export type Numeric = DecimalJs.Value;

export const ZERO = new Decimal(0);
export const ONE = new Decimal(1);

export function dec(value: Numeric): Decimal {
  return new Decimal(value);
}

/** Rounds half-up to 6 places, then drops the fraction: 10,249,999.99999999 is 10,250,000 and 99.5 is 99. */
export function won(amount: Decimal): Decimal {
  // decimal.js holds digits in groups of seven, aligned on the point. Rounding matters only from .9999995 up.
  const firstSevenDecimals = amount.d[Math.floor(amount.e / 7) + 1] ?? 0;
  if (firstSevenDecimals >= 9_999_995) return amount.round();
  return amount.isInteger() ? amount : amount.trunc();
}

export function toWon(amount: Decimal): Won {
  const whole = won(amount);
  return whole.isZero() ? '0' : whole.toString();
}

/** Cuts, never rounds, after `places` decimals and keeps trailing zeros: 0.96229 to 4 places is "0.9622". */
export function cut(value: Decimal, places: number): Rate {
  return value.toFixed(places, Decimal.ROUND_DOWN);
}

/** The greatest multiple of `step` that is not above `amount`. */
export function floorToStep(amount: Decimal, step: Numeric): Decimal {
  return amount.toNearest(step, Decimal.ROUND_FLOOR);
}

export function atLeastZero(amount: Decimal): Decimal {
  return amount.isNegative() ? ZERO : amount;
}

export function sum(amounts: readonly Numeric[]): Decimal {
  return amounts.reduce<Decimal>((total, amount) => total.plus(amount), ZERO);
}
