import type { Violation } from '../../../shared/violations';
import {
  decidePosting,
  decideReversal,
  type Decision,
  hindsightInPosting,
  hindsightInReversal,
  replay,
} from '../../engine';
import type { Action, Entry, Receipt } from '../../engine/model/ledger';
import { checkText, type Context, forbidden, newId, Refusal, refuse, refuseIfAny } from '../../platform';
import type { EntrySource, LedgerEntry } from './entities';
import { type Ledger, standingEntries } from './ledger';

export type Posting = LedgerEntry & { receipt: Receipt };

/** The change is sound in itself, but would make a later entry break a rule. */
export class BlockedByLaterEntry extends Refusal {
  constructor(
    violations: Violation[],
    readonly entry: LedgerEntry,
  ) {
    super(
      violations.map((violation) => ({
        ...violation,
        message: `${violation.message} (원장 ${entry.sequence}번, 거래 ID ${entry.id})`,
      })),
    );
  }
}

function requireAllowed({ violations, blockedBy }: Decision, entries: readonly LedgerEntry[]): void {
  const later = blockedBy === undefined ? undefined : entries[blockedBy];
  if (later) throw new BlockedByLaterEntry(violations, later);
  if (violations.length > 0) throw new Refusal(violations);
}

function refuseFor(violation: Violation | undefined): void {
  if (violation) throw new Refusal([violation]);
}

/** An admin has the paper, and so is believed about the day on which a request came. */
function actsForCompany({ caller }: Context): boolean {
  return caller.role === 'ADMIN';
}

function nextRow(ctx: Context, ledger: Ledger, { date, action }: Entry, source: EntrySource): LedgerEntry {
  return {
    id: newId(),
    contractId: ledger.contract.id,
    sequence: ledger.rows.length + 1,
    date,
    action,
    receipt: null,
    reversesId: null,
    reason: null,
    source,
    actorId: ctx.caller.id,
    postedAt: ctx.now(),
  };
}

/** What goes against the customer is the company's alone to decide, and it must say why. */
function checkCompanyDecision(ctx: Context, action: Action): void {
  const mayExplain =
    action.kind === 'declineReduction' ||
    action.kind === 'endForNonDisclosure' ||
    action.kind === 'claimDeath';
  if (!mayExplain) return;
  const optional = action.kind === 'claimDeath' && !action.declined;
  if (!optional && !actsForCompany(ctx))
    throw forbidden('거절, 부지급과 알릴 의무 위반 해지는 관리자만 할 수 있습니다.');
  refuseIfAny(
    checkText(action.explanation, { field: 'explanation', label: '사유', maxLength: 200, optional }),
  );
}

/** A 납입최고 keeps what it asks for today, whoever posts it. */
function withNamedArrears(ledger: Ledger, { date, action }: Entry): Entry {
  if (action.kind !== 'noticeArrears' || action.named) return { date, action };
  const due = replay(ledger.policy, standingEntries(ledger), date).dueActions();
  return { date, action: { ...action, named: due.find((each) => each.kind === 'noticeArrears')?.named } };
}

/** The row that would record `entry`, or a Refusal. Nothing is stored. */
export function draftPosting(ctx: Context, ledger: Ledger, entry: Entry, source: EntrySource): Posting {
  // A backdated notice would let a contract lapse on a customer who was never told.
  if (entry.action.kind === 'noticeArrears' && entry.date < ctx.today)
    refuse(
      'TRANSACTION_DATE',
      `납입최고는 소급할 수 없습니다. 오늘(${ctx.today}) 날짜로 입력하세요.`,
      'date',
    );
  checkCompanyDecision(ctx, entry.action);
  const entries = standingEntries(ledger);
  const decision = decidePosting(ledger.policy, entries, entry, ctx.today);
  requireAllowed(decision, entries);
  if (!actsForCompany(ctx)) refuseFor(hindsightInPosting(ledger.policy, entries, entry, ctx.today));
  if (!decision.receipt) throw new Error('An accepted entry has no receipt.');
  return { ...nextRow(ctx, ledger, withNamedArrears(ledger, entry), source), receipt: decision.receipt };
}

/** The row that would undo `target`, or a Refusal. Nothing is stored. */
export function draftReversal(
  ctx: Context,
  ledger: Ledger,
  target: LedgerEntry,
  reason: string,
): LedgerEntry {
  if (!actsForCompany(ctx) && target.actorId !== ctx.caller.id)
    throw forbidden('직접 입력한 거래만 취소할 수 있습니다. 관리자에게 요청하세요.');
  if (target.reversesId !== null)
    refuse('CONFLICT', '취소 기록은 다시 취소할 수 없습니다. 원래 거래를 새로 입력하세요.', 'transactionId');
  const entries = standingEntries(ledger);
  const position = entries.findIndex(({ id }) => id === target.id);
  const standing = entries[position];
  if (!standing) refuse('CONFLICT', '이미 취소된 거래입니다.', 'transactionId');
  requireAllowed(decideReversal(ledger.policy, entries, position), entries);
  if (!actsForCompany(ctx)) refuseFor(hindsightInReversal(ledger.policy, entries, standing, ctx.today));
  return { ...nextRow(ctx, ledger, target, 'MANUAL'), reversesId: target.id, reason };
}
