import type { LocalDate } from '../../shared/dates';
import { formatWon } from '../../shared/format';
import { badInput } from '../common';
import { actionLabel, defaultGraceEnd, type Policy } from '../engine';
import type { Action, ActionDetails, ActionKind, Entry } from '../engine/model/ledger';

type Requested<Kind extends ActionKind> = Kind extends 'noticeArrears'
  ? Partial<ActionDetails[Kind]>
  : keyof ActionDetails[Kind] extends never
    ? boolean
    : ActionDetails[Kind];

/** Exactly one field is set. A kind without details takes `true`. */
export type ActionRequest = { [Kind in ActionKind]?: Requested<Kind> };

export interface TransactionRequest {
  date: LocalDate;
  action: ActionRequest;
}

export function toEntry(policy: Policy, { date, action }: TransactionRequest): Entry {
  const [kind, details] = Object.entries(action)[0] ?? [];
  if (!details) throw badInput(`action.${kind}에는 true를 보내 주세요.`);
  const defaults = kind === 'noticeArrears' ? { graceEnds: defaultGraceEnd(policy, date) } : {};
  return { date, action: { kind, ...defaults, ...(details === true ? {} : details) } as Action };
}

/** "중도인출 1,000,000원". */
export function describeAction(action: Action): string {
  const label = actionLabel(action.kind);
  if (action.kind === 'payPremium') return `${label} ${action.months}회분`;
  if (action.kind === 'reduce') return `${label} 후 ${formatWon(action.amount)}`;
  return 'amount' in action ? `${label} ${formatWon(action.amount)}` : label;
}
