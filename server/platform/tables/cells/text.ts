import { type CellType, every } from '../columns';
import { isNameOf } from '../names';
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

const NOT_FINAL =
  /취소|삭제|폐기|철회|무효|오류|반려|예정|예상|잠정|추정|미확정|초안|검토|대기|월말|말일|기말|최[고저]|cancel|delet|void|draft|provisional|forecast/i;

/** For files of figures: a row that its own 상태 or 구분 calls withdrawn, provisional or no average is refused. */
export const STATUS_COLUMN = {
  ...every('상태', [/(상태|결과)$/, '자료구분', 'status'], () => (text) => {
    if (NOT_FINAL.test(text))
      throw new CellError('그대로 저장할 값이 아닙니다. 이 행을 지우거나 고쳐 주세요.');
    return undefined;
  }),
  fallbacks: ['구분'],
};
