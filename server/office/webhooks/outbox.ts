import { newId, on, type Tx } from '../../platform';
import type { Contract } from '../../servicing/contracts/entities';
import type { LedgerEntry } from '../../servicing/ledger/entities';
import { WebhookDelivery, WebhookEndpoint } from './entities';
import { payloadType, type WebhookEvent } from './events';

/** Runs in the event's own transaction, so a delivery exists exactly when the event does. It names no person. */
async function enqueue(tx: Tx, event: WebhookEvent, contract: Contract, details: object = {}): Promise<void> {
  const { id, number, applicationNumber, product, plan, status } = contract;
  const now = tx.now();
  const data = { contract: { id, number, applicationNumber, product, plan, status }, ...details };
  const payload = JSON.stringify({ type: payloadType(event), timestamp: now, data });
  for (const endpoint of await tx.db.findBy(WebhookEndpoint, { active: true })) {
    if (!endpoint.events.includes(event) || (endpoint.ownerId ?? contract.ownerId) !== contract.ownerId)
      continue;
    await tx.db.insert(WebhookDelivery, {
      id: newId(),
      endpointId: endpoint.id,
      event,
      payload,
      status: 'PENDING',
      attempts: [],
      nextAttemptAt: now,
      createdAt: now,
    });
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
