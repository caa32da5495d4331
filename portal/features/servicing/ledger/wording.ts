import { formatPercent, formatWon } from '@shared/format';
import type {
  ActionDetailsFragment,
  AllowanceBoundsFragment,
  LivingFundFrequency,
  ReceiptCashFragment,
  TransactionSource,
} from '@shared/generated/graphql';
import { dec, type Won } from '@shared/money';
import { DEATH_CAUSE_NAMES, WITHDRAWAL_REASON_NAMES } from '@shared/names';
import { isReduction } from './action-draft';

export const FREQUENCY_LABELS: Record<LivingFundFrequency, string> = { MONTHLY: '매월', YEARLY: '매년' };

export const INDEX_CHOICE_LABELS = { index: '주가지수연동이율', declared: '공시이율' };
export const UNANNOUNCED_PARTICIPATION = { value: 0, label: '기본 참여율(아직 공지 전)' };

export const SOURCE_LABELS: Record<TransactionSource, string> = {
  APPROVAL: '초회 보험료',
  MANUAL: '직접 입력',
  BANK: '은행 입금',
  CYCLE: '자동 처리',
};

/** Undefined where the kind has no amount, count or deadline to state. */
export function describeLimit({
  kind,
  min,
  max,
  step,
  maxMonths,
  until,
}: AllowanceBoundsFragment): string | undefined {
  if (maxMonths) return `${maxMonths}회분까지`;
  if (!max) return until ? `${until}까지` : undefined;
  if (!min || min === max) return formatWon(max);
  if (isReduction(kind)) return `${formatWon(min)}까지 낮출 수 있음`;
  return `최대 ${formatWon(max)}${step && step !== '1' ? ` (${formatWon(step)} 단위)` : ''}`;
}

export function describeCash({ received, paidOut }: Omit<ReceiptCashFragment, 'items'>): string | undefined {
  if (received !== '0') return `수납 ${formatWon(received)}`;
  return paidOut === '0' ? undefined : `지급 ${formatWon(paidOut)}`;
}

/** What an entry's label leaves unsaid. */
export function describeDetails(action: ActionDetailsFragment): string | undefined {
  const { reason, explanation, days, disabilityRate, linked, participationOption } = action;
  const cause = action.accidental ? 'ACCIDENT' : action.cause;
  if (cause) return `원인: ${DEATH_CAUSE_NAMES[cause]}${explanation ? `, 부지급 사유: ${explanation}` : ''}`;
  if (explanation) return `사유: ${explanation}`;
  if (reason && reason !== 'OTHER') return `사유: ${WITHDRAWAL_REASON_NAMES[reason]}`;
  if (days) return `입원 ${days}일`;
  if (disabilityRate) return `장해지급률 ${formatPercent(disabilityRate)}`;
  if (linked == null) return undefined;
  if (!linked) return INDEX_CHOICE_LABELS.declared;
  return `${INDEX_CHOICE_LABELS.index}, ${participationOption ? `${participationOption + 1}번째` : '기본'} 참여율`;
}

/** Who owes whom a difference that is not 0. */
export function describeDifference(difference: Won): string {
  const amount = dec(difference);
  return `${amount.gt(0) ? '고객에게 돌려줄' : '고객에게 받을'} 차액 ${formatWon(amount.abs())}`;
}

/** "+1,000원" or "-1,000원"; undefined for no change. */
export function describeChange(before: Won, after: Won): string | undefined {
  const change = dec(after).minus(before);
  return change.isZero() ? undefined : `${change.gt(0) ? '+' : ''}${formatWon(change)}`;
}
