import { CellError, type CellType, every, quotable } from '../../platform/tables';

const NOT_RECEIVED =
  /취소|정정|반환|환불|환급|실패|불능|불가|부족|미납|미수|미입금|미출금|미결제|미이체|체납|미처리|미완료|미승인|미확인|비정상|안됨|반려|거절|거부|오류|에러|대기|예정|보류|요청|(처리|진행|출금|확인)중|해지|정지|fail|cancel|revers|refund|return|reject|declin|pending|unpaid|error/;
const RECEIVED =
  /^((정상|전액)?(입금|출금|수납|납부|납입|이체|처리|결제|승인|거래|확인)?(정상|성공|완료)(입금|출금|수납|납부|처리|승인)?|입금|수납|납부|완납|승인|확정|ok|success(ful)?|paid|completed?|posted|0+)$/;
const YES = /^(y|yes|o|○|예|true)$/;
const NO = /^(n|no|x|×|아니[오요]|false)$/;
const WENT_OUT = /출금|지급|인출|수수료|^출$|withdraw|debit|^dr?$/;
const CAME_IN =
  /입금|수납|납부|^입$|정상|이체|송금|대체|타행|당행|cms|지로|뱅킹|인터넷|모바일|스마트|전자금융|가상계좌|현금|카드|창구|atm|보험료|[월선]납|추가납입|초회|계속|개인|법인|일반|정기|신규|기본|회차|일시납|^(승인|결제)(완료)?$|deposit|credit|premium|transfer|^cr?$/;
const ACCOUNT_INTEREST = /^(예금|결산)이자|^이자입금|예금결산/;
/** Under these headers, a direct debit takes money out of the customer's account and not ours. */
const COLLECTING = /^(수납|납입|납부|결제|승인|이체)/;
const DIRECT_DEBIT = /^(cms|자동|계좌)출금$/;
const FAILURE_ALONE = /^(출금|지급|미납|잔[액고]부족|(출금|이체|수납|결제|입금)?(실패|불능))$/;

function plain(text: string): string {
  return text.normalize('NFKC').toLowerCase().replace(/\s/g, '');
}

function unclear(header: string): never {
  throw new CellError(
    `돈이 들어온 행인지 알 수 없습니다. 값을 고치거나, 입금 여부와 상관없다면 '${header}' 열을 읽지 않도록 지정해 주세요.`,
  );
}

const kindCell: CellType<string | undefined> =
  ({ header }) =>
  (text) => {
    const word = plain(text);
    if (COLLECTING.test(header) && DIRECT_DEBIT.test(word)) return undefined;
    if ([NOT_RECEIVED, WENT_OUT, ACCOUNT_INTEREST].some((words) => words.test(word))) return text;
    return !word || CAME_IN.test(word) ? undefined : unclear(quotable(header));
  };

/** A memo is free text, so one that says only 잔액부족 or 출금 proves nothing, but leaves doubt. */
export const memoCell: CellType<string | undefined> =
  ({ header }) =>
  (text) =>
    FAILURE_ALONE.test(plain(text)) ? unclear(quotable(header)) : text || undefined;

/** Among rows that say 정상, a blank is a debit whose result has not come. */
const resultCell: CellType<string | undefined> = ({ header, cells }) => {
  const isReceived = (word: string): boolean =>
    RECEIVED.test(word.replace(/(되었습니다|됨)\.?$|\(0+\)$/, '')) || YES.test(word);
  const marksReceipts = cells.some((cell) => isReceived(plain(cell)));
  return (text) => {
    const word = plain(text);
    if (NOT_RECEIVED.test(word)) return text;
    if (NO.test(word) || (/코드$/.test(header) && word && !isReceived(word) && marksReceipts))
      return `${header} ${text}`;
    return isReceived(word) || (!word && !marksReceipts) ? undefined : unclear(quotable(header));
  };
};

const faultCell: CellType<string | undefined> =
  ({ header }) =>
  (text) => {
    const word = plain(text);
    const isClear = !word || NO.test(word) || RECEIVED.test(word) || /^(해당)?없음$/.test(word);
    return isClear ? undefined : `${header} ${text}`;
  };

/** The columns by which a bank or CMS says what became of a row. Each reads as its words where no money came in. */
export const OUTCOME_COLUMNS = {
  kind: every(
    '구분',
    [
      /^(거래|입출금?|입금|입지|처리|수납|납입|납부|결제|승인|이체)(구분|유형|종류)(명|코드)?$/,
      /^구분\d$/,
      '입출금',
      '입출',
      /^(transaction)?type$/,
      'drcr',
    ],
    kindCell,
  ),
  fault: every(
    '실패 사유',
    [/(취소|정정|실패|불능|미납|오류|반려|환불)(여부|유무|구분|사유|원인|코드|내용|메시지|일|일자|일시)?$/],
    faultCell,
  ),
  result: every(
    '결과',
    [
      // 계약상태 is about the contract, which the ledger knows better.
      /(결과|(?<!계약|회원|고객)상태)(코드|내용|메시지|명|구분)?$/,
      /(입금|출금|수납|납부|납입|이체|결제|승인|성공|처리|정상)여부$/,
      /(status|result)$/,
    ],
    resultCell,
  ),
};
