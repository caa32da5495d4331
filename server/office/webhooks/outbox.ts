import { newId, on, type Tx } from '../../platform';
import type { Contract } from '../../servicing/contracts/entities';
import type { LedgerEntry } from '../../servicing/ledger/entities';
import { queueDelivery } from './deliveries';
import { listeningEndpoints } from './endpoints';
import { bodyOf, type WebhookEvent } from './events';
import { appendToFeed } from './feed';

/** Runs in the event's own transaction, so it is told exactly when it has happened. It names no person. */
async function enqueue(tx: Tx, event: WebhookEvent, contract: Contract, details: object = {}): Promise<void> {
  const { id, number, applicationNumber, reference, product, plan, status, ownerId } = contract;
  const [eventId, createdAt] = [newId(), tx.now()];
  const payload = bodyOf(eventId, event, createdAt, {
    contract: { id, number, applicationNumber, reference, product, plan, status },
    ...details,
  });
  await appendToFeed(tx, { id: eventId, ownerId, contractId: id, event, payload, createdAt });
  const endpoints = await listeningEndpoints(tx)
    .andWhere('(endpoint.ownerId IS NULL OR endpoint.ownerId = :ownerId)', { ownerId })
    .getMany();
  for (const endpoint of endpoints) {
    if (endpoint.events.includes(event)) await queueDelivery(tx, endpoint.id, event, payload);
  }
}

function transactionOf({ id, date, action, receipt, reversesId }: LedgerEntry): object {
  const cash = receipt ? { received: receipt.received, paidOut: receipt.paidOut } : { reversesId };
  return { transaction: { id, date, kind: action.kind, ...cash } };
}

export const listeners = [
  on('contract.submitted', (tx, { contract }) => enqueue(tx, 'CONTRACT_SUBMITTED', contract)),
  on('contract.approved', (tx, { contract }) => enqueue(tx, 'CONTRACT_APPROVED', contract)),
  on('contract.rejected', (tx, { contract }) => enqueue(tx, 'CONTRACT_REJECTED', contract)),
  on('contract.returned', (tx, { contract }) => enqueue(tx, 'CONTRACT_RETURNED', contract)),
  on('contract.withdrawn', (tx, { contract }) => enqueue(tx, 'CONTRACT_WITHDRAWN', contract)),
  on('contract.statusChanged', (tx, { contract, previous }) =>
    enqueue(tx, 'CONTRACT_STATUS_CHANGED', contract, { previousStatus: previous }),
  ),
  on('transaction.posted', (tx, { contract, entry }) =>
    enqueue(tx, 'TRANSACTION_POSTED', contract, transactionOf(entry)),
  ),
  on('transaction.reversed', (tx, { contract, entry }) =>
    enqueue(tx, 'TRANSACTION_REVERSED', contract, transactionOf(entry)),
  ),
  on('notice.recorded', (tx, { contract, notice: { id, kind, date, deadline } }) =>
    enqueue(tx, 'NOTICE_RECORDED', contract, { notice: { id, kind, date, deadline } }),
  ),
];
