import { renderPdf } from '../../../platform/pdf/renderer';
import type { Ticket } from '../../../platform/requests/queue';
import { printable } from '../../../sales/quotes/pdf/printable-quote';
import type { PolicyInput } from './inputs';

export function renderPolicyPdf(input: PolicyInput, ticket?: Ticket): Promise<Buffer> {
  return renderPdf(require.resolve('./policy'), () => printable(input), ticket);
}
