import { businessDaysBefore } from '../../../shared/business-days';
import { CONTRACT_STATUS_NAMES } from '../../../shared/contract-status';
import type { LocalDate } from '../../../shared/dates';
import { dec } from '../../../shared/money';
import type { Violation } from '../../../shared/violations';
import { interestYear, notionalCutOff } from '../fold/index-link';
import { stretchesOver } from '../fold/rates';
import { type Run, startRun } from '../fold/state';
import type { ActionKind, Entry } from '../model/ledger';
import type { Policy } from '../policy/policy';
import { TRANSACTIONS } from '../transactions/registry';
import { allowanceFor, applyAction, asViolation, checkAction, foldTo } from './entries';

/** These put money in, which is worth more once the rate is known to have risen. */
const DEPOSITS: readonly ActionKind[] = ['topUp', 'setRegularTopUp'];
/** Taking one of these back undoes its interest, at rates that are known by then. */
const BEARS_INTEREST: readonly ActionKind[] = ['topUp', 'withdraw', 'withdrawReserve', 'borrow'];
const RATE_CHANGED = '그 뒤 적용이율이 바뀌었습니다';

function runTo(policy: Policy, entries: readonly Entry[], day: LocalDate): Run {
  const run = startRun(policy, { planned: false });
  foldTo(run, entries, day);
  return run;
}

function crossesIndexCutOff({ policy, state, date }: Run, today: LocalDate): boolean {
  if (!state.indexLink) return false;
  const year = Math.max(0, interestYear(state));
  const cutOffs = [year, year + 1].map((each) => notionalCutOff(policy, each));
  return cutOffs.some((cutOff) => date <= cutOff && cutOff < today);
}

/** Cash is reported a business day after it comes, so a change within that time is no hindsight. */
function crossesRateChange(then: Run, now: Run, kind: ActionKind): boolean {
  const { policy, state } = then;
  if (then.date >= businessDaysBefore(now.date, 1, policy.market.holidays)) return false;
  const span = { from: state, to: now.state, indexEndMonth: state.indexEndMonth };
  const rate = kind === 'borrow' ? 'declared' : 'credited';
  return new Set([...stretchesOver(policy, span)].map((each) => each[rate].value.toString())).size > 1;
}

/** What has happened since the entry's date that whoever enters it could be making use of, in Korean. */
function whatIsKnown(
  policy: Policy,
  entries: readonly Entry[],
  entry: Entry,
  today: LocalDate,
): string | undefined {
  const { action } = entry;
  const { dating } = TRANSACTIONS[action.kind];
  if (dating === 'event') return undefined;
  if (dating === 'arrival') return '신청이 도착한 날을 기준으로 하는 거래입니다';
  const [then, now] = [runTo(policy, entries, entry.date), runTo(policy, entries, today)];
  const { status, statusSince } = now.state;
  if (statusSince > entry.date)
    return `그 뒤 ${statusSince}에 '${CONTRACT_STATUS_NAMES[status]}' 상태가 되었습니다`;
  if (action.kind === 'payPremium' && crossesIndexCutOff(then, today))
    return '그 뒤 주가지수평가기간이 끝났습니다';
  if (action.kind === 'repay' && crossesRateChange(then, now, 'borrow')) return RATE_CHANGED;
  if (dating === 'cash') return undefined;

  const { until } = allowanceFor(then, action.kind, action);
  if (until !== undefined && until < today) return `신청 기한(${until})이 지났습니다`;
  if (checkAction(now, action)) return '오늘 신청한다면 받을 수 없는 거래입니다';
  if (DEPOSITS.includes(action.kind) && crossesRateChange(then, now, action.kind)) return RATE_CHANGED;
  const paysMore = dec(applyAction(then, action).paidOut).gt(applyAction(now, action).paidOut);
  return paysMore ? '오늘 날짜로 할 때보다 지급액이 많습니다' : undefined;
}

function refusalFor(find: () => string | undefined, advice: string): Violation | undefined {
  try {
    const known = find();
    return known ? { code: 'DEADLINE', field: 'date', message: `${known}. ${advice}` } : undefined;
  } catch (error) {
    return asViolation(error);
  }
}

/** Why only the company may add an entry that the ledger would accept on its own, earlier, date. */
export function hindsightInPosting(
  policy: Policy,
  entries: readonly Entry[],
  entry: Entry,
  today: LocalDate,
): Violation | undefined {
  if (entry.date >= today) return undefined;
  return refusalFor(
    () => whatIsKnown(policy, entries, entry, today),
    `지난 날짜(${entry.date})로는 관리자만 입력할 수 있습니다.`,
  );
}

/** The same for taking a request back, which is as good as having chosen otherwise on its day. */
export function hindsightInReversal(
  policy: Policy,
  entries: readonly Entry[],
  target: Entry,
  today: LocalDate,
): Violation | undefined {
  const { kind } = target.action;
  const { dating } = TRANSACTIONS[kind];
  if (target.date >= today || dating === 'event' || dating === 'cash') return undefined;
  const others = entries.filter((entry) => entry !== target);
  return refusalFor(() => {
    const now = runTo(policy, entries, today);
    if (BEARS_INTEREST.includes(kind) && crossesRateChange(runTo(policy, entries, target.date), now, kind))
      return RATE_CHANGED;
    if (kind === 'topUp') return undefined;
    const [standing, undone] = [now.state, runTo(policy, others, today).state];
    const restoresCover = undone.status !== standing.status || undone.cover.amount.gt(standing.cover.amount);
    return restoresCover ? '취소하면 그동안의 보장이 달라집니다' : whatIsKnown(policy, others, target, today);
  }, `지난 날짜(${target.date})의 이 거래는 관리자만 취소할 수 있습니다.`);
}
