import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { refuseFile } from './problems';

export function decodeText(bytes: Buffer): string {
  const text = iconv.decode(bytes, encodingOf(bytes));
  if (text.includes('\0')) refuseFile('CSV나 xlsx 파일이 아닙니다. 엑셀에서 CSV 또는 xlsx로 저장해 주세요.');
  const broken = text.indexOf('\ufffd');
  if (broken >= 0) {
    const row = text.slice(0, broken).split(/\r\n|\r|\n/).length;
    refuseFile('깨진 글자가 있습니다. UTF-8, CP949 또는 UTF-16으로 다시 저장해 주세요.', row);
  }
  return text;
}

function encodingOf(bytes: Buffer): 'utf8' | 'utf16le' | 'utf16be' | 'cp949' {
  const mark = bytes.toString('hex', 0, 3);
  if (mark === 'efbbbf') return 'utf8';
  if (mark.startsWith('fffe')) return 'utf16le';
  if (mark.startsWith('feff')) return 'utf16be';

  // Without a mark, UTF-16 shows in the zero half of each digit and delimiter.
  const head = bytes.subarray(0, 4096);
  const zerosAt = (parity: number): number => head.filter((byte, at) => !byte && at % 2 === parity).length;
  if (zerosAt(0) + zerosAt(1) > head.length / 20) return zerosAt(1) >= zerosAt(0) ? 'utf16le' : 'utf16be';

  return isUtf8(bytes) ? 'utf8' : 'cp949';
}
