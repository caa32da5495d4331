import { renderPdf } from '../../../platform/pdf/renderer';
import { printable } from '../../../sales/quotes/pdf/printable-quote';
import type { PolicyInput } from './inputs';

export function renderPolicyPdf(input: PolicyInput): Promise<Buffer> {
  return renderPdf(require.resolve('./policy'), printable(input));
}
