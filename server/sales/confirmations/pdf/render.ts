import { renderPdf } from '../../../platform/pdf/renderer';
import type { Ticket } from '../../../platform/requests/queue';
import { printable } from '../../quotes/pdf/printable-quote';
import type { ConfirmationInput } from './inputs';

export function renderConfirmationPdf(input: ConfirmationInput, ticket?: Ticket): Promise<Buffer> {
  return renderPdf(require.resolve('./confirmation'), () => printable(input), ticket);
}
