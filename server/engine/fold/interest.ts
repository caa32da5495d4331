import type { Decimal } from '../../../shared/money';
import { InterestRate } from '../interest-rate';
import { loanRate, type Stretch, stretchAt } from './rates';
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
  if (state.earlyBalances.length > 0) {
    const tiers = policy.features.earlySurrenderRates?.value ?? [];
    state.earlyBalances = state.earlyBalances.map((balance, at) => {
      const tier = tiers[at];
      if (!tier || at < Math.floor(state.month / 12)) return balance;
      const rate = InterestRate.of(credited.value.times(tier.shareOfDeclared)).atLeast(
        InterestRate.of(tier.floor),
      );
      return balance.times(growth(rate));
    });
  }
}
