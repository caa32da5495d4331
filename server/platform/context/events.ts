import type { Listener, Tx } from './context';

/** Event names and payloads. A feature adds its own with `declare module '…/platform/context/events'`. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface DomainEvents {}

/** For a feature's `listeners`. The handler runs in the emitter's transaction, and its failure undoes it. */
export function on<Name extends keyof DomainEvents>(
  event: Name,
  handle: (tx: Tx, payload: DomainEvents[Name]) => Promise<void>,
): Listener {
  return { event, handle };
}

export async function emit<Name extends keyof DomainEvents>(
  tx: Tx,
  event: Name,
  payload: DomainEvents[Name],
): Promise<void> {
  for (const listener of tx.app.listeners) {
    if (listener.event === event) await listener.handle(tx, payload);
  }
}
