import { indexBy } from '../../../shared/collections';
import { formatWon } from '../../../shared/format';
import { sum, toWon, type Won } from '../../../shared/money';
import type { Violation } from '../../../shared/violations';
import {
  type Context,
  lockName,
  newId,
  type Page,
  type PageRequest,
  paginate,
  sha256,
  type Tx,
} from '../../platform';
import { audit } from '../../platform/audit/service';
import { TableError, type TableFile } from '../../platform/tables';
import { withTableFile } from '../../platform/tables/layouts';
import type { ColumnChoice, TableReading } from '../../platform/tables/table-file';
import { Contract } from '../contracts/entities';
import { lockContract } from '../contracts/service';
import { loadBalance } from '../ledger/balance';
import { recordChange } from '../ledger/record';
import { BankRow, DepositImport } from './entities';
import { readDeposits, withoutLongNumbers } from './file';
import type { Answers } from './known';
import { type ContractPlan, type DepositLine, type DepositStatus, planContract } from './plan';
import { countImports, type FilePlan, linesOf, planFile } from './plan-file';
import { recordLine, takeBack } from './record';

export interface DepositReport {
  /** Where there is any, nothing was recorded. */
  violations: Violation[];
  matched: number;
  alreadyPosted: number;
  unmatched: number;
  matchedAmount: Won;
  unmatchedAmount: Won;
  /** Unmatched ones first, then matched ones, then the rest. */
  lines: DepositLine[];
  reading?: TableReading;
}

export interface DepositImportOptions {
  fileName: string;
  preview: boolean;
  holdUnmatched?: boolean;
  columns?: readonly ColumnChoice[];
  answers?: readonly { row: number; isNew: boolean }[];
}

function reportOn(lines: readonly DepositLine[], holdUnmatched = false): DepositReport {
  const having = (wanted: DepositStatus): DepositLine[] =>
    lines.filter(({ status }) => status === wanted).sort((one, other) => one.row - other.row);
  const [unmatched, matched, alreadyPosted] = [
    having('UNMATCHED'),
    having('MATCHED'),
    having('ALREADY_POSTED'),
  ];
  const amountOf = (some: DepositLine[]): Won => toWon(sum(some.map(({ amount }) => amount)));
  return {
    violations: holdUnmatched ? [] : new TableError(unmatched).violations,
    matched: matched.length,
    alreadyPosted: alreadyPosted.length,
    unmatched: unmatched.length,
    matchedAmount: amountOf(matched),
    unmatchedAmount: amountOf(unmatched),
    lines: [...unmatched, ...matched, ...alreadyPosted],
  };
}

/** Locks the contracts, in id order against deadlock, and plans afresh whatever has moved on. */
async function lockPlan(
  tx: Tx,
  planned: FilePlan,
  planAfresh: () => Promise<FilePlan>,
  answers: Answers,
): Promise<FilePlan> {
  await lockName(tx, 'deposit_imports');
  const locked = new Map<string, Contract>();
  for (const id of planned.contracts.map((contract) => contract.id).sort())
    locked.set(id, await lockContract(tx, id));
  if ((await countImports(tx)) !== planned.imports) return planAfresh();
  const plans: ContractPlan[] = [];
  for (const plan of planned.plans) {
    const contract = locked.get(plan.contract.id) ?? plan.contract;
    const isCurrent = (await loadBalance(tx, contract.id))?.sequence === plan.sequence;
    plans.push(isCurrent ? { ...plan, contract } : await planContract(tx, contract, plan.rows, answers));
  }
  return { ...planned, plans };
}

async function record(
  tx: Tx,
  plan: FilePlan,
  report: DepositReport,
  file: Pick<DepositImport, 'fileName' | 'sha256'>,
  answers: Answers,
): Promise<void> {
  const { matched, matchedAmount, unmatched: held, unmatchedAmount: heldAmount, alreadyPosted } = report;
  const counts = { matched, matchedAmount, held, heldAmount, alreadyPosted };
  const id = newId();
  await tx.db.insert(DepositImport, {
    id,
    ...file,
    ...counts,
    importedById: tx.caller.id,
    importedAt: tx.now(),
  });
  const contracts = indexBy(plan.contracts, (contract): string | undefined => contract.id);
  for (const row of plan.denied) await takeBack(tx, row);
  // An entry must find its cash booked, or it would be taken for one that was paid by hand.
  for (const line of report.lines)
    await recordLine(tx, id, line, answers.has(line.row), contracts.get(line.contractId));
  for (const { contract, change } of plan.plans) if (change) await recordChange(tx, contract, change);
  await audit(tx, {
    action: 'receipts.import',
    subjectId: file.sha256,
    summary: `은행 입금 ${matched}건 ${formatWon(matchedAmount)} 수납${held > 0 ? `, 가수금 ${held}건 ${formatWon(heldAmount)}` : ''}`,
    detail: counts,
  });
}

/** Records every new deposit of a bank's file, or none. The slow part, the matching, is done before any lock. */
export function importDeposits(
  ctx: Context,
  content: Buffer,
  options: DepositImportOptions,
): Promise<DepositReport> {
  const { preview, columns, holdUnmatched } = options;
  const answers = new Map(options.answers?.map(({ row, isNew }) => [row, isNew]));
  const stored = { fileName: withoutLongNumbers(options.fileName), sha256: sha256(content) };

  async function run(file: TableFile): Promise<DepositReport> {
    const rows = await readDeposits(file, holdUnmatched);
    const early = rows.filter(({ date }) => date > ctx.today);
    if (holdUnmatched && early.length > 0)
      throw new TableError(
        early.map(({ row }) => ({
          row,
          message: `입금일이 오늘(${ctx.today}) 뒤입니다. 날짜를 확인해 주세요.`,
        })),
      );
    const planned = await planFile(ctx, rows, stored.sha256, answers);
    const expected = reportOn(linesOf(planned), holdUnmatched);
    if (preview || expected.violations.length > 0) return expected;
    return ctx.transaction(async (tx) => {
      const plan = await lockPlan(tx, planned, () => planFile(tx, rows, stored.sha256, answers), answers);
      const report = reportOn(linesOf(plan), holdUnmatched);
      if (report.violations.length === 0) await record(tx, plan, report, stored, answers);
      return report;
    });
  }
  return withTableFile(ctx, { kind: 'receipts', content, columns, preview }, { run, refused: reportOn([]) });
}

export function listImports(ctx: Context, page: PageRequest): Promise<Page<DepositImport>> {
  return paginate(ctx.db.createQueryBuilder(DepositImport, 'upload'), page);
}

export function listRowsOf(ctx: Context, importId: string, page: PageRequest): Promise<Page<BankRow>> {
  return paginate(ctx.db.createQueryBuilder(BankRow, 'line').where({ importId }), page, {
    by: ['row'],
    direction: 'ASC',
  });
}
