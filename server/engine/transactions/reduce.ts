import { formatWon } from '../../../shared/format';
import { atLeastZero, Decimal, dec, toWon, won } from '../../../shared/money';
import { debit, note, noteChange } from '../fold/accounts';
import { inIndexPeriod } from '../fold/index-link';
import { premiumsPastDue, prepaidBalance, unpaidAmong } from '../fold/premiums';
import type { Run } from '../fold/state';
import { allAccounts, netPremiumsPaid, surrenderValue } from '../fold/values';
import { scaleGuarantee } from '../fold/withdrawals';
import { amountName, filedAmountRange } from '../terms/offers';
import { loanLimit, reduceLoan } from './loan';
import {
  type Bounds,
  cashOut,
  type CashItem,
  checkAmountWithin,
  refused,
  type Transaction,
} from './transaction';

interface Released {
  /** The surrender value of the part given up. */
  value: Decimal;
  /** Taken from `value`, so that what is left still secures the loan. */
  loanRepaid: Decimal;
  prepaidRefund: CashItem;
}

/** Surrenders part of the base account in proportion. Top-ups and bonuses already added stay whole. */
export function shrinkCover(run: Run, amount: Decimal, label: string, clause?: string): Released {
  const { policy, state } = run;
  const before = { ...state };
  const cover = policy.tariff.coverFor(amount);
  const kept = (balance: Decimal): Decimal => balance.times(amount).div(before.cover.amount);
  const givenUp = before.base.minus(kept(before.base));

  if (policy.plan.servicing.reduction?.value.keepsCoverToMonthEnd) {
    state.outgoingCover ??= { sumInsured: before.cover.sumInsured, deathCover: before.cover.deathCover };
  }
  state.cover = cover;
  debit(state, 'base', givenUp);
  state.baseShortfall = kept(state.baseShortfall);
  state.baseWithdrawn = won(kept(state.baseWithdrawn));
  if (allAccounts(before).gt(0)) {
    const surrendered = netPremiumsPaid(before).times(givenUp).div(allAccounts(before));
    state.premiumsReduced = state.premiumsReduced.plus(won(atLeastZero(surrendered)));
  }
  state.prepaid = state.prepaid.map(({ balance, premium }) => ({
    balance: balance.times(cover.premium).div(premium),
    premium: cover.premium,
  }));
  scaleGuarantee(run, allAccounts(before));

  const value = atLeastZero(surrenderValue(policy, before).minus(surrenderValue(policy, state)));
  const loanRepaid = Decimal.min(value, atLeastZero(won(state.loan).minus(loanLimit(run))));
  reduceLoan(run, loanRepaid);
  state.loanSetOff = state.loanSetOff.plus(loanRepaid);
  state.partSurrendered = state.partSurrendered.plus(value);
  note(run, label, value.neg(), clause);
  noteChange(run, '감액분의 해약공제 등', clause);
  const refund = prepaidBalance(before).minus(prepaidBalance(state));
  return { value, loanRepaid, prepaidRefund: { label: '선납보험료 정산', amount: refund } };
}

/** The range that the base premium or sum insured may be lowered to. */
export function reductionAllowance(run: Run): Bounds {
  const { policy, state } = run;
  const { plan, offer, terms } = policy;
  const clause = plan.servicing.reduction?.clause;
  const barred = plan.servicing.reduction?.value.barredInIndexPeriod;
  if (barred && inIndexPeriod(state)) {
    const opens = policy.calendar.monthiversary(state.indexEndMonth);
    return refused('REDUCTION', `주가지수연동기간에는 감액할 수 없습니다. ${opens}부터 가능합니다.`, barred);
  }
  if (unpaidAmong(run, premiumsPastDue(run)) > 0 || state.unmet)
    return refused('REDUCTION', '납입기일이 지난 보험료를 납입한 뒤에 감액할 수 있습니다.', clause);
  const { min } = filedAmountRange(offer, terms.units);
  const reason = `감액 후 ${amountName(plan)}`;
  if (state.cover.amount.gt(min))
    return { min: toWon(min), max: toWon(state.cover.amount.minus(1)), clause, reason };
  return refused(
    'REDUCTION',
    `이미 최저 ${amountName(plan)}인 ${formatWon(min)}이어서 더 줄일 수 없습니다.`,
    clause,
  );
}

export const reduce: Transaction<'reduce'> = {
  label: '감액',
  isOffered: ({ plan }) => plan.servicing.reduction !== undefined,
  allowance: reductionAllowance,
  check: (_run, { amount }, allowance) => checkAmountWithin(amount, allowance, 'REDUCTION'),

  apply(run, { amount }) {
    const { reduction, loan } = run.policy.plan.servicing;
    const label = '감액분 해약환급금';
    run.state.reductionRequest = undefined;
    const { value, loanRepaid, prepaidRefund } = shrinkCover(run, dec(amount), label, reduction?.clause);
    return cashOut({ label, amount: value, clause: reduction?.clause }, prepaidRefund, {
      label: '보험계약대출 상환',
      amount: loanRepaid.neg(),
      clause: loan.clause,
    });
  },
};
