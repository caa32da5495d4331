import { InvalidArgumentError } from 'commander';
import { isLocalDate, type LocalDate } from '../../shared/dates';

export function spelled(value: string): string {
  return value.toLowerCase().replaceAll('_', '-');
}

/** Reads "face-to-face" as FACE_TO_FACE. */
export function oneOf<Value extends string>(values: Record<Value, unknown>): (text: string) => Value {
  const choices = Object.keys(values) as Value[];
  return (text) => {
    const value = choices.find((choice) => spelled(choice) === spelled(text.trim()));
    if (value === undefined)
      throw new InvalidArgumentError(`Use one of: ${choices.map(spelled).join(', ')}.`);
    return value;
  };
}

export function dateOption(text: string): LocalDate {
  if (!isLocalDate(text)) throw new InvalidArgumentError('Use a real date, YYYY-MM-DD.');
  return text;
}

export function countOption(text: string): number {
  if (!/^\d{1,9}$/.test(text)) throw new InvalidArgumentError('Use a whole number.');
  return Number(text);
}

export function outputOption(text: string): string {
  if (!/\.(csv|xlsx)$/i.test(text)) throw new InvalidArgumentError('Use a name that ends in .csv or .xlsx.');
  return text;
}
