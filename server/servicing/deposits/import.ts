import { In } from 'typeorm';
import { chunksOf, groupBy } from '../../../shared/collections';
import { formatWon } from '../../../shared/format';
import { sum, toWon, type Won } from '../../../shared/money';
import type { Violation } from '../../../shared/violations';
import { Context, sha256, type Tx } from '../../platform';
import { audit } from '../../platform/audit/service';
import {
  type ColumnChoice,
  TableError,
  type TableFile,
  type TableReading,
  withTableFile,
} from '../../platform/tables';
import { Contract } from '../contracts/entities';
import { isIssued, lockContract } from '../contracts/service';
import { loadBalance } from '../ledger/balance';
import { recordChange } from '../ledger/record';
import { StoredDeposit } from './entities';
import { type Deposit, readDeposits } from './file';
import { type ContractPlan, lineOf, planContract, type DepositLine, type DepositStatus } from './plan';

export interface DepositReport {
  /** Where there is any, nothing was posted. */
  violations: Violation[];
  matched: number;
  alreadyPosted: number;
  unmatched: number;
  matchedAmount: Won;
  /** Unmatched ones first, then matched ones, then the rest. */
  lines: DepositLine[];
  reading?: TableReading;
}

const CONTRACTS_PER_READ = 500;

function reportOn(lines: readonly DepositLine[]): DepositReport {
  const having = (wanted: DepositStatus): DepositLine[] =>
    lines.filter(({ status }) => status === wanted).sort((one, other) => one.row - other.row);
  const [unmatched, matched, alreadyPosted] = [
    having('UNMATCHED'),
    having('MATCHED'),
    having('ALREADY_POSTED'),
  ];
  return {
    violations: new TableError(unmatched).violations,
    matched: matched.length,
    alreadyPosted: alreadyPosted.length,
    unmatched: unmatched.length,
    matchedAmount: toWon(sum(matched.map(({ amount }) => amount))),
    lines: [...unmatched, ...matched, ...alreadyPosted],
  };
}

async function planFile(
  ctx: Context,
  deposits: Deposit[],
): Promise<{ plans: ContractPlan[]; strays: DepositLine[] }> {
  const byNumber = groupBy(deposits, ({ contractNumber }) => contractNumber);
  const plans: ContractPlan[] = [];
  for (const numbers of chunksOf([...byNumber.keys()], CONTRACTS_PER_READ)) {
    for (const contract of (await ctx.db.findBy(Contract, { number: In(numbers) })).filter(isIssued)) {
      // A context of its own lets each ledger go once it is planned.
      const own = new Context(ctx.app, { ...ctx.origin, today: ctx.today });
      plans.push(await planContract(own, contract, byNumber.get(contract.number) ?? []));
      byNumber.delete(contract.number);
    }
  }
  const strays = [...byNumber.values()]
    .flat()
    .map((deposit) => lineOf(deposit, 'UNMATCHED', '이 증권번호로 승인된 계약이 없습니다.'));
  return { plans, strays };
}

/** Locks the contracts, in id order against deadlock, and plans afresh any whose ledger has moved on. */
async function lockPlans(tx: Tx, plans: readonly ContractPlan[]): Promise<ContractPlan[]> {
  const locked: ContractPlan[] = [];
  for (const plan of plans.toSorted((one, other) => (one.contract.id < other.contract.id ? -1 : 1))) {
    const contract = await lockContract(tx, plan.contract.id);
    const isCurrent = (await loadBalance(tx, contract.id))?.sequence === plan.sequence;
    locked.push(isCurrent ? { ...plan, contract } : await planContract(tx, contract, plan.deposits));
  }
  return locked;
}

async function post(tx: Tx, planned: readonly ContractPlan[], file: Buffer): Promise<DepositReport> {
  const plans = await lockPlans(tx, planned);
  const report = reportOn(plans.flatMap(({ lines }) => lines));
  if (report.unmatched > 0) return report;
  for (const { contract, change } of plans) if (change) await recordChange(tx, contract, change);
  const toStore = plans.flatMap((plan) => plan.toStore);
  for (const chunk of chunksOf(toStore, 500)) await tx.db.upsert(StoredDeposit, chunk, ['entryId']);
  if (toStore.length === 0) return report;
  const { matched, alreadyPosted, matchedAmount } = report;
  await audit(tx, {
    action: 'receipts.import',
    subjectId: sha256(file),
    summary: `은행 입금 ${matched}건 ${formatWon(matchedAmount)} 수납`,
    detail: { matched, alreadyPosted, matchedAmount },
  });
  return report;
}

/** Posts every new deposit of a bank's file, or none. The slow part, the matching, is done before any lock. */
export function importDeposits(
  ctx: Context,
  content: Buffer,
  { preview, columns }: { preview: boolean; columns?: readonly ColumnChoice[] },
): Promise<DepositReport> {
  async function run(file: TableFile): Promise<DepositReport> {
    const { plans, strays } = await planFile(ctx, await readDeposits(file));
    const report = reportOn([...strays, ...plans.flatMap(({ lines }) => lines)]);
    return preview || report.unmatched > 0 ? report : ctx.transaction((tx) => post(tx, plans, content));
  }
  return withTableFile(ctx, { kind: 'receipts', content, columns, preview }, { run, refused: reportOn([]) });
}
