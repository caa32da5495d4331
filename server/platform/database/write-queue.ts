import { Queue } from '../requests/queue';

function gaveUp(): Error {
  const message =
    'Gave up waiting to write. Too many are waiting, or a transaction was begun inside another, from the outer context.';
  return Object.assign(new Error(message), { code: 'SQLITE_BUSY' });
}

/** Transactions waiting for one of `connections`. One that cannot be served fails as a busy database does. */
export function createWriteQueue(connections: number): Queue {
  return new Queue({ width: connections, length: 1_000, patienceMs: 60_000, refusal: gaveUp });
}
