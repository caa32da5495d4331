import { LRUCache } from 'lru-cache';
import { type Decimal, dec, ONE, type Rate } from '../../shared/money';

/** A yearly compound rate with its growth factors, which are dear to work out and so are kept. */
export class InterestRate {
  private static readonly known = new LRUCache<Rate, InterestRate>({ max: 2_000 });

  readonly value: Decimal;
  private wholeMonth?: Decimal;
  private floored?: { floor: InterestRate; result: InterestRate };
  private readonly partMonths = new Map<number, Decimal>();

  private constructor(readonly text: Rate) {
    this.value = dec(text);
  }

  static of(rate: Rate | Decimal): InterestRate {
    const text = rate.toString();
    let found = InterestRate.known.get(text);
    if (!found) InterestRate.known.set(text, (found = new InterestRate(text)));
    return found;
  }

  atLeast(floor: InterestRate): InterestRate {
    // A fold asks this every month, nearly always of the same floor.
    if (this.floored?.floor !== floor)
      this.floored = { floor, result: this.value.lt(floor.value) ? floor : this };
    return this.floored.result;
  }

  plus(spread: Rate): InterestRate {
    return InterestRate.of(this.value.plus(spread));
  }

  /** (1+i)^(1/12). */
  get monthly(): Decimal {
    return (this.wholeMonth ??= this.value.plus(1).pow(ONE.div(12)));
  }

  /** (1+i)^(days/(12·monthLength)). */
  over(days: number, monthLength: number): Decimal {
    const key = days * 100 + monthLength;
    let factor = this.partMonths.get(key);
    if (!factor) {
      factor = days === 1 ? this.monthly.pow(ONE.div(monthLength)) : this.over(1, monthLength).pow(days);
      this.partMonths.set(key, factor);
    }
    return factor;
  }
}

/** The rate of the band that holds a policy month. */
export function rateInBands(bands: readonly { toMonth?: number; rate: Rate }[], month: number): InterestRate {
  const band = bands.find(({ toMonth }) => toMonth === undefined || month <= toMonth);
  if (!band) throw new RangeError(`No rate band covers policy month ${month}`);
  return InterestRate.of(band.rate);
}
