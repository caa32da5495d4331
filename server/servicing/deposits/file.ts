import type { LocalDate } from '../../../shared/dates';
import type { Won } from '../../../shared/money';
import { sha256 } from '../../platform';
import {
  CellError,
  type CellType,
  dateCell,
  optional,
  readTable,
  refuseFile,
  required,
  wonCell,
} from '../../platform/tables';

/** All rows are posted in one transaction, which other writers wait for. */
export const MOST_DEPOSITS = 5000;

export interface Deposit {
  row: number;
  contractNumber: string;
  date: LocalDate;
  amount: Won;
  referenceHash: string | null;
}

const contractNumberCell: CellType<string> = () => (text) => {
  const [, series, serial] = /^([A-Z]\d{4})\p{Pd}?(\d{6,})$/u.exec(compact(text)) ?? [];
  if (!series) throw new CellError('C2026-000012처럼 적어 주세요.');
  return `${series}-${serial}`;
};

const referenceCell: CellType<string> = () => (text) => {
  if (/^\d(\.\d+)?E\+\d+$/.test(compact(text)))
    throw new CellError('지수 표기는 자릿수가 잘렸을 수 있습니다. 셀 서식을 텍스트로 바꿔 저장해 주세요.');
  // A spreadsheet takes a reference of digits for a number: it drops leading zeros, and may add separators.
  return sha256(compact(text).replace(/^['0]+|,|\.0+$/g, ''));
};

function compact(text: string): string {
  return text.normalize('NFKC').replace(/\s/g, '').toUpperCase();
}

const COLUMNS = {
  contractNumber: required(
    '증권번호',
    ['계약번호', '보험증권번호', 'policy', 'policy number', 'contract', 'contract number'],
    contractNumberCell,
  ),
  date: required(
    '입금일',
    ['입금일자', '입금일시', '거래일', '거래일자', '거래일시', '수납일', '납입일', '일자', '날짜', 'date'],
    dateCell,
  ),
  amount: required('금액', ['입금액', '입금금액', '거래금액', '수납금액', '납입금액', 'amount'], wonCell),
  referenceHash: optional(
    '거래번호',
    ['은행거래번호', '거래고유번호', '참조번호', '은행참조번호', 'reference', 'bank reference', 'ref'],
    referenceCell,
  ),
};

export async function readDeposits(file: Buffer): Promise<Deposit[]> {
  const rows = await readTable(file, COLUMNS);
  if (rows.length > MOST_DEPOSITS)
    refuseFile(
      `한 번에 ${MOST_DEPOSITS}건까지 가져올 수 있습니다. ${rows.length}건이니 파일을 나누어 주세요.`,
    );
  return rows.map(({ row, values }) => ({ row, ...values, referenceHash: values.referenceHash ?? null }));
}
