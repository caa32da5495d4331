import { PAYOUT_KIND_NAMES } from '../../../shared/names';
import { actionName } from '../../engine/transactions/registry';

export const ACCOUNTS = {
  BANK: { name: '현금·예금', side: 'debit' },
  LOANS: { name: '보험계약대출', side: 'debit' },
  RECEIVABLE: { name: '미수금', side: 'debit' },
  SUSPENSE: { name: '가수금', side: 'credit' },
  PAYABLE: { name: '미지급금', side: 'credit' },
  TAX: { name: '원천징수 예수금', side: 'credit' },
  RESERVE: { name: '계약자적립액', side: 'credit' },
  /** The other side of whatever a contract brings or costs. The line's kind says what. */
  RESULT: { name: '보험계약 손익', side: 'credit' },
} as const;

export type CashAccount = keyof typeof ACCOUNTS;

const KIND_NAMES: Record<string, string> = {
  ...PAYOUT_KIND_NAMES,
  HELD: '가수금 입금',
  VOIDED: '입금 취소',
  REVERSED: '수납 취소',
  INTEREST: '지연·미청구 이자',
  INCOME_TAX: '소득세',
  LOCAL_TAX: '지방소득세',
  OVERPAID: '환수 대상',
  SET_OFF: '지급액과 상계',
  RECOVERED: '환수금 수납',
  WRITTEN_OFF: '환수 포기',
  CORRECTION: '마감한 기간의 정정',
};

/** A line's kind is one of the above, a kind of transaction, or the Korean label of a change in value. */
export function kindName(kind: string): string {
  return KIND_NAMES[kind] ?? actionName(kind) ?? kind;
}
