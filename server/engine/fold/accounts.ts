import { atLeastZero, Decimal, won, ZERO } from '../../../shared/money';
import type { Run, State } from './state';
import { accountValue } from './values';

export type Account = 'base' | 'topUp' | 'bonus' | 'index';

const DRAWING_ORDER = ['topUp', 'bonus', 'index'] as const;

export function credit(state: State, account: Account, amount: Decimal): void {
  state[account] = state[account].plus(amount);
  if (state.earlyBalances.length > 0)
    state.earlyBalances = state.earlyBalances.map((early) => early.plus(amount));
}

export function debit(state: State, account: Account, amount: Decimal): void {
  state[account] = state[account].minus(amount);
  if (state.earlyBalances.length > 0)
    state.earlyBalances = state.earlyBalances.map((early) => early.minus(amount));
}

/** Empties the accounts of DRAWING_ORDER before it touches the base account. */
export function draw(state: State, amount: Decimal): Record<Account, Decimal> {
  const taken = { base: amount, topUp: ZERO, bonus: ZERO, index: ZERO };
  for (const account of DRAWING_ORDER) {
    taken[account] = Decimal.min(taken.base, atLeastZero(state[account]));
    taken.base = taken.base.minus(taken[account]);
    debit(state, account, taken[account]);
  }
  debit(state, 'base', taken.base);
  return taken;
}

export function emptyAccounts(state: State): void {
  state.base = state.topUp = state.bonus = state.index = ZERO;
  state.earlyBalances = [];
  state.loanSetOff = state.loanSetOff.plus(won(state.loan)).plus(state.loanNetted);
  state.loan = state.loanNetted = ZERO;
  state.unmet = undefined;
}

/** Writes a statement line for a posting just made. */
export function note({ journal, policy, state }: Run, label: string, amount: Decimal, clause?: string): void {
  journal?.post(policy.calendar.dateAt(state), label, amount, clause);
}

/** Writes a statement line for however far the account value has moved since the last line. */
export function noteChange({ journal, policy, state }: Run, label: string, clause?: string): void {
  journal?.bringTo(policy.calendar.dateAt(state), label, accountValue(policy, state), clause);
}

/** Accounts are cut to the won one by one and never show below zero; this line keeps the statement exact. */
export function noteRemainder(run: Run): void {
  if (run.journal) noteChange(run, run.state.base.isNegative() ? '적립액 부족분 조정' : '원 미만 조정');
}
