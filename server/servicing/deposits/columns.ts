import type { Won } from '../../../shared/money';
import { sha256 } from '../../platform';
import {
  CellError,
  type CellType,
  DATE_NAMES,
  dateCell,
  every,
  optional,
  required,
  wonCell,
} from '../../platform/tables';
import { memoCell, OUTCOME_COLUMNS } from './outcomes';
import { timeCell } from './time';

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

const NEGATIVE = /^[-−△▲]\s*(?=\S)|^\((?=.*\)$)|\)$/g;

/** A negative amount is money that went out. */
const signedWonCell: CellType<Won> = (column) => {
  const readWon = wonCell(column);
  return (text) => {
    const size = text.replace(NEGATIVE, '');
    return /^[-−△▲(]/.test(text) ? `-${readWon(size)}` : readWon(text);
  };
};

export const COLUMNS = {
  contractNumber: {
    ...required(
      '증권번호',
      ['계약번호', '보험증권번호', '증번', /^(policy|contract)(number|no)?$/],
      contractNumberCell,
    ),
    unless: 'memo',
  },
  date: {
    ...required('입금일', [/^(입금|수납|납입)(일|일자|일시)$/], dateCell),
    // Beside another date, 이체일 is the day of the month that was agreed.
    fallbacks: [/^거래(일|일자|일시)$/, /^(납부|이체)(일|일자|일시)$/, ...DATE_NAMES],
  },
  amount: {
    ...required('금액', [/^(입금|수납)(액|금액)?$/, /^맡기신(금액|돈)$/, 'deposit', 'credit'], signedWonCell),
    fallbacks: [/^((거래|납입|납부|이체|입출금)(액|금액)|amount)$/],
    unshared: true,
  },
  withdrawal: optional(
    '출금액',
    [/^(출금|지급)(액|금액)?$/, /^찾으신(금액|돈)$/, 'withdrawal', 'debit'],
    signedWonCell,
  ),
  referenceHash: optional(
    '거래번호',
    ['은행거래번호', '거래고유번호', '참조번호', '은행참조번호', 'reference', 'bank reference', 'ref'],
    referenceCell,
  ),
  time: optional('입금시각', [/^(거래|입금|이체|처리|수납)?(시간|시각)$/, 'time'], timeCell),
  ...OUTCOME_COLUMNS,
  memo: every(
    '메모',
    [
      /(메모|적요|내용|비고|통장표시|기록사항)\d?$/,
      /^(보낸분|입금자|입금인|의뢰인|송금인)/,
      'cms코드',
      /^(memo|description|remarks?|notes?)$/,
    ],
    memoCell,
  ),
};
