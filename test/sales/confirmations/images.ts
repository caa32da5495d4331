import { crc32, deflateSync } from 'node:zlib';
import { PNG, type PackerOptions } from 'pngjs';

type Rgba = [number, number, number, number];
export const CLEAR: Rgba = [0, 0, 0, 0];
export const WHITE: Rgba = [255, 255, 255, 255];
export const BLACK: Rgba = [0, 0, 0, 255];

export function dataUrl(bytes: Buffer, type = 'image/png') {
  return `data:${type};base64,${bytes.toString('base64')}`;
}

export function paint(
  width: number,
  height: number,
  at: (x: number, y: number) => Rgba,
  options?: PackerOptions,
) {
  const image = new PNG({ width, height });
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) image.data.set(at(x, y), (y * width + x) * 4);
  }
  return PNG.sync.write(image, options);
}

export function onWave(x: number, y: number) {
  return x > 20 && x < 280 && Math.abs(y - 50 - 30 * Math.sin(x / 14)) < 4;
}

export const SIGNATURE = dataUrl(paint(300, 100, (x, y) => (onWave(x, y) ? BLACK : CLEAR)));

interface Header {
  width: number;
  height: number;
  depth: number;
  colorType: number;
  interlace?: number;
}

export function chunk(type: string, data: Buffer) {
  const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
  bytes.writeUInt32BE(data.length);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
  return bytes;
}

export function headerChunk({ width, height, depth, colorType, interlace = 0 }: Header) {
  const data = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, depth, colorType, 0, 0, interlace]);
  data.writeUInt32BE(width);
  data.writeUInt32BE(height, 4);
  return chunk('IHDR', data);
}

/** A PNG put together by hand, for the kinds that pngjs does not write. */
export function assemble(header: Header, scanlines: Buffer, ...extraChunks: Buffer[]) {
  return Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    headerChunk(header),
    ...extraChunks,
    chunk('IDAT', deflateSync(scanlines)),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}
