function codeOf(error: unknown): string {
  return typeof error === 'object' && error !== null && 'code' in error ? String(error.code) : '';
}

function messageOf(error: unknown): string {
  return typeof error === 'object' && error !== null && 'message' in error ? String(error.message) : '';
}

export function isStorageFull(error: unknown): boolean {
  return ['SQLITE_FULL', 'ENOSPC', '53100'].includes(codeOf(error));
}

/** Someone else held a lock for too long, or in the other order. */
export function isLockConflict(error: unknown): boolean {
  return ['SQLITE_BUSY', 'SQLITE_LOCKED', '55P03', '40P01', '40001'].includes(codeOf(error));
}

export function isReadOnly(error: unknown): boolean {
  return codeOf(error) === '25006';
}

const UNAVAILABLE_CODES = [
  /^SQLITE_(IOERR|CANTOPEN|READONLY)$/,
  /^E(CONNREFUSED|CONNRESET|PIPE|TIMEDOUT|NOTFOUND|AI_AGAIN|HOSTUNREACH|NETUNREACH)$/,
  // PostgreSQL's classes: connection, sign-in, resources, an operator's intervention, and the disk.
  /^(08|28|53|57|58)...$/,
  // Read-only as after a failover, idle for too long, closed to connections, and gone.
  /^(25006|25P03|55000|3D000)$/,
];
// The PostgreSQL client and TypeORM give these no code.
const UNAVAILABLE_MESSAGE =
  /Connection terminated|timeout exceeded when trying to connect|timeout expired|Query read timeout|is not queryable|already released|Driver not Connected/;

/** Whether the same request may well succeed a little later. */
export function isUnavailable(error: unknown): boolean {
  return (
    isLockConflict(error) ||
    UNAVAILABLE_CODES.some((codes) => codes.test(codeOf(error))) ||
    UNAVAILABLE_MESSAGE.test(messageOf(error))
  );
}

/** PostgreSQL's refusal of a NUL in text, or of a number beyond its column. */
export function isUnstorableValue(error: unknown): boolean {
  return ['22021', '22003', '22P02'].includes(codeOf(error));
}
