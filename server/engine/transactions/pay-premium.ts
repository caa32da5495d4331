import { won, ZERO } from '../../../shared/money';
import { leaveOutOfNotional } from '../fold/index-link';
import { creditDuePremiums, premiumPayable, premiumsDue, unpaidAmong } from '../fold/premiums';
import { growthOver } from '../fold/rates';
import type { Run } from '../fold/state';
import { cashIn, type CashItem, refused, type Transaction } from './transaction';

export function premiumItems({ policy, state }: Run, months: number): CashItem[] {
  return [
    {
      label: `기본보험료 ${months}회분`,
      amount: state.cover.premium.times(months),
      clause: policy.plan.clauses.amount,
    },
    {
      label: '특약보험료',
      amount: policy.riderPremium.times(months),
      clause: policy.features.riders?.clause,
    },
  ];
}

/** In force, a late premium bears no 연체이자. Whole life has a fixed table, so it is credited as of its due day. */
export function receiveDuePremiums(run: Run, count: number): void {
  creditDuePremiums(run, count, run.policy.plan.kind === 'wholeLife');
  leaveOutOfNotional(run, count);
}

/** Holds premiums until their days, and returns the discount as a deduction. */
function prepay(run: Run, months: number): CashItem {
  const { policy, state } = run;
  const rules = policy.plan.servicing.prepayment;
  const discounted =
    rules?.value.interest === 'discounted' && months >= (rules.value.discountFromMonths ?? 0);
  const payable = premiumPayable(run);
  let discount = ZERO;
  for (let paid = 0; paid < months; paid += 1) {
    const to = { month: state.premiumsCredited + state.prepaid.length, day: 0 };
    const span = { from: state, to, indexEndMonth: state.indexEndMonth };
    const balance = discounted ? won(payable.div(growthOver(policy, span))) : payable;
    discount = discount.plus(payable.minus(balance));
    state.prepaid = [...state.prepaid, { balance, premium: state.cover.premium }];
  }
  return { label: '선납 할인', amount: discount.neg(), isInterest: true, clause: rules?.clause };
}

export const payPremium: Transaction<'payPremium'> = {
  label: '기본보험료 납입',
  dating: 'cash',

  allowance(run) {
    const { policy, state } = run;
    const { prepayment } = policy.plan.servicing;
    const received = state.premiumsCredited + state.prepaid.length;
    if (received >= policy.premiumCount) return refused('PREMIUM_LIMIT', '기본보험료를 모두 납입했습니다.');
    const payable = state.waivedAfter ?? policy.premiumCount;
    if (received >= payable) return refused('PREMIUM_LIMIT', '보험료 납입이 면제된 계약입니다.');
    const ahead = prepayment?.value.monthsAhead ?? 0;
    const maxMonths = Math.min(premiumsDue(run) + ahead, payable) - received;
    if (maxMonths > 0) return { maxMonths, clause: prepayment?.clause };
    return refused(
      'PREMIUM_LIMIT',
      `당월분 외에 ${ahead}개월분까지만 선납할 수 있습니다.`,
      prepayment?.clause,
    );
  },

  check(_run, { months }, { refusal, maxMonths = 0, clause }) {
    if (refusal || (months >= 1 && months <= maxMonths)) return refusal;
    const message = `${months}회분은 받을 수 없습니다. 지금은 선납을 포함해 1회분부터 ${maxMonths}회분까지 납입할 수 있습니다.`;
    return { code: 'PREMIUM_LIMIT', field: 'months', clause, message };
  },

  apply(run, action) {
    const { waivedAfter = Infinity, premiumsCredited, prepaid } = run.state;
    // A 납입면제 that was reported late leaves less to pay, or nothing.
    const months = Math.max(0, Math.min(action.months, waivedAfter - premiumsCredited - prepaid.length));
    const due = Math.min(months, unpaidAmong(run, premiumsDue(run)));
    receiveDuePremiums(run, due);
    return cashIn(...premiumItems(run, months), prepay(run, months - due));
  },
};
