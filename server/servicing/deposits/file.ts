import { groupBy } from '../../../shared/collections';
import {
  quotable,
  readRows,
  refuseFile,
  type RowReading,
  TableError,
  type TableFile,
  type TableProblem,
} from '../../platform/tables';
import { COLUMNS } from './columns';
import type { BankRow } from './entities';
import { timeIn } from './time';

/** All rows are posted in one transaction, which other writers wait for. */
export const MOST_DEPOSITS = 5000;

export type DepositRow = Omit<BankRow, 'id' | 'importId' | 'assumed' | 'note'>;

const NUMBER_IN_MEMO = /(?<![A-Z])([A-Z]20\d\d) ?\p{Pd}? ?(\d{6,})/gu;
const CANCELLATION = /취소|정정|반환|환불|cancel|revers|refund/i;

type Row = RowReading<typeof COLUMNS>;

function contractNumbersOf({ values: { contractNumber, memo = [] } }: Row): string[] {
  const inMemos = memo.flatMap((text) => [...text.normalize('NFKC').toUpperCase().matchAll(NUMBER_IN_MEMO)]);
  const numbers = inMemos.map(([, series, serial]) => `${series}-${serial}`);
  return [...new Set(contractNumber ? [contractNumber, ...numbers] : numbers)];
}

/** The words by which a row says that it brought no money in. */
function notReceived({ values: { kind = [], result = [], fault = [], memo = [] } }: Row): string[] {
  return [
    ...kind,
    ...result,
    ...fault,
    ...memo.filter((text) => /^(입금|이체|거래)?(취소|정정)$|입금취소/.test(text.replace(/\s/g, ''))),
  ];
}

function whyPassedOver(row: Row): string | undefined {
  const { amount, withdrawal = '0', memo = [] } = row.values;
  const [word] = notReceived(row);
  const isEmpty = amount === undefined ? !/[^-\s]/.test(row.textOf('amount')) : Number(amount) === 0;
  if (isCancellation(row)) return '입금을 취소한 행입니다. 이미 수납한 입금이면 계약 화면에서 취소해 주세요.';
  if (word) return `받은 보험료가 아닙니다(${quotable(word)}).`;
  if (Number(amount) < 0 || (isEmpty && Number(withdrawal) !== 0)) return '출금입니다.';
  if (amount === '0') return '금액이 0원입니다.';
  const isInterest =
    contractNumbersOf(row).length === 0 && memo.some((text) => /^(예금|결산)?\s*이자|예금\s*결산/.test(text));
  return isInterest && !row.textOf('contractNumber') ? '예금 이자입니다.' : undefined;
}

function isCancellation(row: Row): boolean {
  const takesBack = Number(row.values.amount) < 0 && contractNumbersOf(row).length > 0;
  const words = notReceived(row);
  return words.length > 0 ? words.some((word) => CANCELLATION.test(word)) : takesBack;
}

/** A bank shows a deposit that it took back as two rows, which on different days must name the contract. A row that is itself marked 취소 stands alone. */
function cancels(cancellation: Row, deposit: DepositRow): boolean {
  const { date, amount, withdrawal, result, fault } = cancellation.values;
  const numbers = contractNumbersOf(cancellation);
  return (
    !result &&
    !fault &&
    (date === deposit.date || (numbers.length > 0 && date !== undefined && date > deposit.date)) &&
    [amount, withdrawal].some((won) => won?.replace('-', '') === deposit.amount) &&
    (numbers.length === 0 || numbers.includes(deposit.contractNumber))
  );
}

/** A memo or a file's name may hold an account or resident number. */
export function withoutLongNumbers(text: string): string {
  const printable = text.normalize('NFKC').replace(/\p{C}/gu, ' ');
  const masked = printable.replace(
    /((?<![A-Z])[A-Z]20\d\d ?\p{Pd}? ?\d{6}(?![\p{Pd}.]?\d))|\d(?:[\s.\p{Pd}]{0,3}\d){9,}|\d{6} ?[/_,] ?\d{7,}/gu,
    (_, contractNumber?: string) => contractNumber ?? '***',
  );
  return [...masked.trim()].slice(0, 80).join('');
}

/** Where unmatched rows are held, one whose 증권번호 is unreadable or one of several waits on no contract. */
function depositOf(reading: Row, holdUnmatched: boolean): DepositRow | TableProblem[] {
  const { row, values } = reading;
  const problems = reading.problems.filter(
    ({ message }) => !holdUnmatched || !message.startsWith(`${COLUMNS.contractNumber.label} `),
  );
  const { date, amount, withdrawal, referenceHash = null } = values;
  if (problems.length > 0 || !date || !amount) return problems;
  const [contractNumber = '', other] = contractNumbersOf(reading);
  if (other && !holdUnmatched)
    return [{ row, message: `증권번호가 둘(${contractNumber}, ${other})입니다. 하나만 남겨 주세요.` }];
  if (Number(withdrawal ?? 0) !== 0)
    return [{ row, message: '입금액과 출금액이 모두 있습니다. 하나만 남겨 주세요.' }];
  const time = values.time ?? timeIn(reading.textOf('date')) ?? null;
  return {
    row,
    contractNumber: other || problems.length < reading.problems.length ? '' : contractNumber,
    date,
    time,
    amount,
    payer: withoutLongNumbers(values.memo?.join(' ') ?? ''),
    referenceHash,
  };
}

/** The money that came in. Every other row is noted on the file as passed over. */
export async function readDeposits(file: TableFile, holdUnmatched = false): Promise<DepositRow[]> {
  const cancellations: Row[] = [];
  const rows = await readRows(file, COLUMNS, {
    mostRows: MOST_DEPOSITS * 4,
    passOver(row) {
      if (isCancellation(row)) cancellations.push(row);
      return whyPassedOver(row);
    },
  });
  if (rows.length > MOST_DEPOSITS)
    refuseFile(
      `한 번에 ${MOST_DEPOSITS}건까지 가져올 수 있습니다. ${rows.length}건이니 파일을 나누어 주세요.`,
    );
  const read = rows.map((row) => depositOf(row, holdUnmatched));
  const problems = read.filter((each) => Array.isArray(each)).flat();
  const deposits = read.filter((each): each is DepositRow => !Array.isArray(each));
  const byAmount = groupBy(
    deposits.toSorted((one, other) => other.date.localeCompare(one.date)),
    ({ amount }) => amount,
  );
  const cancelled = new Set<DepositRow>();
  for (const cancellation of cancellations) {
    const { row, values } = cancellation;
    const [deposit, ...others] = [values.amount, values.withdrawal]
      .flatMap((won) => byAmount.get(won?.replace('-', '') ?? '') ?? [])
      .filter((each) => !cancelled.has(each) && cancels(cancellation, each));
    if (!deposit) continue;
    if (others.some(({ contractNumber }) => contractNumber !== deposit.contractNumber))
      problems.push({
        row,
        message: '어느 입금을 취소한 것인지 알 수 없습니다. 이 행과 취소된 입금을 지워 주세요.',
      });
    cancelled.add(deposit);
    file.passOver(deposit.row, `${row}행에서 취소된 입금입니다.`);
  }
  if (problems.length > 0) throw new TableError(problems);
  return deposits.filter((deposit) => !cancelled.has(deposit));
}
