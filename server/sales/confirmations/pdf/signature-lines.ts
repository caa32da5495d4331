import type { Sheet } from '../../../platform/pdf/sheet';
import { COLOR, CONTENT_WIDTH, PAGE } from '../../../platform/pdf/theme';
import type { PrintedSignature } from './inputs';

export interface SignatureLine {
  role: string;
  date?: string;
  /** Absent: the line is left for a pen. */
  signature?: PrintedSignature;
}

export const SIGNATURE_LINE_HEIGHT = 35;
const ROLE_LEFT = PAGE.left + 160;
const NAME_LEFT = ROLE_LEFT + 58;
const MARK_WIDTH = 120;
const MARK_LEFT = PAGE.left + CONTENT_WIDTH - MARK_WIDTH;

export function signatureLine(sheet: Sheet, { role, date = '', signature }: SignatureLine): void {
  const { doc, type } = sheet;
  const name = type.wrap(signature?.name ?? '', MARK_LEFT - NAME_LEFT - 8, { bold: true });
  const height = Math.max(SIGNATURE_LINE_HEIGHT, name.height + 8);
  sheet.keep(height);
  const bottom = sheet.y + height;
  const textTop = bottom - 17;

  type.draw(type.wrap(date, 150), PAGE.left + 11, textTop);
  type.draw(type.wrap(role, 58), ROLE_LEFT, textTop);
  type.draw(name, NAME_LEFT, bottom - 3.5 - name.height);
  type.draw(
    type.wrap('(인/서명)', MARK_WIDTH, { size: 8, color: COLOR.muted }),
    MARK_LEFT,
    textTop + 1,
    'right',
  );
  doc.rect(NAME_LEFT, bottom - 1, MARK_LEFT + MARK_WIDTH - NAME_LEFT, 0.5).fill(COLOR.muted);
  if (signature) {
    doc.image(Buffer.from(signature.image, 'base64'), MARK_LEFT, bottom - SIGNATURE_LINE_HEIGHT + 1, {
      fit: [MARK_WIDTH - 36, SIGNATURE_LINE_HEIGHT - 3],
      align: 'center',
      valign: 'center',
    });
  }
  sheet.y = bottom;
}
