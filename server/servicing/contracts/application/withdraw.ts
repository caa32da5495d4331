import { type Context, emit, idempotent } from '../../../platform';
import type { Contract } from '../entities';
import { recordStep } from '../history';
import { lockContract, requireContract, requireStatus, updateContract } from '../service';
import { optionalReason } from './reasons';

export interface Withdrawal {
  contractId: string;
  reason?: string;
  idempotencyKey?: string;
}

/** Takes back an application before it is issued. After that it is the ledger's 청약철회. */
export async function retractApplication(
  ctx: Context,
  { contractId, reason, idempotencyKey: key }: Withdrawal,
): Promise<Contract> {
  const request = { key, operation: 'retractApplication', content: { contractId, reason } };
  await idempotent(ctx, request, async (tx) => {
    const application = await lockContract(tx, contractId);
    requireStatus(application, ['APPLIED', 'RETURNED'], '취하');
    const note = optionalReason(reason);
    const contract = await updateContract(tx, application, { status: 'WITHDRAWN' });
    await recordStep(tx, contract, { kind: 'WITHDRAWN', note });
    await emit(tx, 'contract.withdrawn', { contract });
  });
  return requireContract(ctx, contractId);
}
