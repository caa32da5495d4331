import type { LocalDate } from '../../../shared/dates';
import { formatWon } from '../../../shared/format';
import { type Decimal, sum } from '../../../shared/money';
import type { Violation } from '../../../shared/violations';
import { startRun } from '../fold/state';
import { checkTimeToEnd } from '../law/non-disclosure';
import type { Entry, Receipt } from '../model/ledger';
import type { Policy } from '../policy/policy';
import { lastDayOfClaim } from '../transactions/claim-rider';
import { describeAction, TRANSACTIONS } from '../transactions/registry';
import {
  advanceToEntry,
  applyAction,
  applyRecorded,
  asViolation,
  checkAction,
  inEffectOrder,
  type Placed,
} from './entries';

export interface Decision {
  /** Empty where the change may be recorded. */
  violations: Violation[];
  /** The cash that a new entry moves. */
  receipt?: Receipt;
  /** The position in `entries` of the later entry that stands in the way. */
  blockedBy?: number;
}

interface Step {
  entry: Placed;
  violation?: Violation;
  /** Absent for a new entry that was refused. */
  receipt?: Receipt;
  /** It paid the contract out. */
  closes?: boolean;
}

/** Applies the entries in order and reports those from `checkFrom` on. A refused `candidate` ends the walk. */
function walk(policy: Policy, ordered: readonly Placed[], checkFrom: number, candidate?: number): Step[] {
  const run = startRun(policy, { planned: false });
  const { state } = run;
  applyRecorded(run, ordered.slice(0, checkFrom));
  const steps: Step[] = [];
  for (const entry of ordered.slice(checkFrom)) {
    advanceToEntry(run, entry);
    const isNew = entry.position === candidate;
    const checked = isNew || !TRANSACTIONS[entry.action.kind].mayBecomeMoot;
    const violation = checked ? checkAction(run, entry.action) : undefined;
    if (violation && isNew) return [{ entry, violation }];
    const { closed, status } = state;
    const receipt = applyAction(run, entry.action);
    steps.push({ entry, violation, receipt, closes: state.closed && (!closed || state.status !== status) });
  }
  return steps;
}

function principalOf(step?: Step): Decimal {
  return sum(step?.receipt?.items.filter((item) => !item.isInterest).map((item) => item.amount) ?? []);
}

/** Why a later entry cannot stand as it now would, given how it stood before the change. */
function objection(now: Step, before: Step | undefined, changed?: Entry): Violation | undefined {
  if (changed && TRANSACTIONS[changed.action.kind].overtakes?.(now.entry.action.kind)) return undefined;
  const named = `${now.entry.date} ${describeAction(now.entry.action)}`;
  if (before?.closes && !(changed && TRANSACTIONS[changed.action.kind].standsApart)) {
    const message = `${named} 거래로 정산이 끝난 계약입니다. 그 앞의 거래를 바꾸려면 이 거래를 먼저 취소하세요.`;
    return { code: 'CONTRACT_STATUS', message };
  }
  // A corrected rate may already have put an entry past a limit; that is no fault of the change in hand.
  if (now.violation && !before?.violation) {
    const { code, clause, message } = now.violation;
    return { code, clause, message: `뒤에 있는 ${named} 거래가 규칙에 어긋나게 됩니다. ${message}` };
  }
  // Another account's fraction can tip a figure cut to the won.
  if (principalOf(now).minus(principalOf(before)).abs().lte(1)) return undefined;
  const change = `${formatWon(principalOf(before))}에서 ${formatWon(principalOf(now))}으로`;
  const message = `뒤에 있는 ${named} 거래로 이미 주고받은 금액이 ${change} 달라집니다. 이 거래를 먼저 취소하세요.`;
  return { code: 'CONFLICT', message };
}

/** `after` differs from `before` from its place `changedAt` on. A new entry has the position after the last. */
function decide(policy: Policy, before: readonly Entry[], after: Placed[], changedAt: number): Decision {
  try {
    const steps = walk(policy, after, changedAt, before.length);
    const added = steps.find(({ entry }) => entry.position === before.length);
    if (added?.violation) return { violations: [added.violation] };
    const later = steps.filter((step) => step !== added);
    const earlier = later.length > 0 ? walk(policy, inEffectOrder(policy, before), changedAt) : [];
    const stood = new Map(earlier.map((step) => [step.entry.position, step]));
    for (const step of later) {
      const violation = objection(step, stood.get(step.entry.position), (added ?? earlier[0])?.entry);
      if (violation) return { violations: [violation], blockedBy: step.entry.position };
    }
    return { violations: [], receipt: added?.receipt };
  } catch (error) {
    return { violations: [asViolation(error)] };
  }
}

/** Whether `entry` may join `entries`, which are in the order entered and without reversed ones. */
export function decidePosting(
  policy: Policy,
  entries: readonly Entry[],
  entry: Entry,
  today: LocalDate,
): Decision {
  const { contractDate } = policy.terms;
  if (entry.date < contractDate || entry.date > today) {
    const message = `거래일은 계약일(${contractDate})부터 오늘(${today}) 사이여야 합니다.`;
    return { violations: [{ code: 'TRANSACTION_DATE', field: 'date', message }] };
  }
  if (entry.action.kind === 'claimRider' && lastDayOfClaim(entry.date, entry.action) > today) {
    const message = `입원일수는 입원한 날부터 오늘(${today})까지의 일수를 넘을 수 없습니다.`;
    return { violations: [{ code: 'TRANSACTION_DATE', field: 'days', message }] };
  }
  const { action } = entry;
  if (
    action.kind === 'endForNonDisclosure' ||
    (action.kind === 'claimDeath' && action.declined === 'NON_DISCLOSURE')
  ) {
    const violation = checkTimeToEnd(policy, action.foundOn, today);
    if (violation) return { violations: [violation] };
  }
  const ordered = inEffectOrder(policy, [...entries, entry]);
  return decide(
    policy,
    entries,
    ordered,
    ordered.findIndex(({ position }) => position === entries.length),
  );
}

/** Whether the entry at `position` may be taken out. */
export function decideReversal(policy: Policy, entries: readonly Entry[], position: number): Decision {
  const checkFrom = inEffectOrder(policy, entries).findIndex((entry) => entry.position === position);
  const remaining = inEffectOrder(policy, entries.toSpliced(position, 1)).map((entry) => ({
    ...entry,
    position: entry.position < position ? entry.position : entry.position + 1,
  }));
  return decide(policy, entries, remaining, checkFrom);
}
