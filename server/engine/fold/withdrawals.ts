import { atLeastZero, Decimal, won, ZERO } from '../../../shared/money';
import { draw, note } from './accounts';
import type { Run, State } from './state';
import { allAccounts } from './values';

/** Takes `amount` and its fee out of the accounts, keeps the running totals, and returns the bonus account's part. */
export function takeFromAccounts({ policy, state }: Run, amount: Decimal, fee: Decimal): Decimal {
  const before = allAccounts(state);
  const taken = draw(state, amount.plus(fee));
  state.withdrawn = state.withdrawn.plus(amount);
  if (policy.plan.kind === 'wholeLife') {
    state.baseShortfall = state.baseShortfall.plus(taken.base);
    state.baseWithdrawn = state.baseWithdrawn.plus(taken.base);
  }
  scaleGuarantee({ policy, state }, before);
  return taken.bonus;
}

export function countWithdrawal(state: State, againstYearlyLimit: boolean): void {
  const { withdrawals, countedWithdrawals } = state.thisYear;
  state.thisYear = {
    ...state.thisYear,
    withdrawals: withdrawals + 1,
    countedWithdrawals: countedWithdrawals + Number(againstYearlyLimit),
  };
  state.withdrawalsThisMonth += 1;
}

/** The maturity guarantee falls in the same proportion as the accounts. */
export function scaleGuarantee(
  { policy, state }: Pick<Run, 'policy' | 'state'>,
  accountsBefore: Decimal,
): void {
  if (!policy.features.maturityGuarantee || accountsBefore.lte(0)) return;
  state.guaranteedPremiums = state.guaranteedPremiums.times(allAccounts(state)).div(accountsBefore);
}

/** On a monthiversary before maturity: moves the period's interest, less its deductions, out of the accounts. */
export function payLivingFund(run: Run): void {
  const { policy, state } = run;
  const plan = state.livingFund;
  if (!plan || state.month >= policy.endMonth || (plan.frequency === 'YEARLY' && state.month % 12 !== 0))
    return;
  const unpledged = allAccounts(state).minus(state.loan);
  const amount = won(atLeastZero(Decimal.min(state.livingFundEarned, unpledged)));
  state.livingFundEarned = state.livingFundEarned.minus(amount);
  takeFromAccounts(run, amount, ZERO);
  if (plan.accumulate) state.unclaimedLivingFund = state.unclaimedLivingFund.plus(amount);
  else state.benefitsDue = state.benefitsDue.plus(amount);
  note(run, '생활자금인출', amount.neg(), policy.plan.servicing.livingFund);
}
