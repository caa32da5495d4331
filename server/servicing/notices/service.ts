import { dec } from '../../../shared/money';
import { decidePosting, replay } from '../../engine';
import { indexHistory, mostIndexYearsPaid } from '../../engine/ledger/index-history';
import type { Valuation } from '../../engine/model/ledger';
import { type Context, emit, newId, type Page, type PageRequest, paginate, type Tx } from '../../platform';
import { audit } from '../../platform/audit/service';
import type { Contract } from '../contracts/entities';
import type { LedgerEntry } from '../ledger/entities';
import { loadLedger, type OpenContract, standingEntries, withRows } from '../ledger/ledger';
import { refusingMissingData } from '../ledger/missing-data';
import { ContractNotice, type NoticeKind } from './entities';
import {
  arrearsWording,
  declaredRateWording,
  indexRateWording,
  reductionAnswerWording,
  type Wording,
} from './wording';

declare module '../../platform/context/events' {
  interface DomainEvents {
    'notice.recorded': { contract: Contract; notice: ContractNotice };
  }
}

type Draft = Wording & Pick<ContractNotice, 'kind' | 'serial'> & Partial<ContractNotice>;

async function recordNotice(tx: Tx, contract: Contract, draft: Draft): Promise<void> {
  const notice = {
    id: newId(),
    contractId: contract.id,
    date: tx.today,
    deadline: null,
    entryId: null,
    ...draft,
  };
  await tx.db.insert(ContractNotice, notice);
  await audit(tx, {
    action: 'contract.notify',
    subjectId: contract.id,
    summary: `${contract.number} ${notice.title}`,
    detail: { noticeId: notice.id },
  });
  await emit(tx, 'notice.recorded', { contract, notice });
}

/** Whoever posts a 납입최고, the cycle or an admin, its words are recorded with it. */
export async function recordArrearsNotice(
  tx: Tx,
  { contract, entry: { id, sequence, date, action } }: { contract: Contract; entry: LedgerEntry },
): Promise<void> {
  if (action.kind !== 'noticeArrears') return;
  const ledger = await loadLedger(tx, contract);
  const { policy } = ledger;
  const entries = standingEntries(ledger);
  const { valuation } = refusingMissingData(() => replay(policy, entries, date));
  const { unmetDeductions: amount } = valuation;
  const takesTopUp = (): boolean =>
    [date, action.graceEnds].every(
      (day) =>
        decidePosting(policy, entries, { date: day, action: { kind: 'topUp', amount } }, day).violations
          .length === 0,
    );
  const routes =
    amount === '0'
      ? []
      : [
          ...(takesTopUp() ? ['추가납입'] : []),
          ...(dec(valuation.loanBalance).gte(amount) ? ['보험계약대출 상환'] : []),
        ];
  await recordNotice(tx, contract, {
    kind: 'ARREARS',
    serial: sequence,
    deadline: action.graceEnds,
    entryId: id,
    ...arrearsWording(policy, valuation, action.graceEnds, routes),
  });
}

/** A 감액 that no request was waiting for answers nothing, and so makes no notice. */
export async function recordReductionAnswer(
  tx: Tx,
  { contract, entry }: { contract: Contract; entry: LedgerEntry },
): Promise<void> {
  const { id, sequence, date, action } = entry;
  if (action.kind !== 'reduce' && action.kind !== 'declineReduction') return;
  const ledger = await loadLedger(tx, contract);
  const earlier = standingEntries(ledger).filter((each) => each.id !== id);
  const request = refusingMissingData(() => replay(ledger.policy, earlier, date)).valuation.reductionRequest;
  if (!request) return;
  await recordNotice(tx, contract, {
    kind: 'REDUCTION_ANSWER',
    serial: sequence,
    entryId: id,
    ...reductionAnswerWording(ledger.policy, request, { ...entry, action }),
  });
}

function latestNotice(ctx: Context, { id }: Contract, kind: NoticeKind): Promise<ContractNotice | null> {
  return ctx.db.findOne(ContractNotice, { where: { contractId: id, kind }, order: { serial: 'DESC' } });
}

/** Once a policy year, from the first anniversary. After missed years, one notice covers them all. */
async function dueRateNotice(
  tx: Tx,
  { contract, policy }: OpenContract,
  valuation: Valuation,
): Promise<Draft | null> {
  const serial = Math.floor(policy.calendar.positionOf(tx.today).month / 12);
  if (serial === 0 || !policy.product.rateNoticeClause) return null;
  const latest = await latestNotice(tx, contract, 'DECLARED_RATE');
  if (latest && latest.serial >= serial) return null;
  const from = latest?.date ?? contract.contractDate;
  return { kind: 'DECLARED_RATE', serial, ...declaredRateWording(policy, valuation, from) };
}

async function dueIndexNotice(tx: Tx, open: OpenContract): Promise<Draft | null> {
  const most = mostIndexYearsPaid(open.policy, tx.today);
  const told = most === 0 ? 0 : ((await latestNotice(tx, open.contract, 'INDEX_RATE'))?.serial ?? 0);
  if (told >= most) return null;
  const years = indexHistory(open.policy, standingEntries(await withRows(tx, open)), tx.today);
  if (told >= years.length) return null;
  return { kind: 'INDEX_RATE', serial: years.length, ...indexRateWording(open.policy, years) };
}

/** Records the yearly notices that a locked contract is owed today, and says how many. */
export async function recordYearlyNotices(tx: Tx, open: OpenContract, valuation: Valuation): Promise<number> {
  if (valuation.status !== 'IN_FORCE' && valuation.status !== 'IN_ANNUITY') return 0;
  const due = [await dueRateNotice(tx, open, valuation), await dueIndexNotice(tx, open)].filter(
    (draft) => draft !== null,
  );
  for (const draft of due) await recordNotice(tx, open.contract, draft);
  return due.length;
}

/** Newest first. */
export function listNotices(
  ctx: Context,
  contract: Contract,
  page: PageRequest,
): Promise<Page<ContractNotice>> {
  return paginate(
    ctx.db.createQueryBuilder(ContractNotice, 'notice').where({ contractId: contract.id }),
    page,
  );
}
