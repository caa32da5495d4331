import { type Context, emit, nextDocumentNumber, refuse } from '../../../platform';
import { storeDocument } from '../../../sales/documents/store';
import type { Contract } from '../entities';
import { recordStep } from '../history';
import { renderPolicy } from '../policy-document';
import { indexForSearch, POLICY_PREFIX } from '../search';
import { lockContract, requireContract, requireStatus, updateContract } from '../service';
import { optionalReason, requiredReason } from './reasons';

export type ReviewDecision = 'APPROVE' | 'REJECT' | 'RETURN';

export interface Review {
  contractId: string;
  decision: ReviewDecision;
  reason?: string;
  revision?: number;
}

const REFUSALS = {
  REJECT: { status: 'REJECTED', event: 'contract.rejected' },
  RETURN: { status: 'RETURNED', event: 'contract.returned' },
} as const;

function awaitingReview(contract: Contract, revision = contract.revision): Contract {
  requireStatus(contract, ['APPLIED'], '심사');
  if (contract.revision === revision) return contract;
  return refuse(
    'CONTRACT_STATUS',
    '그사이 보완되어 다시 접수된 청약입니다. 바뀐 내용을 확인한 뒤 심사해 주세요.',
  );
}

/**
 * The 보험증권 bears the number and is rendered between two short transactions, so that no writer waits for a PDF.
 * An approval that then loses to another decision leaves its number unused.
 */
async function approve(ctx: Context, { contractId, reason, revision }: Review): Promise<Contract> {
  const application = awaitingReview(await requireContract(ctx, contractId), revision);
  if (application.submittedById === ctx.caller.id) {
    refuse('SELF_REVIEW', '자신이 접수한 청약은 승인할 수 없습니다. 다른 관리자에게 심사를 요청해 주세요.');
  }
  const note = optionalReason(reason);
  const number = await ctx.transaction((tx) => nextDocumentNumber(tx, POLICY_PREFIX));
  const content = await renderPolicy(ctx, { ...application, number });

  return ctx.transaction(async (tx) => {
    const locked = awaitingReview(await lockContract(tx, contractId), application.revision);
    const policy = await storeDocument(tx, { content, mediaType: 'application/pdf' });
    const contract = await updateContract(tx, locked, {
      status: 'IN_FORCE',
      number,
      decidedAt: tx.now(),
      issuedOn: tx.today,
      policyDocumentId: policy.id,
    });
    await indexForSearch(tx, contract);
    await recordStep(tx, contract, { kind: 'APPROVED', note, detail: { policySha256: policy.sha256 } });
    await emit(tx, 'contract.approved', { contract });
    // A listener may have moved it on, as with an older contract that has already matured.
    return requireContract(tx, contractId);
  });
}

export function reviewApplication(ctx: Context, review: Review): Promise<Contract> {
  if (review.decision === 'APPROVE') return approve(ctx, review);
  const { status, event } = REFUSALS[review.decision];
  return ctx.transaction(async (tx) => {
    const application = awaitingReview(await lockContract(tx, review.contractId), review.revision);
    const reason = requiredReason(review.reason);
    const contract = await updateContract(tx, application, { status, decidedAt: tx.now() });
    await recordStep(tx, contract, { kind: status, note: reason });
    await emit(tx, event, { contract, reason });
    return contract;
  });
}
