import { type Decimal, type Rate, won, ZERO } from '../../../shared/money';
import { surrenderChargeMonths } from '../life/whole-life-pricing';
import type { Filed } from '../model/filed';
import type { Bonus, RateBands } from '../model/product';

/** The whole-won postings of one policy month. */
export interface MonthCharges {
  /** What the month's premium adds to the base account once it is paid. */
  netPremium: Decimal;
  /** What the base account pays on the monthiversary, whether or not a premium came. */
  deduction: Decimal;
  acquisition: Decimal;
  maintenance: Decimal;
  riskPremium: Decimal;
}

/** The amounts that follow from one size of contract. A 감액 swaps in a smaller cover. */
export interface Cover {
  /** What the plan is priced from: the base premium or the sum insured. */
  amount: Decimal;
  basePremium: Decimal;
  discount: Decimal;
  /** Base premium less discount. */
  premium: Decimal;
  sumInsured: Decimal;
  /** Paid on death on top of the accounts; for whole life, in place of the base account. */
  deathCover: Decimal;
  /** The 해약공제 on day one. */
  fullSurrenderCharge: Decimal;
  chargesIn(month: number): MonthCharges;
}

/** How one kind of plan turns the basis into amounts. */
export interface Tariff {
  coverFor(amount: Decimal): Cover;
  /** The least that is credited: the minimum guarantee, or the applied rate where nothing is declared. */
  floorRates: RateBands;
  /** Stands in until a 공시이율 is published; absent where the plan credits none. */
  sampleRate?: Rate;
  topUpCharge: Rate;
}

export interface ScheduledBonus extends Bonus {
  month: number;
  ratio: Rate;
  clause?: string;
}

export function scheduleBonuses(
  bonuses: readonly Filed<Bonus>[],
  premiumCount: number,
  endMonth: number,
): ScheduledBonus[] {
  return bonuses.flatMap(({ value: bonus, clause }) => {
    const ratio = typeof bonus.ratio === 'string' ? bonus.ratio : bonus.ratio[premiumCount / 12];
    const month =
      bonus.due === 'paidUp' ? premiumCount : bonus.due === 'maturity' ? endMonth : bonus.due.month;
    return ratio === undefined ? [] : [{ ...bonus, ratio, month, clause }];
  });
}

export function bonusAmount(bonus: ScheduledBonus, cover: Cover, premiumCount: number): Decimal {
  return won(cover.basePremium.times(premiumCount).times(bonus.ratio));
}

export function surrenderCharge(cover: Cover, premiumCount: number, completedMonths: number): Decimal {
  const runOff = surrenderChargeMonths(premiumCount);
  if (completedMonths >= runOff || cover.fullSurrenderCharge.isZero()) return ZERO;
  return won(cover.fullSurrenderCharge.times(runOff - completedMonths).div(runOff));
}
