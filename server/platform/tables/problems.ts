import type { Violation } from '../../../shared/violations';

/** A fault in a file. `row` counts from 1, as a spreadsheet shows it; the message is Korean. */
export interface TableProblem {
  row?: number;
  message: string;
}

const MOST_REPORTED = 20;

/** The whole file is refused. */
export class TableError extends Error {
  constructor(readonly problems: readonly TableProblem[]) {
    super(problems.slice(0, MOST_REPORTED).map(describeProblem).join('\n'));
  }

  get violations(): Violation[] {
    const messages = this.problems.slice(0, MOST_REPORTED).map(describeProblem);
    const rest = this.problems.length - messages.length;
    if (rest > 0) messages.push(`이 밖에도 ${rest}건의 문제가 더 있습니다.`);
    return messages.map((message) => ({ code: 'IMPORT_INVALID', message }));
  }
}

/** No row holds the wanted headers, so the caller may try another set of columns. */
export class HeaderNotFound extends TableError {}

/** One cell cannot be read. The reader puts the row, the column and the value before the message. */
export class CellError extends Error {}

export function refuseFile(message: string, row?: number): never {
  throw new TableError([{ row, message }]);
}

function describeProblem({ row, message }: TableProblem): string {
  return row === undefined ? message : `${row}행: ${message}`;
}
