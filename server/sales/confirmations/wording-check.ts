import {
  type ConfirmationWording,
  essenceOf,
  MAX_ACKNOWLEDGEMENTS,
  PLACEHOLDERS,
  STATEMENT_LABELS,
} from '../../../shared/confirmation';
import type { Violation } from '../../../shared/violations';
import { checkText } from '../../platform';

const MAX_STATEMENT_LENGTH = 300;

function invalid(field: string, message: string): Violation[] {
  return [{ code: 'INVALID_INPUT', field, message }];
}

function checkStatement(text: string, field: string, label: string, optional = false): Violation[] {
  const known: string[] = Object.values(PLACEHOLDERS);
  const unknown = text.match(/\{[^{}]*\}/g)?.find((placeholder) => !known.includes(placeholder));
  if (unknown)
    return invalid(
      field,
      `${label}: ${unknown} 자리는 채울 수 없습니다. ${known.join(', ')}만 쓸 수 있습니다.`,
    );
  return checkText(text, { field, label, optional, multiline: true, maxLength: MAX_STATEMENT_LENGTH });
}

function checkPhrase(phrase: string, field: string): Violation[] {
  if (essenceOf(phrase) === '') return invalid(field, '따라 쓸 문구를 입력해 주세요.');
  if (/[{}]/.test(phrase)) return invalid(field, '따라 쓸 문구에는 이름 자리를 넣을 수 없습니다.');
  return checkText(phrase, { field, label: '따라 쓸 문구' });
}

export function checkWording({ acknowledgements, ...statements }: ConfirmationWording): Violation[] {
  const violations = STATEMENT_LABELS.flatMap(([name, label]) =>
    checkStatement(statements[name], `wording.${name}`, label),
  );
  if (acknowledgements.length < 1 || acknowledgements.length > MAX_ACKNOWLEDGEMENTS) {
    const message = `따라 쓸 문장은 1개 이상 ${MAX_ACKNOWLEDGEMENTS}개 이하로 두어야 합니다.`;
    return [...violations, ...invalid('wording.acknowledgements', message)];
  }
  return violations.concat(
    acknowledgements.flatMap(({ before, phrase, after }, index) => [
      ...checkStatement(before, `wording.acknowledgements.${index}.before`, '문구 앞의 말', true),
      ...checkPhrase(phrase, `wording.acknowledgements.${index}.phrase`),
      ...checkStatement(after, `wording.acknowledgements.${index}.after`, '문구 뒤의 말', true),
    ]),
  );
}
