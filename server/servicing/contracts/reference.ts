import { type Context, idempotent, refuseIfAny } from '../../platform';
import { audit } from '../../platform/audit/service';
import { checkReference, cleanReference } from '../../sales/quotes/reference';
import type { Contract } from './entities';
import { lockContract, requireContract, updateContract } from './service';

export async function setContractReference(
  ctx: Context,
  id: string,
  reference: string,
  key?: string,
): Promise<Contract> {
  await idempotent(
    ctx,
    { key, operation: 'setContractReference', content: { id, reference } },
    async (tx) => {
      const contract = await lockContract(tx, id);
      refuseIfAny(checkReference(reference));
      await updateContract(tx, contract, { reference: cleanReference(reference) });
      await audit(tx, {
        action: 'contract.setReference',
        subjectId: id,
        summary: `${contract.number} 참조 번호 변경`,
      });
    },
  );
  return requireContract(ctx, id);
}
