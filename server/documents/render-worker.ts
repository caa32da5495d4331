import type { ConfirmationInput, PolicyInput, ProposalInput } from './inputs';
import { confirmationPdf } from './pages/confirmation';
import { policyPdf } from './pages/policy';
import { proposalPdf } from './pages/proposal';
import type { Printable } from './printable-quote';

export type RenderJob =
  | { kind: 'proposal'; input: Printable<ProposalInput> }
  | { kind: 'confirmation'; input: Printable<ConfirmationInput> }
  | { kind: 'policy'; input: Printable<PolicyInput> };

export default function render(job: RenderJob): Promise<Uint8Array> {
  switch (job.kind) {
    case 'proposal':
      return proposalPdf(job.input);
    case 'confirmation':
      return confirmationPdf(job.input);
    case 'policy':
      return policyPdf(job.input);
  }
}
