import type { LocalDate } from '../../../shared/dates';
import { arrearsNoticeOn, type Policy } from '../../engine';
import type { Action, ActionDetails, ActionKind, Entry } from '../../engine/model/ledger';
import { badInput } from '../../platform';

type Requested<Kind extends ActionKind> = Kind extends 'noticeArrears'
  ? { graceEnds?: LocalDate }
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
  const defaults = kind === 'noticeArrears' ? arrearsNoticeOn(policy, date) : {};
  return { date, action: { kind, ...defaults, ...(details === true ? {} : details) } as Action };
}
