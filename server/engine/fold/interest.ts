import type { Decimal } from '../../../shared/money';
import { InterestRate } from '../interest-rate';
import type { Position } from '../policy/calendar';
import type { Policy } from '../policy/policy';
import { type Account, noteChange } from './accounts';
import { interestYear } from './index-link';
import { loanRate, type Stretch, stretchAt, stretchesOver } from './rates';
import type { Run } from './state';
import { allAccounts } from './values';

type Growth = (rate: InterestRate) => Decimal;

const overWholeMonth: Growth = (rate) => rate.monthly;

/** Earns interest up to a day of the current policy month, or to its end. A change of rate splits the stretch. */
export function accrueInterest(run: Run, toDay?: number): void {
  const { policy, state } = run;
  while (toDay === undefined || state.day < toDay) {
    const stretch = stretchAt(policy, state, state.indexEndMonth);
    const { isSample, untilDay } = stretch;
    if (isSample) state.restsOnSampleRate = true;
    if (state.day === 0 && toDay === undefined && untilDay === undefined)
      return grow(run, stretch, overWholeMonth);

    const monthLength = policy.calendar.lengthAfter(state.month);
    const endDay = Math.min(untilDay ?? monthLength, toDay ?? monthLength);
    const days = endDay - state.day;
    grow(run, stretch, (rate) => rate.over(days, monthLength));
    if (endDay === monthLength) return;
    state.day = endDay;
  }
}

function grown(balance: Decimal, factor: Decimal): Decimal {
  return balance.isZero() ? balance : balance.times(factor);
}

function grow({ policy, state }: Run, { credited, declared }: Stretch, growth: Growth): void {
  const factor = growth(credited);
  const accountsBefore = state.livingFund && allAccounts(state);

  const fixedRate = state.indexLink?.linked ? policy.features.index?.fixedRate.value : undefined;
  if (fixedRate === undefined) {
    state.base = state.base.times(factor);
  } else {
    const base = state.base.times(growth(InterestRate.of(fixedRate)));
    state.indexMinimum = state.indexMinimum.plus(base.minus(state.base));
    state.base = base;
  }
  state.topUp = grown(state.topUp, factor);
  state.bonus = grown(state.bonus, factor);
  state.index = grown(state.index, factor);
  state.baseShortfall = grown(state.baseShortfall, factor);
  state.unclaimedLivingFund = grown(state.unclaimedLivingFund, factor);

  if (accountsBefore)
    state.livingFundEarned = state.livingFundEarned.plus(allAccounts(state)).minus(accountsBefore);
  if (!state.loan.isZero()) state.loan = state.loan.times(growth(loanRate(policy, declared)));
  if (state.prepaid.length > 0 && policy.plan.servicing.prepayment?.value.interest !== 'none') {
    state.prepaid = state.prepaid.map(({ balance, premium }) => ({
      balance: balance.times(factor),
      premium,
    }));
  }
  if (state.earlyBalances.length > 0)
    state.earlyBalances = grownByTier(policy, state.earlyBalances, state.month, credited, growth);
}

/** Each balance at its tier's 중도해지이율. A tier that has passed is never read again. */
function grownByTier(
  { features }: Policy,
  balances: readonly Decimal[],
  month: number,
  credited: InterestRate,
  growth: Growth,
): Decimal[] {
  return balances.map((balance, at) => {
    const tier = features.earlySurrenderRates?.value[at];
    if (!tier || at < Math.floor(month / 12)) return balance;
    const rate = InterestRate.of(credited.value.times(tier.shareOfDeclared));
    return balance.times(growth(rate.atLeast(InterestRate.of(tier.floor))));
  });
}

/** Adds what `amount`, which has just been credited, would have earned had it come at `from`. */
export function addInterestSince(run: Run, from: Position, account: Account, amount: Decimal): void {
  const { policy, state } = run;
  const span = { from, to: state, indexEndMonth: state.indexEndMonth };
  let value = amount;
  let early = state.earlyBalances.map(() => amount);
  for (const { month, days, monthLength, credited } of stretchesOver(policy, span)) {
    const growth: Growth = (rate) => rate.over(days, monthLength);
    const year = interestYear({ month });
    const isLinked = account === 'base' && state.indexYears[year]?.linked;
    const fixedRate = isLinked ? policy.features.index?.fixedRate.value : undefined;
    const interest = value.times(growth(fixedRate ? InterestRate.of(fixedRate) : credited)).minus(value);
    if (fixedRate && year === interestYear(state)) state.indexMinimum = state.indexMinimum.plus(interest);
    value = value.plus(interest);
    early = grownByTier(policy, early, month, credited, growth);
  }
  state[account] = state[account].plus(value).minus(amount);
  state.earlyBalances = state.earlyBalances.map((balance, at) =>
    balance.plus(early[at] ?? amount).minus(amount),
  );
  noteChange(run, '소급 적립 이자', policy.plan.interestClause);
}
