import { formatWon } from '../../../shared/format';
import { type Decimal, dec, sum, toWon, type Won } from '../../../shared/money';
import type { RuleCode, Violation } from '../../../shared/violations';
import type { Ceiling } from '../fold/ceiling';
import type { Run } from '../fold/state';
import type { Action, ActionKind, Allowance, PolicyStatus } from '../model/ledger';
import type { Policy } from '../policy/policy';

export type Bounds = Omit<Allowance, 'kind' | 'label'>;

export interface CashItem {
  label: string;
  amount: Decimal;
  clause?: string;
  isInterest?: boolean;
}

/** From the customer, or to them. */
export interface Cash {
  direction: 'in' | 'out';
  items: CashItem[];
}

/** One kind of transaction: what it may do today, its check, and its effect. */
export interface Transaction<Kind extends ActionKind> {
  label: string;
  /** Default: in force. */
  statuses?: readonly PolicyStatus[];
  /** Reported in place of a general code when the plan or the date has no such transaction. */
  periodCode?: RuleCode;
  /** Default: every plan has it. */
  isOffered?(policy: Policy): boolean;
  /** A record that loses its effect, and blocks nothing, when a backdated entry removes its cause. */
  mayBecomeMoot?: boolean;
  /** It touches no account, so it may be dated before the entry that ended the contract. */
  standsApart?: boolean;
  /** An event that is reported late takes effect on its day, and these later entries then move less cash or none. */
  overtakes?(later: ActionKind): boolean;
  /**
   * What its date stands for: an insured event, the day on which cash came, or the request's own arrival, which
   * nobody but the company may backdate. Default: a request that may be backdated while that gains nothing.
   */
  dating?: 'event' | 'cash' | 'arrival';
  /** Without `action`, for the ordinary case. */
  allowance(run: Run, action?: Action<Kind>): Bounds;
  /** Default: the allowance's own refusal. */
  check?(run: Run, action: Action<Kind>, allowance: Bounds): Violation | undefined;
  apply(run: Run, action: Action<Kind>): Cash | undefined;
}

export function refused(code: RuleCode, message: string, clause?: string): Bounds {
  return { refusal: { code, message, clause }, clause };
}

/** Any amount from 1 won to the ceiling. */
export function upTo({ amount, clause, reason }: Ceiling, code: RuleCode): Bounds {
  if (amount.lte(0)) return refused(code, `지금은 가능한 금액이 없습니다(${reason}).`, clause);
  return { min: '1', max: toWon(amount), clause, reason };
}

export function checkAmountWithin(amount: Won, bounds: Bounds, code: RuleCode): Violation | undefined {
  const { refusal, min = '1', max = amount, clause, reason } = bounds;
  if (refusal) return refusal;
  if (dec(amount).lt(min))
    return { code, field: 'amount', clause, message: `${formatWon(min)} 이상으로 입력하세요.` };
  if (dec(amount).lte(max)) return undefined;
  const message = `${formatWon(amount)}은 한도를 넘습니다. 최대 ${formatWon(max)}까지 가능합니다${reason ? `(${reason})` : ''}.`;
  return { code, field: 'amount', clause, message };
}

export function cashIn(...items: CashItem[]): Cash {
  return { direction: 'in', items };
}

export function cashOut(...items: CashItem[]): Cash {
  return { direction: 'out', items };
}

export function totalOf(items: readonly CashItem[]): Decimal {
  return sum(items.map((item) => item.amount));
}
