import { In } from 'typeorm';
import { indexBy } from '../../../shared/collections';
import { formatWon } from '../../../shared/format';
import { dec } from '../../../shared/money';
import { PAYOUT_KIND_NAMES } from '../../../shared/names';
import {
  type Context,
  defineLoader,
  lockRow,
  newId,
  type Page,
  type PageRequest,
  paginate,
  refuse,
  type Tx,
} from '../../platform';
import { audit } from '../../platform/audit/service';
import type { Contract } from '../contracts/entities';
import { lockContract } from '../contracts/service';
import { Payout, type PayoutStage } from './entities';

/** On the desk: neither with the bank nor done. */
export const WAITING: PayoutStage[] = ['NEEDS_PAYEE', 'NEEDS_APPROVAL', 'READY'];

export function newPayout(
  given: Pick<Payout, 'contractId' | 'kind' | 'owed' | 'arisenOn' | 'taxReason'> & Partial<Payout>,
): Payout {
  return {
    id: newId(),
    entryId: null,
    depositId: null,
    isAdjustment: false,
    stage: 'NEEDS_PAYEE',
    revision: 1,
    setOffs: [],
    unclaimedSince: null,
    prepaid: '0',
    claimedOn: null,
    hasInquiry: false,
    dueOn: null,
    taxableGain: null,
    elsewhere: {},
    payees: [],
    preparedById: null,
    approvedById: null,
    figures: null,
    failure: null,
    paidOn: null,
    ...given,
  };
}

export async function changePayout(tx: Tx, payout: Payout, change: Partial<Payout>): Promise<Payout> {
  await tx.db.update(Payout, { id: payout.id }, change);
  return { ...payout, ...change };
}

export function needsApproval({ app }: Context, payout: Payout, contract?: Contract): boolean {
  return (
    payout.kind === 'DEATH' ||
    contract?.status === 'DEATH_CLAIMED' ||
    dec(payout.owed).gt(app.config.PAYOUT_APPROVAL_ABOVE)
  );
}

/** A change of amount or payee, after which an approval no longer stands. */
export function revisePayout(
  tx: Tx,
  contract: Contract | undefined,
  payout: Payout,
  change: Partial<Payout>,
): Promise<Payout> {
  const revised = { ...payout, ...change };
  const prepared = needsApproval(tx, revised, contract) ? 'NEEDS_APPROVAL' : 'READY';
  const stage = change.stage ?? (revised.preparedById === null ? 'NEEDS_PAYEE' : prepared);
  return changePayout(tx, payout, { ...change, stage, revision: payout.revision + 1, approvedById: null });
}

/** Oldest first. */
export function waitingPayouts(ctx: Context, contractId: string): Promise<Payout[]> {
  return ctx.db.find(Payout, { where: { contractId, stage: In(WAITING) }, order: { id: 'ASC' } });
}

export const loadPayout = defineLoader(async (ctx, ids: string[]) =>
  indexBy(await ctx.db.findBy(Payout, { id: In(ids) }), ({ id }) => id),
);

export interface LockedPayout {
  payout: Payout;
  contract?: Contract;
}

export async function lockPayout(tx: Tx, id: string): Promise<LockedPayout> {
  const { contractId } =
    (await loadPayout(tx, id)) ?? refuse('NOT_FOUND', '지급 건을 찾을 수 없습니다.', 'payoutId');
  const contract = contractId === null ? undefined : await lockContract(tx, contractId);
  return { contract, payout: (await lockRow(tx, Payout, { id })) as Payout };
}

/** In the order in which every writer of several contracts locks them, so that none can deadlock. */
export async function inLockOrder(ctx: Context, ids: readonly string[]): Promise<string[]> {
  const payouts = await ctx.db.findBy(Payout, { id: In(ids) });
  const keyOf = ({ contractId, id }: Payout): string => `${contractId ?? '~'} ${id}`;
  return payouts.sort((one, other) => (keyOf(one) < keyOf(other) ? -1 : 1)).map(({ id }) => id);
}

export function auditPayout(
  tx: Tx,
  { payout, contract }: LockedPayout,
  verb: string,
  what: string,
  detail?: object,
): Promise<void> {
  const summary = `${contract?.number ?? '계약 없음'} ${PAYOUT_KIND_NAMES[payout.kind]} ${formatWon(payout.owed)} ${what}`;
  return audit(tx, {
    action: `payout.${verb}`,
    subjectId: contract?.id ?? payout.id,
    summary,
    detail: { payoutId: payout.id, revision: payout.revision, ...detail },
  });
}

export interface PayoutFilter {
  stages?: PayoutStage[];
  contractId?: string;
}

/** What waits is listed oldest first, and anything else newest first. */
export function listPayouts(
  ctx: Context,
  page: PageRequest,
  { stages, contractId }: PayoutFilter = {},
): Promise<Page<Payout>> {
  const query = ctx.db
    .createQueryBuilder(Payout, 'payout')
    .where({ ...(stages && { stage: In(stages) }), ...(contractId && { contractId }) });
  return paginate(query, page, {
    direction: stages?.every((stage) => WAITING.includes(stage)) ? 'ASC' : 'DESC',
  });
}
