import { renderPdf } from '../../../platform/pdf/renderer';
import type { Ticket } from '../../../platform/requests/queue';
import type { ProposalInput } from './inputs';
import { printable } from './printable-quote';

export function renderProposalPdf(input: ProposalInput, ticket?: Ticket): Promise<Buffer> {
  return renderPdf(require.resolve('./proposal'), () => printable(input), ticket);
}
