import { In, IsNull, MoreThan, Not } from 'typeorm';
import { groupBy } from '../../../shared/collections';
import type { LocalDate } from '../../../shared/dates';
import { formatWon } from '../../../shared/format';
import { atLeastZero, dec, Decimal, sum, toWon, type Won, ZERO } from '../../../shared/money';
import { describeAction } from '../../engine';
import { withholdingOn } from '../../engine/law/tax';
import {
  type Context,
  defineLoader,
  idempotent,
  newId,
  type Page,
  type PageRequest,
  paginate,
  refuse,
  type Tx,
} from '../../platform';
import { audit } from '../../platform/audit/service';
import { requireReason } from '../../platform/requests/text';
import type { Contract } from '../contracts/entities';
import { lockContract } from '../contracts/service';
import type { LedgerEntry } from '../ledger/entities';
import { Payout } from '../payouts/entities';
import { kindName } from './accounts';
import { requireAmountWithin, requirePastDay } from './checks';
import { Recovery } from './entities';
import { book } from './journal';
import { balanceOf, drawOn, heldOn, storeDeposit } from './suspense';

/** Oldest first. */
export const openRecoveriesOf = defineLoader(async (ctx, ids: string[]) =>
  groupBy(
    await ctx.db.find(Recovery, {
      where: { contractId: In(ids), balance: MoreThan('0') },
      order: { id: 'ASC' },
    }),
    ({ contractId }) => contractId,
  ),
);

export function listRecoveries(
  ctx: Context,
  page: PageRequest,
  contractId?: string,
): Promise<Page<Recovery>> {
  const query = ctx.db.createQueryBuilder(Recovery, 'recovery').where('recovery.balance > 0');
  return paginate(contractId ? query.andWhere({ contractId }) : query, page, { direction: 'ASC' });
}

/** The withholding on the part of a gain that is taken back. The customer never had it, and so does not owe it. */
function withholdingUndone(
  paid: readonly Payout[],
  earlier: readonly Recovery[],
  amount: Decimal,
): NonNullable<Recovery['undone']> {
  const standing = (figure: keyof NonNullable<Recovery['undone']>): Decimal =>
    sum(paid.map(({ figures }) => figures?.[figure] ?? 0)).minus(
      sum(earlier.map(({ undone }) => undone?.[figure] ?? 0)),
    );
  const taxedGain = Decimal.min(amount, standing('taxedGain'));
  const kept = withholdingOn(standing('taxedGain').minus(taxedGain));
  const incomeTax = Decimal.min(amount, atLeastZero(standing('incomeTax').minus(kept.incomeTax)));
  const localTax = Decimal.min(
    amount.minus(incomeTax),
    atLeastZero(standing('localTax').minus(kept.localTax)),
  );
  return { taxedGain: toWon(taxedGain), incomeTax: toWon(incomeTax), localTax: toWon(localTax) };
}

function totalOf(recoveries: readonly Recovery[], kind: Recovery['netsAgainst']): Decimal {
  return sum(recoveries.filter(({ netsAgainst }) => netsAgainst === kind).map(({ amount }) => amount));
}

/** What was set off against a death benefit never reached its beneficiaries, and so is not theirs to give back. */
async function policyholdersDebtIn(tx: Tx, paid: readonly Payout[]): Promise<Decimal> {
  const setOffs = paid.flatMap((payout) => payout.setOffs);
  const debts = await tx.db.findBy(Recovery, {
    id: In(setOffs.map(({ recoveryId }) => recoveryId)),
    netsAgainst: 'ANY',
  });
  return sum(
    setOffs.filter(({ recoveryId }) => debts.some(({ id }) => id === recoveryId)).map(({ amount }) => amount),
  );
}

/** Opens a sum to recover for what an entry moved beyond what the ledger now gives. One that a death voids does not stand. */
export async function recover(
  tx: Tx,
  contract: Contract,
  entry: LedgerEntry,
  amount: Decimal,
  stands: boolean,
): Promise<void> {
  if (amount.isZero()) return;
  const ofEntry = { contractId: contract.id, entryId: entry.id };
  const paid = await tx.db.findBy(Payout, { ...ofEntry, figures: Not(IsNull()) });
  const earlier = await tx.db.findBy(Recovery, ofEntry);
  const undone = withholdingUndone(paid, earlier, amount);
  const interest = stands
    ? ZERO
    : sum(paid.map(({ figures }) => figures?.interest ?? 0)).minus(totalOf(earlier, 'NOTHING'));
  const isDeath = entry.action.kind === 'claimDeath';
  const neverSent =
    isDeath && !stands
      ? Decimal.min(amount, (await policyholdersDebtIn(tx, paid)).minus(totalOf(earlier, 'ANY')))
      : ZERO;
  const subject = `${entry.date} ${describeAction(entry.action)}`;

  async function open(
    owed: Decimal,
    details: Pick<Recovery, 'label' | 'netsAgainst' | 'undone'>,
  ): Promise<void> {
    await tx.db.insert(Recovery, {
      id: newId(),
      ...ofEntry,
      arisenOn: tx.today,
      amount: toWon(owed),
      balance: toWon(owed),
      ...details,
    });
  }
  if (neverSent.gt(0))
    await open(neverSent, { label: `${subject}에서 상계했던 금액`, netsAgainst: 'ANY', undone: null });
  if (neverSent.lt(amount))
    await open(amount.minus(neverSent).minus(undone.incomeTax).minus(undone.localTax), {
      label: `${subject} ${stands ? '재계산 차액' : '취소'}`,
      netsAgainst: isDeath ? 'DEATH' : 'ANY',
      undone,
    });
  // Where the entry is posted again the customer has earned this, so an admin decides.
  if (interest.gt(0))
    await open(interest, { label: `${subject}에 붙여 지급한 이자`, netsAgainst: 'NOTHING', undone: null });
  await book(
    tx,
    contract,
    { kind: 'OVERPAID', debit: 'RECEIVABLE', credit: 'RESULT', amount, entryId: entry.id },
    { kind: 'INTEREST', debit: 'RECEIVABLE', credit: 'RESULT', amount: interest },
    { kind: 'INCOME_TAX', debit: 'TAX', credit: 'RECEIVABLE', amount: undone.incomeTax },
    { kind: 'LOCAL_TAX', debit: 'TAX', credit: 'RECEIVABLE', amount: undone.localTax },
  );
}

export interface RecoverySettlement {
  recoveryId: string;
  way: 'RECEIVED' | 'FROM_SUSPENSE' | 'WRITTEN_OFF';
  amount: Won;
  date?: LocalDate;
  reason?: string;
  idempotencyKey: string;
}

export async function settleRecovery(
  ctx: Context,
  { idempotencyKey: key, ...content }: RecoverySettlement,
): Promise<Recovery> {
  const { recoveryId: id, way, amount, date = ctx.today } = content;
  await idempotent(ctx, { key, operation: 'settleRecovery', content }, async (tx) => {
    const found =
      (await tx.db.findOneBy(Recovery, { id })) ??
      refuse('NOT_FOUND', '환수할 금액을 찾을 수 없습니다.', 'recoveryId');
    const contract = await lockContract(tx, found.contractId);
    const { balance } = await tx.db.findOneByOrFail(Recovery, { id });
    requireAmountWithin(amount, balance, '남은 환수액');
    requirePastDay(tx, date, 'date', found.arisenOn);
    const reason = way === 'WRITTEN_OFF' ? requireReason(content.reason) : undefined;
    const line = { kind: 'RECOVERED', credit: 'RECEIVABLE', date } as const;
    if (way === 'WRITTEN_OFF') {
      await book(tx, contract, { kind: way, debit: 'RESULT', credit: 'RECEIVABLE', amount });
    } else if (way === 'RECEIVED') {
      const deposit = await storeDeposit(tx, contract, { date, amount, paidFor: line.kind });
      await book(tx, contract, { ...line, debit: 'BANK', amount, depositId: deposit.id });
    } else {
      const held = (await heldOn(tx, contract.id)) ?? [];
      requireAmountWithin(amount, balanceOf(held), '이 계약의 가수금');
      await drawOn(tx, contract, held, amount, line);
    }
    await tx.db.update(Recovery, { id }, { balance: toWon(dec(balance).minus(amount)) });
    await audit(tx, {
      action: 'cash.settleRecovery',
      subjectId: contract.id,
      summary: `${contract.number} ${kindName(way === 'WRITTEN_OFF' ? way : line.kind)} ${formatWon(amount)}`,
      detail: { recoveryId: id, way, reason },
    });
  });
  return ctx.db.findOneByOrFail(Recovery, { id });
}
