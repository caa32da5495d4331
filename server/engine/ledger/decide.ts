import type { LocalDate } from '../../../shared/dates';
import { formatWon } from '../../../shared/format';
import type { Violation } from '../../../shared/violations';
import { startRun } from '../fold/state';
import type { Entry, Receipt } from '../model/ledger';
import type { Policy } from '../policy/policy';
import { TRANSACTIONS } from '../transactions/registry';
import { advanceToEntry, applyAction, asViolation, checkAction, inEffectOrder, type Placed } from './entries';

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
  /** It paid the contract out. */
  closes: boolean;
  receipt?: Receipt;
}

/** Applies the entries in order, checking those from `checkFrom` on. A refused `candidate` ends the walk. */
function* walk(
  policy: Policy,
  ordered: readonly Placed[],
  checkFrom: number,
  candidate?: number,
): Generator<Step> {
  const run = startRun(policy, { planned: false });
  const { state } = run;
  for (const [at, entry] of ordered.entries()) {
    advanceToEntry(run, entry);
    const isNew = entry.position === candidate;
    const checked = at >= checkFrom && (isNew || !TRANSACTIONS[entry.action.kind].mayBecomeMoot);
    const violation = checked ? checkAction(run, entry.action) : undefined;
    if (violation) yield { entry, violation, closes: false };
    if (violation && isNew) return;
    const { closed, status } = state;
    const receipt = applyAction(run, entry.action);
    if (at >= checkFrom)
      yield { entry, receipt, closes: state.closed && (!closed || state.status !== status) };
  }
}

function describe({ date, action }: Entry): string {
  return `${date} ${TRANSACTIONS[action.kind].label}${'amount' in action ? ` ${formatWon(action.amount)}` : ''}`;
}

/** A corrected rate may already have put an entry past a limit; that is no fault of the change in hand. */
function wasAlreadyBroken(policy: Policy, entries: readonly Entry[], position: number): boolean {
  for (const { entry, violation } of walk(policy, inEffectOrder(policy, entries), 0)) {
    if (entry.position === position) return violation !== undefined;
  }
  return false;
}

function decide(policy: Policy, before: readonly Entry[], after: Placed[], checkFrom: number): Decision {
  const decision: Decision = { violations: [] };
  const blocked = (entry: Placed, violation: Violation): Decision => ({
    violations: [violation],
    blockedBy: entry.position,
  });
  try {
    for (const { entry, violation, closes, receipt } of walk(policy, after, checkFrom, before.length)) {
      if (entry.position === before.length) {
        if (violation) return { violations: [violation] };
        decision.receipt = receipt;
      } else if (closes) {
        const message = `${describe(entry)} 거래로 정산이 끝난 계약입니다. 그 앞의 거래를 바꾸려면 이 거래를 먼저 취소하세요.`;
        return blocked(entry, { code: 'CONTRACT_STATUS', message });
      } else if (violation && !wasAlreadyBroken(policy, before, entry.position)) {
        const message = `뒤에 있는 ${describe(entry)} 거래가 규칙에 어긋나게 됩니다. ${violation.message}`;
        return blocked(entry, { code: violation.code, clause: violation.clause, message });
      }
    }
  } catch (error) {
    return { violations: [asViolation(error)] };
  }
  return decision;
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
