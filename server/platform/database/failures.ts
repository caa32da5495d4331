function codeOf(error: unknown): string {
  return typeof error === 'object' && error !== null && 'code' in error ? String(error.code) : '';
}

function messageOf(error: unknown): string {
  return typeof error === 'object' && error !== null && 'message' in error ? String(error.message) : '';
}

export function isStorageFull(error: unknown): boolean {
  return ['SQLITE_FULL', 'ENOSPC', '53100'].includes(codeOf(error));
}

const UNAVAILABLE_CODE =
  /^(SQLITE_(BUSY|IOERR|CANTOPEN|READONLY)|E(CONNREFUSED|CONNRESET|PIPE|TIMEDOUT|NOTFOUND|AI_AGAIN)|08...|57P0.|53300|25P03|55000|55P03|40P01|3D000)$/;
// The PostgreSQL client gives these no code.
const UNAVAILABLE_MESSAGE =
  /Connection terminated|timeout exceeded when trying to connect|is not queryable|Query runner already released/;

/** Whether the same request may well succeed a little later. */
export function isUnavailable(error: unknown): boolean {
  return UNAVAILABLE_CODE.test(codeOf(error)) || UNAVAILABLE_MESSAGE.test(messageOf(error));
}

/** PostgreSQL's refusal of a NUL in text, or of a number beyond its column. */
export function isUnstorableValue(error: unknown): boolean {
  return ['22021', '22003', '22P02'].includes(codeOf(error));
}
