import { renderPdf } from '../../../platform/pdf/renderer';
import type { ProposalInput } from './inputs';
import { printable } from './printable-quote';

export function renderProposalPdf(input: ProposalInput): Promise<Buffer> {
  return renderPdf(require.resolve('./proposal'), printable(input));
}
