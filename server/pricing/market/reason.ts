import { checkText, cleanText, refuseIfAny } from '../../platform';

/** A reason as it is stored. Refuses one that is blank or not fit to store. */
export function acceptReason(text: string, field = 'reason'): string {
  refuseIfAny(checkText(text, { field, label: '사유', maxLength: 500 }));
  return cleanText(text);
}
