import type { LocalDate } from '../../../shared/dates';
import type { Violation } from '../../../shared/violations';
import { dueDayOf } from '../../engine/law/payout-interest';
import type { Elsewhere } from '../../engine/law/tax';
import { asViolation } from '../../engine/ledger/entries';
import { checkText, cleanText, type Context, Refusal, refuse, refuseIfAny, type Tx } from '../../platform';
import { requireReason } from '../../platform/requests/text';
import { requirePastDay } from '../cash/checks';
import { reconcile } from '../cash/reconcile';
import { type Ledger, loadLedger } from '../ledger/ledger';
import { requireCompleteClaim } from './claims';
import { type Payee, Payout } from './entities';
import { auditPayout, changePayout, type LockedPayout, lockPayout, revisePayout, WAITING } from './store';
import { taxTermsOf } from './tax';

const MOST_PAYEES = 20;

export interface Preparation {
  payoutId: string;
  revision: number;
  payees: Payee[];
  claimedOn?: LocalDate;
  hasInquiry?: boolean;
  elsewhere?: Elsewhere;
}

/** Locks a payout, and first brings it into step with any rate or other contract that has changed since. */
export async function lockCurrent(tx: Tx, id: string): Promise<LockedPayout & { ledger?: Ledger }> {
  const { contract } = await lockPayout(tx, id);
  const ledger = contract && (await loadLedger(tx, contract));
  if (ledger) await reconcile(tx, ledger);
  const payout = await tx.db.findOneByOrFail(Payout, { id });
  if (!ledger || payout.figures || !WAITING.includes(payout.stage)) return { payout, contract, ledger };
  const tax = await taxTermsOf(tx, ledger, payout).catch((error: unknown) => {
    throw new Refusal([asViolation(error)]);
  });
  const hasChanged = tax.taxableGain !== payout.taxableGain;
  return {
    contract,
    ledger,
    payout: await (hasChanged ? revisePayout(tx, contract, payout, tax) : changePayout(tx, payout, tax)),
  };
}

/** What `lockCurrent` finds is kept even though the request is refused, so that the admin then reads the new figures. */
async function onRevision(
  ctx: Context,
  { payoutId, revision }: Pick<Preparation, 'payoutId' | 'revision'>,
  work: (tx: Tx, locked: LockedPayout & { ledger?: Ledger }) => Promise<unknown>,
): Promise<Payout> {
  const isCurrent = await ctx.transaction(async (tx) => {
    const locked = await lockCurrent(tx, payoutId);
    if (locked.payout.revision !== revision) return false;
    if (!WAITING.includes(locked.payout.stage))
      refuse('CONFLICT', '이미 이체 목록에 올랐거나 끝난 지급 건입니다.');
    await work(tx, locked);
    return true;
  });
  if (!isCurrent)
    refuse('CONFLICT', '그사이 금액이나 받는 사람이 바뀌었습니다. 바뀐 내용을 확인한 뒤 다시 해 주세요.');
  return ctx.db.findOneByOrFail(Payout, { id: payoutId });
}

function cleanPayees(payees: readonly Payee[]): Payee[] {
  if (payees.length === 0 || payees.length > MOST_PAYEES)
    refuse('INVALID_INPUT', `받는 사람은 1명부터 ${MOST_PAYEES}명까지 입력해 주세요.`, 'payees');
  const clean = payees.map(({ name, share, bank, account }) => ({
    name: cleanText(name),
    share,
    bank: cleanText(bank),
    account: account.normalize('NFKC').replace(/\s/g, ''),
  }));
  refuseIfAny(
    clean.flatMap(({ name, share, bank, account }, at) => {
      const invalid = (field: string, message: string): Violation[] => [
        { code: 'INVALID_INPUT', field: `payees.${at}.${field}`, message },
      ];
      const isAccount = /^\d(-?\d){6,19}$/.test(account) && !/^\d{6}-[1-8]\d{6}$/.test(account);
      return [
        ...checkText(name, { field: `payees.${at}.name`, label: '예금주' }),
        ...checkText(bank, { field: `payees.${at}.bank`, label: '은행', maxLength: 30 }),
        ...(isAccount
          ? []
          : invalid('account', '계좌번호는 7~20자리 숫자로 입력해 주세요. 주민등록번호 꼴은 받지 않습니다.')),
        ...(share >= 1 && share <= 10_000
          ? []
          : invalid('share', '지분은 1부터 10,000까지의 정수로 입력해 주세요.')),
      ];
    }),
  );
  return clean;
}

/** Once part of it has been paid, only the accounts of the others can change. */
function withNewAccounts(stored: readonly Payee[], given: readonly Payee[]): Payee[] {
  if (given.length !== stored.length || given.some(({ share }, at) => share !== stored[at]?.share))
    refuse(
      'CONFLICT',
      '이미 금액이 확정된 지급 건이어서 받는 사람의 수와 지분은 바꿀 수 없습니다.',
      'payees',
    );
  return stored.map((payee, at) => (payee.isPaid ? payee : { ...payee, ...given[at] }));
}

async function claimTerms(
  tx: Tx,
  payout: Payout,
  ledger: Ledger | undefined,
  given: Preparation,
): Promise<Partial<Payout>> {
  const {
    claimedOn = payout.claimedOn ?? tx.today,
    hasInquiry = payout.hasInquiry,
    elsewhere = payout.elsewhere,
  } = given;
  // The cycle may have entered a maturity or an annuity after the day on which it could be claimed.
  const fellDue = payout.kind === 'MATURITY' || payout.kind === 'ANNUITY' ? payout.unclaimedSince : null;
  requirePastDay(tx, claimedOn, 'claimedOn', fellDue ?? payout.arisenOn);
  if (hasInquiry && payout.kind !== 'DEATH' && payout.kind !== 'RIDER')
    refuse('INVALID_INPUT', '지급사유 조사는 보험금 청구에만 있습니다.', 'hasInquiry');
  const tax = ledger && (await taxTermsOf(tx, ledger, { ...payout, elsewhere }));
  return {
    claimedOn,
    hasInquiry,
    elsewhere,
    ...tax,
    dueOn: dueDayOf(claimedOn, hasInquiry, ledger?.policy.market.holidays),
  };
}

export function preparePayout(ctx: Context, given: Preparation): Promise<Payout> {
  return onRevision(ctx, given, async (tx, { payout, contract, ledger }) => {
    const payees = cleanPayees(given.payees);
    if (ledger && payout.kind === 'DEATH' && !payout.isAdjustment && !payout.figures)
      await requireCompleteClaim(tx, ledger);
    const change = payout.figures
      ? { payees: withNewAccounts(payout.payees, payees) }
      : { payees, ...(await claimTerms(tx, payout, ledger, given)) };
    const prepared = await revisePayout(tx, contract, payout, {
      ...change,
      preparedById: tx.caller.id,
      failure: null,
    });
    await auditPayout(tx, { payout: prepared, contract }, 'prepare', `받는 사람 ${payees.length}명 입력`, {
      claimedOn: prepared.claimedOn,
    });
  });
}

export function approvePayout(
  ctx: Context,
  given: Pick<Preparation, 'payoutId' | 'revision'>,
): Promise<Payout> {
  return onRevision(ctx, given, async (tx, { payout, contract }) => {
    if (payout.stage === 'NEEDS_PAYEE') refuse('CONFLICT', '받는 사람을 먼저 입력해야 합니다.');
    if (payout.stage === 'READY') return;
    if (payout.preparedById === tx.caller.id)
      refuse(
        'SELF_REVIEW',
        '자신이 받는 사람을 입력한 지급 건은 승인할 수 없습니다. 다른 관리자에게 요청해 주세요.',
      );
    await changePayout(tx, payout, { stage: 'READY', approvedById: tx.caller.id });
    await auditPayout(tx, { payout, contract }, 'approve', '승인');
  });
}

/** Takes a payout back to where it needs a payee: an approver's no, or anyone's second thought. */
export function holdPayout(
  ctx: Context,
  given: Pick<Preparation, 'payoutId' | 'revision'> & { reason: string },
): Promise<Payout> {
  return onRevision(ctx, given, async (tx, { payout, contract }) => {
    const reason = requireReason(given.reason);
    await revisePayout(tx, contract, payout, { preparedById: null, failure: `보류: ${reason}` });
    await auditPayout(tx, { payout, contract }, 'hold', '보류', { reason });
  });
}
