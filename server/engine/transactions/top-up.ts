import { dec } from '../../../shared/money';
import type { Run } from '../fold/state';
import { creditTopUp, lastTopUpDay, topUpCeiling, topUpWindow } from '../fold/top-ups';
import { type Bounds, cashIn, checkAmountWithin, refused, type Transaction, upTo } from './transaction';

const LABEL = '추가납입보험료';

/** The refusal, if top-ups are closed in policy month `month + 1`. */
export function outsideTopUpWindow(run: Run, month: number): Bounds | undefined {
  const rules = run.policy.plan.servicing.topUp;
  if (!rules) return refused('TOP_UP_PERIOD', '추가납입을 할 수 없는 보험종류입니다.');
  const { opens, closes } = topUpWindow(run, rules);
  if (month >= opens && month < closes) return undefined;
  const message =
    opens < closes
      ? `추가납입은 ${run.policy.calendar.monthiversary(opens)}부터 ${lastTopUpDay(run, rules)}까지 할 수 있습니다.`
      : '이 계약에는 추가납입을 할 수 있는 기간이 없습니다.';
  return refused('TOP_UP_PERIOD', message, rules.window.clause);
}

export function topUpAllowance(run: Run): Bounds {
  const rules = run.policy.plan.servicing.topUp;
  const closed = outsideTopUpWindow(run, run.state.month);
  return closed || !rules ? { ...closed } : upTo(topUpCeiling(run, rules), 'TOP_UP_LIMIT');
}

export const topUp: Transaction<'topUp'> = {
  label: '추가납입',
  periodCode: 'TOP_UP_PERIOD',
  isOffered: ({ plan }) => plan.servicing.topUp !== undefined,
  allowance: topUpAllowance,
  check: (_run, { amount }, allowance) => checkAmountWithin(amount, allowance, 'TOP_UP_LIMIT'),

  apply(run, action) {
    const amount = dec(action.amount);
    creditTopUp(run, amount, LABEL);
    return cashIn({ label: LABEL, amount, clause: run.policy.plan.servicing.topUp?.window.clause });
  },
};
