import { IsNull } from 'typeorm';
import type { LocalDate } from '../../../shared/dates';
import { formatWon } from '../../../shared/format';
import { dec, type Numeric, sum, toWon, type Won } from '../../../shared/money';
import {
  type Context,
  idempotent,
  lockRow,
  type Page,
  type PageRequest,
  paginate,
  refuse,
  type Tx,
} from '../../platform';
import { audit } from '../../platform/audit/service';
import { requireReason } from '../../platform/requests/text';
import { requireAmountWithin, requirePastDay } from '../cash/checks';
import { Deposit } from '../cash/entities';
import { book } from '../cash/journal';
import { hold, receiveIntoSuspense } from '../cash/suspense';
import type { Contract } from '../contracts/entities';
import { lockContract } from '../contracts/service';
import { requireIssued } from '../ledger/posting';
import { Payout } from '../payouts/entities';
import { auditPayout, lockPayout, newPayout, revisePayout } from '../payouts/store';
import { OUTSIDE_TAX } from '../payouts/tax';
import { enteredByHand } from './known';

const MOST_PARTS = 50;

interface Request {
  depositId: string;
  idempotencyKey: string;
}

export function listHeld(ctx: Context, page: PageRequest, contractId?: string): Promise<Page<Deposit>> {
  const query = ctx.db.createQueryBuilder(Deposit, 'deposit').where('deposit.balance > 0');
  return paginate(contractId ? query.andWhere({ contractId }) : query, page, { direction: 'ASC' });
}

/** Locks the deposit, after its contract and `others` in id order. */
async function lockDeposit(
  tx: Tx,
  id: string,
  others: string[] = [],
): Promise<{ deposit: Deposit; contract?: Contract }> {
  const { contractId } =
    (await tx.db.findOneBy(Deposit, { id })) ?? refuse('NOT_FOUND', '입금을 찾을 수 없습니다.', 'depositId');
  const locked: Contract[] = [];
  for (const each of [...new Set([...others, contractId ?? []].flat())].sort())
    locked.push(await lockContract(tx, each));
  return {
    deposit: (await lockRow(tx, Deposit, { id })) as Deposit,
    contract: locked.find((contract) => contract.id === contractId),
  };
}

/** What leaves a deposit that was only entered by hand is no longer expected on the bank's file under it. */
async function takeFrom(
  tx: Tx,
  { id, amount, balance, bankRowId }: Deposit,
  taken: Numeric,
  wasNeverItsOwn: boolean,
): Promise<void> {
  requireAmountWithin(taken, balance, '남은 가수금');
  const less = (whole: Won): Won => toWon(dec(whole).minus(taken));
  await tx.db.update(
    Deposit,
    { id },
    { balance: less(balance), ...(wasNeverItsOwn && bankRowId === null && { amount: less(amount) }) },
  );
}

function auditDeposit(
  tx: Tx,
  verb: string,
  { id, contractId, date }: Deposit,
  what: string,
  detail?: object,
): Promise<void> {
  return audit(tx, {
    action: `cash.${verb}`,
    subjectId: contractId ?? id,
    summary: `${date} 입금 ${what}`,
    detail: { depositId: id, ...detail },
  });
}

export interface DepositByHand {
  contractId: string;
  date: LocalDate;
  amount: Won;
  idempotencyKey: string;
}

export function recordDeposit(
  ctx: Context,
  { idempotencyKey: key, ...content }: DepositByHand,
): Promise<void> {
  const { contractId, date, amount } = content;
  return idempotent(ctx, { key, operation: 'recordDeposit', content }, async (tx) => {
    const contract = requireIssued(await lockContract(tx, contractId));
    requirePastDay(tx, date, 'date', contract.contractDate);
    if (amount === '0') refuse('INVALID_INPUT', '금액은 1원 이상으로 입력해 주세요.', 'amount');
    const deposit = await receiveIntoSuspense(tx, contract, {
      date,
      amount,
      note: '직접 입력한 입금입니다.',
    });
    await auditDeposit(
      tx,
      'recordDeposit',
      deposit,
      `${formatWon(amount)}을 ${contract.number} 가수금으로 입력`,
    );
  });
}

/** Moves 가수금 to contracts. It stays 가수금, so the journal has no line for it. */
export function assignDeposit(
  ctx: Context,
  { idempotencyKey: key, ...content }: Request & { parts: { contractId: string; amount: Won }[] },
): Promise<void> {
  const { depositId, parts } = content;
  return idempotent(ctx, { key, operation: 'assignDeposit', content }, async (tx) => {
    if (parts.length === 0 || parts.length > MOST_PARTS || parts.some(({ amount }) => amount === '0'))
      refuse('INVALID_INPUT', `계약 1~${MOST_PARTS}건에 각각 1원 이상으로 나누어 주세요.`, 'parts');
    const { deposit } = await lockDeposit(
      tx,
      depositId,
      parts.map(({ contractId }) => contractId),
    );
    await takeFrom(tx, deposit, sum(parts.map(({ amount }) => amount)), true);
    const { date, payer, bankRowId, heldOn } = deposit;
    for (const { contractId, amount } of parts) {
      const contract = requireIssued(await lockContract(tx, contractId));
      // A row without a 증권번호 could not be compared with what was entered by hand until now.
      const unseen = await tx.db.findBy(Deposit, { contractId, date, bankRowId: IsNull() });
      const mayRepeat = bankRowId !== null && enteredByHand({ date, amount }, unseen).length > 0;
      const part = await hold(tx, contract, {
        date,
        payer,
        bankRowId,
        amount,
        heldOn,
        heldFor: mayRepeat ? 'DOUBT' : 'MISFIT',
        note: mayRepeat
          ? '같은 날 같은 금액이 이 계약에 이미 입력되어 있습니다. 같은 돈이면 이 입금을 취소해 주세요.'
          : '관리자가 이 계약에 배정했습니다.',
      });
      await auditDeposit(tx, 'assignDeposit', part, `중 ${formatWon(amount)}을 ${contract.number}에 배정`, {
        from: depositId,
      });
    }
  });
}

export async function refundDeposit(
  ctx: Context,
  { idempotencyKey: key, ...content }: Request & { amount: Won },
): Promise<Payout> {
  const { depositId, amount } = content;
  const id = await idempotent(ctx, { key, operation: 'refundDeposit', content }, async (tx) => {
    const { deposit, contract } = await lockDeposit(tx, depositId);
    await takeFrom(tx, deposit, amount, false);
    const payout = newPayout({
      contractId: deposit.contractId,
      depositId,
      kind: 'SUSPENSE',
      owed: amount,
      arisenOn: tx.today,
      ...OUTSIDE_TAX,
    });
    await tx.db.insert(Payout, payout);
    await book(tx, contract, {
      kind: payout.kind,
      debit: 'SUSPENSE',
      credit: 'PAYABLE',
      amount,
      depositId,
      payoutId: payout.id,
    });
    await auditDeposit(tx, 'refundDeposit', deposit, `중 ${formatWon(amount)} 반환 결정`);
    return payout.id;
  });
  return ctx.db.findOneByOrFail(Payout, { id });
}

/** Puts a refund that has not gone to the bank back into 가수금. */
export function cancelRefund(ctx: Context, payoutId: string): Promise<Payout> {
  return ctx.transaction(async (tx) => {
    const { payout, contract } = await lockPayout(tx, payoutId);
    if (payout.stage === 'CANCELLED') return payout;
    if (payout.depositId === null)
      refuse('CONFLICT', '원장에서 생긴 지급 건입니다. 없애려면 원장에서 그 거래를 취소해 주세요.');
    if (payout.figures) refuse('CONFLICT', '이미 이체 목록에 올랐거나 지급한 반환입니다.');
    const { deposit } = await lockDeposit(tx, payout.depositId);
    await tx.db.update(
      Deposit,
      { id: deposit.id },
      { balance: toWon(sum([deposit.balance, payout.owed])), heldOn: tx.today },
    );
    await book(tx, contract, {
      kind: payout.kind,
      debit: 'PAYABLE',
      credit: 'SUSPENSE',
      amount: payout.owed,
      depositId: deposit.id,
      payoutId,
    });
    await auditPayout(tx, { payout, contract }, 'cancel', '취소');
    return revisePayout(tx, contract, payout, { stage: 'CANCELLED' });
  });
}

/** For money that never came, was taken back by the bank, was recorded twice, or has nothing to do with insurance. */
export function voidDeposit(
  ctx: Context,
  { idempotencyKey: key, ...content }: Request & { amount: Won; reason: string },
): Promise<void> {
  const { depositId, amount } = content;
  return idempotent(ctx, { key, operation: 'voidDeposit', content }, async (tx) => {
    const { deposit, contract } = await lockDeposit(tx, depositId);
    const reason = requireReason(content.reason);
    await takeFrom(tx, deposit, amount, true);
    await book(tx, contract, { kind: 'VOIDED', debit: 'SUSPENSE', credit: 'BANK', amount, depositId });
    await auditDeposit(tx, 'voidDeposit', deposit, `중 ${formatWon(amount)} 취소`, { reason });
  });
}
