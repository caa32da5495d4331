import type { CellType } from '../columns';
import { isNameOf } from '../header';
import { CellError } from '../problems';

export interface Choice<T> {
  value: T;
  label: string;
  aliases: readonly (string | RegExp)[];
}

export const textCell: CellType<string> = () => (text) => text.replace(/\s+/g, ' ');

/** One of a few values, whose names are matched as loosely as headers are. */
export function choiceCell<T>(choices: readonly Choice<T>[]): CellType<T> {
  return () => (text) => {
    const choice = choices.find((each) => isNameOf(each, text));
    if (choice) return choice.value;
    throw new CellError(`${choices.map(({ label }) => label).join(', ')} 가운데 하나여야 합니다.`);
  };
}

/** Adds a rule to a type. `fault` returns the Korean cause, or nothing where the value is good. */
export function checked<T>(type: CellType<T>, fault: (value: T) => string | undefined): CellType<T> {
  return (column) => {
    const parse = type(column);
    return (text) => {
      const value = parse(text);
      const cause = fault(value);
      if (cause !== undefined) throw new CellError(cause);
      return value;
    };
  };
}
