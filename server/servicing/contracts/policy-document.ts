import { type Context, loadActor } from '../../platform';
import { findSignedForm } from '../../sales/confirmations/signed-forms';
import { savedFigures } from '../../sales/quotes/figures';
import { firstIndexYear } from './application/index-terms';
import type { Contract } from './entities';
import { renderPolicyPdf } from './pdf/render';

/** From the figures that the customer saw, under the contract's real date. */
export async function renderPolicy(ctx: Context, contract: Contract): Promise<Buffer> {
  const { policyholder, insured, beneficiary, guardianNames } = contract.parties;
  const [figures, form, owner, indexYear] = await Promise.all([
    savedFigures(ctx, { id: contract.savedQuoteId, basisVersion: contract.basisVersion }),
    findSignedForm(ctx, contract.savedQuoteId),
    loadActor(ctx, contract.ownerId),
    firstIndexYear(ctx, contract),
  ]);
  return renderPolicyPdf(
    {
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
      indexYear,
    },
    { signal: ctx.pace.signal, isUrgent: true },
  );
}

export function policyUrl({ id, policyDocumentId }: Contract): string | null {
  return policyDocumentId && `/documents/contracts/${id}.pdf`;
}
