import { PNG } from 'pngjs';
import { readSignatureImage } from '../../../server/sales/confirmations/signature-image';
import {
  assemble,
  BLACK,
  chunk,
  CLEAR,
  dataUrl,
  headerChunk,
  onWave,
  paint,
  SIGNATURE,
  WHITE,
} from './images';

const read = (bytes: Buffer) => readSignatureImage(dataUrl(bytes));
const wave = (x: number, y: number) => (onWave(x, y) ? BLACK : WHITE);
const problem = (words: string) => ({ problem: expect.stringContaining(words) });

const oneBitDiagonal = Buffer.from([0, 1, 2, 3, 4, 5, 6, 7].flatMap((row) => [0, 0x80 >> row]));
const sixteenBitLine = Buffer.concat([0xff, 0, 0xff].map((grey) => Buffer.alloc(41, grey).fill(0, 0, 1)));
// Adam7 sends a 16 × 1 image in passes of 2, 2, 4 and 8 pixels. Here the third to the eighth are black.
const interlacedDash = Buffer.from('00ffff' + '0000ff' + '000000ffff' + '00ff000000ffffffff', 'hex');

describe('a signature image', () => {
  test.each([
    ['grey', paint(300, 100, wave, { colorType: 0 })],
    ['RGB', paint(300, 100, wave, { colorType: 2 })],
    ['grey with alpha', paint(300, 100, wave, { colorType: 4 })],
    ['blue on transparent', paint(300, 100, (x, y) => (onWave(x, y) ? [30, 60, 220, 255] : CLEAR))],
    ['light on dark', paint(300, 100, (x, y) => (onWave(x, y) ? WHITE : BLACK))],
    ['a hairline', paint(200, 80, (x, y) => (y === 40 && x > 80 && x < 110 ? BLACK : CLEAR))],
    ['16-bit', assemble({ width: 20, height: 3, depth: 16, colorType: 0 }, sixteenBitLine)],
    ['interlaced', assemble({ width: 16, height: 1, depth: 8, colorType: 0, interlace: 1 }, interlacedDash)],
    [
      'a 1-bit palette',
      assemble(
        { width: 8, height: 8, depth: 1, colorType: 3 },
        oneBitDiagonal,
        chunk('PLTE', Buffer.from([255, 255, 255, 0, 0, 0])),
      ),
    ],
  ])('passes with a stroke in %s', (_, bytes) => {
    expect(read(bytes)).toEqual({ png: expect.any(Buffer) });
  });

  test('is cropped to its strokes', () => {
    const result = read(paint(200, 80, (x, y) => (y >= 40 && y < 43 && x >= 50 && x < 150 ? BLACK : WHITE)));
    expect('png' in result && PNG.sync.read(result.png)).toMatchObject({ width: 100, height: 3 });
  });

  test.each([
    ['all white', () => WHITE],
    ['all transparent', () => CLEAR],
    ['one flat colour', () => BLACK],
    ['colours that are all transparent', (x: number, y: number): typeof CLEAR => [x % 256, y, 0, 0]],
    ['a white stroke on nothing', (x: number, y: number) => (onWave(x, y) ? WHITE : CLEAR)],
    ['one pixel', (x: number, y: number) => (x === 9 && y === 9 ? BLACK : WHITE)],
    ['two specks', (x: number, y: number) => (x % 200 === 9 && y === 9 ? BLACK : WHITE)],
    ['a tap', (x: number, y: number) => (Math.hypot(x - 150, y - 50) < 7 ? BLACK : CLEAR)],
  ])('is blank when it is %s', (_, at) => {
    expect(read(paint(300, 100, at))).toEqual(problem('비어 있습니다'));
  });

  test.each([
    ['no data URL', 'signature.png'],
    ['empty', ''],
    ['not base64', 'data:image/png;base64,%%%'],
    ['an SVG that claims to be a PNG', dataUrl(Buffer.from('<svg xmlns="http://www.w3.org/2000/svg"/>'))],
    ['cut short', SIGNATURE.slice(0, -40)],
  ])('is unreadable when it is %s', (_, url) => {
    expect(readSignatureImage(url)).toEqual(problem('읽을 수 없습니다'));
  });

  test('is refused for its size in bytes or in pixels', () => {
    const small = { width: 8, height: 8, depth: 1, colorType: 0 };
    const padded = assemble(small, oneBitDiagonal, chunk('tEXt', Buffer.alloc(300_000, 'a')));
    const vast = assemble({ ...small, width: 50_000, height: 50_000 }, oneBitDiagonal);
    expect([read(padded), read(vast)]).toEqual([problem('너무 큽니다'), problem('너무 큽니다')]);
  });

  test('never reaches the decoder when it holds more than its header admits', () => {
    const decoder = jest.spyOn(PNG.sync, 'read').mockClear();
    const small = { width: 8, height: 8, depth: 1, colorType: 0 };
    const bomb = assemble({ ...small, interlace: 1 }, Buffer.alloc(20_000_000));
    const twoHeaders = assemble(small, oneBitDiagonal, headerChunk({ ...small, width: 9000, height: 9000 }));
    expect([read(bomb), read(twoHeaders)]).toEqual([
      problem('읽을 수 없습니다'),
      problem('읽을 수 없습니다'),
    ]);
    expect(decoder).not.toHaveBeenCalled();
    decoder.mockRestore();
  });
});
