import { addDays, type LocalDate } from '../../../shared/dates';
import { formatWon } from '../../../shared/format';
import { replay } from '../../engine';
import type { Entry, Valuation } from '../../engine/model/ledger';
import { type Context, idempotent, on, Refusal, refuse, type Tx } from '../../platform';
import type { Deposit } from '../cash/entities';
import { balanceOf, drawOn, heldOn, paying } from '../cash/suspense';
import type { Contract } from '../contracts/entities';
import { requireContract } from '../contracts/service';
import { toEntry } from '../ledger/actions';
import { draftPosting, type Posting } from '../ledger/drafts';
import { type Ledger, loadLedger, type OpenContract, standingEntries, withRows } from '../ledger/ledger';
import { lockLedger, type PostRequest } from '../ledger/posting';
import { recordRow } from '../ledger/record';

/** Posts an entry that the given 가수금 pays for. Money cannot pay before it came. */
async function postFromSuspense(
  tx: Tx,
  ledger: Ledger,
  held: readonly Deposit[],
  row: Posting,
): Promise<Ledger> {
  const { received } = row.receipt;
  if (received === '0')
    refuse('INVALID_INPUT', '가수금은 보험료, 추가납입, 대출 상환처럼 돈을 받는 거래에만 쓸 수 있습니다.');
  const there = held.filter(({ date }) => date <= row.date);
  if (balanceOf(there).lt(received))
    refuse(
      'NOTHING_DUE',
      `${formatWon(received)}이 필요한데, ${row.date}까지 들어온 가수금은 ${formatWon(balanceOf(there))}입니다.`,
    );
  await drawOn(tx, ledger.contract, there, received, paying(row));
  return recordRow(tx, ledger, row);
}

export async function applySuspense(
  ctx: Context,
  { idempotencyKey: key, ...content }: PostRequest,
): Promise<Contract> {
  await idempotent(ctx, { key, operation: 'applySuspense', content }, async (tx) => {
    const ledger = await lockLedger(tx, content.contractId);
    const row = draftPosting(tx, ledger, toEntry(ledger.policy, content.transaction), 'BANK');
    // Were doubtful money spent first, the cycle would go on to spend the rest, and so both.
    const held = ((await heldOn(tx, content.contractId)) ?? []).toSorted(
      (one, other) => Number(one.heldFor !== 'MISFIT') - Number(other.heldFor !== 'MISFIT'),
    );
    await postFromSuspense(tx, ledger, held, row);
  });
  return requireContract(ctx, content.contractId);
}

/** The oldest arrears that the deposits can meet: as of the day on which the money was there, or else as late as will do. */
function draftForArrears(ctx: Context, ledger: Ledger, held: readonly Deposit[]): Posting | undefined {
  const valueOn = (day: LocalDate): Valuation =>
    replay(ledger.policy, standingEntries(ledger), day).valuation;
  const now = valueOn(ctx.today);
  const lastDay = now.status === 'LAPSED' ? addDays(now.statusSince, -1) : ctx.today;
  const {
    overdueMonths,
    nextPremiumDate = lastDay,
    premiumPayable,
    unmetDeductions: amount,
  } = lastDay === ctx.today ? now : valueOn(lastDay);
  if (overdueMonths === 0 && amount === '0') return undefined;
  const needed = overdueMonths > 0 ? premiumPayable : amount;
  const arrival = held.find((_, at) => balanceOf(held.slice(0, at + 1)).gte(needed))?.date;
  if (!arrival || arrival > lastDay) return undefined;
  const candidates: Entry[] =
    overdueMonths > 0
      ? [arrival > nextPremiumDate ? arrival : nextPremiumDate, lastDay].map((date) => ({
          date,
          action: { kind: 'payPremium', months: 1 },
        }))
      : (['topUp', 'repay'] as const).map((kind) => ({ date: lastDay, action: { kind, amount } }));
  for (const entry of candidates) {
    try {
      const row = draftPosting(ctx, ledger, entry, 'BANK');
      if (balanceOf(held.filter(({ date }) => date <= row.date)).gte(row.receipt.received)) return row;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
    }
  }
  return undefined;
}

async function applicable(ctx: Context, contractId: string): Promise<Deposit[]> {
  return ((await heldOn(ctx, contractId)) ?? []).filter(({ heldFor }) => heldFor === 'MISFIT');
}

/** Pays a locked contract's arrears from its 가수금. Undefined where nothing was posted. */
export async function applySuspenseToArrears(
  tx: Tx,
  open: OpenContract,
  { status, overdueMonths, unmetDeductions }: Valuation,
): Promise<Ledger | undefined> {
  if (status !== 'LAPSED' && overdueMonths === 0 && unmetDeductions === '0') return undefined;
  const held = await applicable(tx, open.contract.id);
  if (held.length === 0) return undefined;
  const before = await withRows(tx, open);
  let ledger = before;
  for (let row = draftForArrears(tx, ledger, held); row; row = draftForArrears(tx, ledger, held))
    ledger = await postFromSuspense(tx, ledger, held, row);
  return ledger === before ? undefined : ledger;
}

export const refuseNeedlessNotice = on('transaction.posted', async (tx, { contract, entry }) => {
  if (entry.action.kind !== 'noticeArrears' || entry.source !== 'MANUAL') return;
  const held = await applicable(tx, contract.id);
  if (held.length > 0 && draftForArrears(tx, await loadLedger(tx, contract), held))
    refuse(
      'CONFLICT',
      `가수금 ${formatWon(balanceOf(held))}으로 낼 수 있는 연체분이 있습니다. 납입최고 전에 먼저 충당해 주세요.`,
    );
});
