import { type ConfirmationWording, fillNames, mapStatements } from '@shared/confirmation';
import type { ConfirmationForm, FormQuote } from './operations';

/** The form's statements with the names filled in. */
export function namedWording(
  saved: FormQuote,
  form: ConfirmationForm,
  agentName: string,
): ConfirmationWording {
  const names = { policyholder: saved.policyholder.name, agent: agentName.trim() || '○○○' };
  return mapStatements(form.template.wording, (text) => fillNames(text, names));
}
