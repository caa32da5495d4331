import { audit } from '../audit/service';
import { type Context, loadActor, notFound, type Route } from '../common';
import { findSignedForm } from '../confirmations/signed-forms';
import { renderPolicyPdf } from '../documents/renderer';
import { sendDocument } from '../documents/send';
import { readDocument } from '../documents/store';
import { savedFigures } from '../quotes/figures';
import type { Contract } from './entities';
import { loadContract } from './service';

/** From the figures that the customer saw, under the contract's real date. */
export async function renderPolicy(ctx: Context, contract: Contract): Promise<Buffer> {
  const { policyholder, insured, beneficiary, guardianNames } = contract.parties;
  const [figures, form, owner] = await Promise.all([
    savedFigures(ctx, { id: contract.savedQuoteId, basisVersion: contract.basisVersion }),
    findSignedForm(ctx, contract.savedQuoteId),
    loadActor(ctx, contract.ownerId),
  ]);
  return renderPolicyPdf({
    quote: { ...figures, terms: contract.terms },
    policyholder,
    insured,
    contractNumber: contract.number,
    issuedOn: ctx.today,
    agentName: owner.name,
    beneficiaryName: beneficiary?.relationship
      ? `${beneficiary.name} (${beneficiary.relationship})`
      : beneficiary?.name,
    guardianNames,
    confirmationSha256: form?.sha256,
  });
}

export function policyUrl({ id, policyDocumentId }: Contract): string | null {
  return policyDocumentId && `/documents/contracts/${id}.pdf`;
}

export const policyRoute: Route = {
  path: '/documents/contracts/:id.pdf',
  allow: ['AGENT', 'ADMIN', 'PARTNER:APPLY'],
  async handle(ctx, request, response) {
    const contract = await loadContract(ctx, request.params.id ?? '');
    if (!contract?.policyDocumentId) throw notFound('보험증권을 찾을 수 없습니다.');
    const document = await readDocument(ctx, contract.policyDocumentId);
    const summary = `${contract.number} 보험증권 열람`;
    await ctx.transaction((tx) =>
      audit(tx, { action: 'contract.readPolicy', subjectId: contract.id, summary }),
    );
    sendDocument(response, document, `보험증권 ${contract.number}`);
  },
};
