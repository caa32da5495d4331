import { checkText, cleanText, refuse, refuseIfAny } from '../../../platform';

export const NOTE_RULE = { maxLength: 1_000, multiline: true, optional: true };
const REASON_RULE = { ...NOTE_RULE, field: 'reason', label: '사유' };

export function optionalReason(reason: string | undefined): string | undefined {
  refuseIfAny(checkText(reason, REASON_RULE));
  return cleanText(reason ?? '') || undefined;
}

export function requiredReason(reason: string | undefined): string {
  const text = optionalReason(reason);
  if (text !== undefined && checkText(text, { ...REASON_RULE, optional: false }).length === 0) return text;
  return refuse('REASON_REQUIRED', '담당자에게 전할 사유를 입력해 주세요.', 'reason');
}
