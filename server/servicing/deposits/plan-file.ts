import { In } from 'typeorm';
import { chunksOf, groupBy, indexBy } from '../../../shared/collections';
import { formatWon } from '../../../shared/format';
import { Context, Tx } from '../../platform';
import { Contract } from '../contracts/entities';
import { isIssued } from '../contracts/service';
import { type BankRow, DepositImport } from './entities';
import type { DepositRow } from './file';
import { type Answers, findRepeats, loadSeen } from './known';
import { type ContractPlan, type DepositLine, planContract } from './plan';

const CONTRACTS_PER_READ = 500;

/** What a file would do, worked out after so many `imports`. */
export interface FilePlan {
  imports: number;
  contracts: Contract[];
  plans: ContractPlan[];
  /** The rows that need no ledger. */
  others: DepositLine[];
  /** By row: where an admin has said that a likely repeat is new. */
  questions: Map<number, string>;
  /** The earlier rows whose assumptions an admin has now denied. */
  denied: BankRow[];
}

const SEEN_BEFORE = '같은 날 같은 금액의 입금을 이미 가져왔습니다.';
const PASSED_OVER = '지난번에 이미 기록된 돈으로 보고 건너뛴 입금입니다.';

export function linesOf({ plans, others, questions }: FilePlan): DepositLine[] {
  return [...others, ...plans.flatMap(({ lines }) => lines)].map((line) => ({
    ...line,
    question: line.question ?? questions.get(line.row),
  }));
}

export function countImports(ctx: Context): Promise<number> {
  return ctx.db.count(DepositImport);
}

/** One reference on one day is one deposit. Whether a repeat of it is money or a mistake, only the bank knows. */
function reusedReferences(rows: readonly DepositRow[], seen: readonly BankRow[]): Map<DepositRow, string> {
  const referenceOf = ({ contractNumber, date, referenceHash }: DepositRow): string =>
    `${contractNumber} ${date} ${referenceHash}`;
  const imported = indexBy(seen, referenceOf);
  const inFile = new Map<string, DepositRow>();
  const reused = new Map<DepositRow, string>();
  for (const row of rows.filter(({ referenceHash }) => referenceHash)) {
    const [earlier, stored] = [inFile.get(referenceOf(row)), imported.get(referenceOf(row))];
    if (earlier)
      reused.set(row, `${earlier.row}행과 거래번호가 같습니다. 같은 입금이면 한 행을 지워 주세요.`);
    else if (stored) reused.set(row, `같은 거래번호로 ${formatWon(stored.amount)}을 이미 가져왔습니다.`);
    inFile.set(referenceOf(row), earlier ?? row);
  }
  return reused;
}

async function issuedContracts(ctx: Context, rows: readonly DepositRow[]): Promise<Contract[]> {
  const contracts: Contract[] = [];
  for (const numbers of chunksOf(
    [...new Set(rows.map(({ contractNumber }) => contractNumber))],
    CONTRACTS_PER_READ,
  ))
    contracts.push(...(await ctx.db.findBy(Contract, { number: In(numbers) })).filter(isIssued));
  return contracts;
}

export async function planFile(
  ctx: Context,
  rows: readonly DepositRow[],
  hash: string,
  answers: Answers,
): Promise<FilePlan> {
  const plan: FilePlan = {
    imports: await countImports(ctx),
    contracts: await issuedContracts(ctx, rows),
    plans: [],
    others: [],
    questions: new Map(),
    denied: [],
  };
  const byNumber = indexBy(plan.contracts, ({ number }) => number);
  const seen = await loadSeen(ctx, rows, hash);
  const repeats = await findRepeats(ctx, rows, seen);
  for (const [{ row }, repeat] of repeats)
    if (repeat.wasAssumed && answers.get(row)) plan.denied.push(repeat.seen);
  const reused = reusedReferences(
    rows.toSorted((one, other) => one.row - other.row),
    [...seen.rows.values()].flat().filter((other) => !plan.denied.includes(other)),
  );
  const fresh: DepositRow[] = [];

  for (const row of rows) {
    const [repeat, clash, contractId] = [
      repeats.get(row),
      reused.get(row),
      byNumber.get(row.contractNumber)?.id,
    ];
    if (repeat?.isDoubtful) plan.questions.set(row.row, repeat.wasAssumed ? PASSED_OVER : SEEN_BEFORE);
    if (repeat && !(repeat.isDoubtful && answers.get(row.row))) {
      const message = `이미 가져온 입금입니다${repeat.seen.note && `(${repeat.seen.note})`}. 그 뒤에 취소했더라도 다시 수납하지 않습니다.`;
      plan.others.push({ ...row, contractId, status: 'ALREADY_POSTED', message, repeats: repeat });
    } else if (clash) {
      plan.others.push({ ...row, contractId, status: 'UNMATCHED', message: clash, heldFor: 'DOUBT' });
    } else if (contractId) {
      fresh.push(row);
    } else {
      const message = row.contractNumber
        ? '이 증권번호로 승인된 계약이 없습니다.'
        : '증권번호가 없습니다. 증권번호 열이나 메모에서 하나로 정하지 못했습니다.';
      plan.others.push({ ...row, status: 'UNMATCHED', message, heldFor: 'MISFIT' });
    }
  }
  for (const [number, own] of groupBy(fresh, ({ contractNumber }) => contractNumber)) {
    // A context of its own lets each ledger go once it is planned.
    const alone = ctx instanceof Tx ? ctx : new Context(ctx.app, { ...ctx.origin, today: ctx.today });
    plan.plans.push(await planContract(alone, byNumber.get(number) as Contract, own, answers));
  }
  return plan;
}
