import { renderPdf } from '../../../platform/pdf/renderer';
import { printable } from '../../quotes/pdf/printable-quote';
import type { ConfirmationInput } from './inputs';

export function renderConfirmationPdf(input: ConfirmationInput): Promise<Buffer> {
  return renderPdf(require.resolve('./confirmation'), printable(input));
}
