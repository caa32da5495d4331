import { referenceComparison } from '../../../server/engine';
import { findProduct } from '../../../server/products';
import type { ConfirmationInput } from '../../../server/sales/confirmations/pdf/inputs';
import { STARTING_WORDING } from '../../../server/sales/confirmations/starting-wording';
import type { ProposalInput } from '../../../server/sales/quotes/pdf/inputs';
import type { PolicyInput } from '../../../server/servicing/contracts/pdf/inputs';
import { basis, quote, TERMS } from '../../engine/support';
import { SIGNATURE } from '../confirmations/images';

/** As long as a name may be, with no space to break at. */
export const LONG_NAME = '南宮鮮于諸葛非龜똠뷁'.repeat(10);

function parties(terms, name: string) {
  const { quote: quoted, violations } = quote(
    terms,
    terms.product === 'powerdex-plus' ? { indexRate: '0.04' } : {},
  );
  if (!quoted) throw new Error(JSON.stringify(violations));
  const person = { name, birthDate: terms.birthDate };
  return { quote: quoted, policyholder: person, insured: person };
}

export function proposalOf(terms, name = '홍길동'): ProposalInput {
  return { ...parties(terms, name), quoteNumber: 'Q2026-000123', quotedOn: '2026-03-10', agentName: name };
}

export function policyOf(terms, name = '홍길동'): PolicyInput {
  return { ...parties(terms, name), contractNumber: 'C2026-000045', issuedOn: '2026-03-12', agentName: name };
}

export function blankConfirmation(name = '홍길동', terms = TERMS.wholeLife): ConfirmationInput {
  return {
    ...parties(terms, name),
    quoteNumber: 'Q2026-000123',
    templateVersion: 1,
    wording: STARTING_WORDING,
    needsGuardians: true,
    reference: referenceComparison(findProduct(terms.product), terms.plan, basis, terms.contractDate),
  };
}

export function signedConfirmation(name = '홍길동'): ConfirmationInput {
  const signature = { name, image: SIGNATURE.replace(/^.*,/, '') };
  return {
    ...blankConfirmation(name),
    signing: {
      signedOn: '2026-03-10',
      signedAt: '2026-03-09T15:30:00.000Z',
      agent: signature,
      policyholder: signature,
      guardians: [signature],
      soleGuardianReason: '단독 친권',
    },
  };
}
