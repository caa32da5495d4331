import { CONTRACT_STATUS_NAMES } from '../../../shared/contract-status';
import type { LocalDate } from '../../../shared/dates';
import { toWon, ZERO } from '../../../shared/money';
import type { Violation } from '../../../shared/violations';
import { noteRemainder } from '../fold/accounts';
import { advanceTo, advanceToPremium } from '../fold/advance';
import { endArrearsIfMet } from '../fold/arrears';
import { CANCELLABLE_MONTHS, recordEarlyCash } from '../fold/premiums';
import type { Run } from '../fold/state';
import { type Action, type ActionKind, type Allowance, type Entry, type Receipt } from '../model/ledger';
import { MarketDataMissing } from '../model/market';
import type { Policy } from '../policy/policy';
import { ACTION_KINDS, TRANSACTIONS } from '../transactions/registry';
import { type Bounds, refused, totalOf } from '../transactions/transaction';

/** An entry with its place in the order entered. */
export interface Placed extends Entry {
  position: number;
}

/** The premium due on a monthiversary goes ahead of these. It never passes an entry that changes the contract. */
const MONEY_MOVES: readonly ActionKind[] = ['topUp', 'payRegularTopUp', 'withdraw', 'borrow', 'repay'];

/** By date; within a day, the premium due and then the order entered. */
export function inEffectOrder({ calendar }: Policy, entries: readonly Entry[]): Placed[] {
  const byDate = entries
    .map(({ date, action }, position) => ({ date, action, position }))
    .sort((a, b) => (a.date < b.date ? -1 : Number(a.date > b.date)));
  const ordered: Placed[] = [];
  for (const entry of byDate) {
    const yields = (earlier?: Placed): boolean =>
      earlier?.date === entry.date && MONEY_MOVES.includes(earlier.action.kind);
    let at = ordered.length;
    if (
      entry.action.kind === 'payPremium' &&
      yields(ordered.at(-1)) &&
      calendar.positionOf(entry.date).day === 0
    ) {
      while (yields(ordered[at - 1])) at -= 1;
    }
    ordered.splice(at, 0, entry);
  }
  return ordered;
}

export function advanceToEntry(run: Run, { date, action }: Entry): void {
  (action.kind === 'payPremium' ? advanceToPremium : advanceTo)(run, date);
}

function isOffered(policy: Policy, kind: ActionKind): boolean {
  return TRANSACTIONS[kind].isOffered?.(policy) ?? true;
}

/** Why this kind cannot be done at all in the contract's present state. */
function unavailable({ policy, state, planned }: Run, kind: ActionKind): Bounds | undefined {
  const { label, statuses = ['IN_FORCE'], periodCode } = TRANSACTIONS[kind];
  if (!isOffered(policy, kind))
    return refused(periodCode ?? 'NOT_OFFERED', `${label}: 이 보험종류에는 없는 거래입니다.`);
  if (statuses.includes(state.status)) return undefined;
  // In a simulation, or once the annuity has started, it is the date that is at fault, not the contract.
  const pastPeriod = state.status === 'IN_ANNUITY' || (planned && state.status === 'MATURED');
  const needed = statuses.map((status) => CONTRACT_STATUS_NAMES[status]).join(', ');
  return refused(
    (pastPeriod && periodCode) || 'CONTRACT_STATUS',
    `${label}: ${state.statusSince}부터 '${CONTRACT_STATUS_NAMES[state.status]}' 상태인 계약입니다. '${needed}' 상태에서만 할 수 있습니다.`,
  );
}

/** Turns lacking market data into a refusal; any other error is a fault. */
export function asViolation(error: unknown): Violation {
  if (error instanceof MarketDataMissing) return { code: 'MARKET_DATA_MISSING', message: error.message };
  throw error;
}

export function checkAction<Kind extends ActionKind>(run: Run, action: Action<Kind>): Violation | undefined {
  const barred = unavailable(run, action.kind);
  if (barred) return barred.refusal;
  const transaction = TRANSACTIONS[action.kind];
  const allowance = transaction.allowance(run, action);
  return transaction.check ? transaction.check(run, action, allowance) : allowance.refusal;
}

export function allowanceFor<Kind extends ActionKind>(
  run: Run,
  kind: Kind,
  action?: Action<Kind>,
): Allowance {
  const { label, allowance } = TRANSACTIONS[kind];
  try {
    return { kind, label, ...(unavailable(run, kind) ?? allowance(run, action)) };
  } catch (error) {
    return { kind, label, refusal: asViolation(error) };
  }
}

/** For every kind that the plan offers. */
export function allowancesOf(run: Run): Allowance[] {
  return ACTION_KINDS.filter((kind) => isOffered(run.policy, kind)).map((kind) => allowanceFor(run, kind));
}

export function applyAction<Kind extends ActionKind>(run: Run, action: Action<Kind>): Receipt {
  // Whatever was entered before a death was reported is void from the day of that death.
  if (run.state.status === 'DEATH_CLAIMED') return { received: '0', paidOut: '0', items: [] };
  run.journal?.holdUntil(run.date);
  const cash = TRANSACTIONS[action.kind].apply(run, action);
  endArrearsIfMet(run);
  noteRemainder(run);
  const items = cash?.items.filter(({ amount }) => !amount.isZero()) ?? [];
  const total = totalOf(items);
  const [received, paidOut] = cash?.direction === 'in' ? [total, ZERO] : [ZERO, total];
  const { calendar } = run.policy;
  if (run.date <= calendar.monthiversary(CANCELLABLE_MONTHS)) {
    recordEarlyCash(run.state, calendar.positionOf(run.date), received.minus(paidOut));
  }
  return {
    received: toWon(received),
    paidOut: toWon(paidOut),
    items: items.map(({ label, amount, clause, isInterest }) => ({
      label,
      amount: toWon(amount),
      clause,
      isInterest,
    })),
  };
}

/** Applies recorded entries without checking them: what was accepted stays, even if a rate is later corrected. */
export function applyRecorded(run: Run, entries: readonly Placed[]): Receipt[] {
  const receipts: Receipt[] = [];
  for (const entry of entries) {
    advanceToEntry(run, entry);
    receipts[entry.position] = applyAction(run, entry.action);
  }
  return receipts;
}

/** Carries a run to the end of `asOf` through the recorded entries, less those up to `after` that it already has. */
export function foldTo(
  run: Run,
  entries: readonly Entry[],
  asOf: LocalDate,
  after: LocalDate = '',
): Receipt[] {
  const wanted = inEffectOrder(run.policy, entries).filter(({ date }) => date > after && date <= asOf);
  const receipts = applyRecorded(run, wanted);
  advanceTo(run, asOf);
  return receipts;
}
