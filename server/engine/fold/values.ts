import { atLeastZero, cut, Decimal, dec, type Rate, sum, won, ZERO } from '../../../shared/money';
import type { Policy } from '../policy/policy';
import { bonusAmount, surrenderCharge } from '../policy/tariff';
import type { State } from './state';

function plusUnlessZero(total: Decimal, amount: Decimal): Decimal {
  return amount.isZero() ? total : total.plus(amount);
}

/** Every account but the base account. */
export function extraAccounts({ topUp, bonus, index }: State): Decimal {
  return plusUnlessZero(plusUnlessZero(topUp, bonus), index);
}

export function allAccounts(state: State): Decimal {
  return plusUnlessZero(state.base, extraAccounts(state));
}

export function allPremiumsPaid(policy: Policy, state: State): boolean {
  return state.premiumsCredited >= policy.premiumCount;
}

/** The pay period is over and nothing of it is owed. */
export function isPaidUp(policy: Policy, state: State): boolean {
  return state.month >= policy.premiumCount && allPremiumsPaid(policy, state);
}

function lessNettedLoan(state: State, amount: Decimal): Decimal {
  return atLeastZero(state.loanNetted.isZero() ? amount : amount.minus(state.loanNetted));
}

export function accountValue(policy: Policy, state: State): Decimal {
  const accounts =
    policy.plan.kind === 'wholeLife'
      ? won(state.base).plus(won(extraAccounts(state)))
      : won(allAccounts(state));
  return lessNettedLoan(state, accounts);
}

function surrenderChargeNow(policy: Policy, state: State): Decimal {
  return surrenderCharge(state.cover, policy.premiumCount, state.month);
}

/** A whole-life surrender value without the bonus and rider accounts. */
function mainSurrenderValue(policy: Policy, state: State): Decimal {
  const full = atLeastZero(won(state.base).minus(surrenderChargeNow(policy, state)));
  const reduced = policy.plan.kind === 'wholeLife' ? policy.plan.reducedSurrender : undefined;
  return reduced && !isPaidUp(policy, state) ? won(full.times(reduced.value.share)) : full;
}

/** Before loans are netted. */
export function surrenderValue(policy: Policy, state: State): Decimal {
  if (policy.plan.kind === 'wholeLife') {
    // Deductions that the main contract could not meet are still owed.
    const main = state.base.isNegative() ? won(state.base) : mainSurrenderValue(policy, state);
    return lessNettedLoan(state, main.plus(won(extraAccounts(state))));
  }
  const accounts = state.earlyBalances[Math.floor(state.month / 12)] ?? allAccounts(state);
  return lessNettedLoan(state, won(accounts).minus(surrenderChargeNow(policy, state)));
}

export function netSurrenderValue(policy: Policy, state: State): Decimal {
  return atLeastZero(surrenderValue(policy, state).minus(won(state.loan)));
}

/** What the monthly deduction can be met from; below zero when the last one could not be. */
export function valueForDeductions(policy: Policy, state: State): Decimal {
  const accounts = won(allAccounts(state)).minus(surrenderChargeNow(policy, state));
  const loan = won(state.loan);
  // The 추가납입특약 pays no deduction of the main contract, but it does secure a loan.
  return accounts.minus(policy.plan.kind === 'wholeLife' ? Decimal.max(loan, won(state.topUp)) : loan);
}

/** 이미 납입한 보험료: premiums paid, less what was withdrawn or surrendered by a 감액. */
export function netPremiumsPaid(state: State): Decimal {
  return atLeastZero(state.premiumsPaid.minus(state.withdrawn).minus(state.premiumsReduced));
}

export function refundRatio(value: Decimal, premiumsPaid: Decimal): Rate {
  return cut(premiumsPaid.isZero() ? ZERO : value.div(premiumsPaid), 4);
}

function accruedBonuses(policy: Policy, state: State): Decimal {
  const pending = policy.bonuses.filter(
    (bonus, at) => bonus.accruesOnDeath && !state.bonusesSettled.includes(at),
  );
  if (pending.length === 0) return ZERO;
  const elapsed =
    state.day === 0
      ? dec(state.month)
      : dec(state.day).div(policy.calendar.lengthAfter(state.month)).plus(state.month);
  const accrued = pending.map((bonus) => {
    const months = elapsed.gt(bonus.month) ? bonus.month : elapsed;
    return won(bonusAmount(bonus, state.cover, policy.premiumCount).times(months).div(bonus.month));
  });
  return sum(accrued);
}

/** Of the main contract while it is in force, before loans are netted. */
export function deathBenefit(policy: Policy, state: State): Decimal {
  if (state.status !== 'IN_FORCE') return ZERO;
  if (policy.plan.kind === 'wholeLife') {
    const insured = won(state.cover.deathCover.plus(extraAccounts(state)).minus(state.baseWithdrawn));
    return Decimal.max(insured, surrenderValue(policy, state));
  }
  const benefit = accountValue(policy, state)
    .plus((state.outgoingCover ?? state.cover).deathCover)
    .plus(accruedBonuses(policy, state));
  return Decimal.max(benefit, netPremiumsPaid(state));
}
