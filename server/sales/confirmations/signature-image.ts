import { inflateSync } from 'node:zlib';
import { PNG } from 'pngjs';
import { outlineOfPng, type PngOutline } from './png';

const MAX_BYTES = 256 * 1024;
const MAX_SIDE = 2400;
const MAX_PIXELS = 2_400_000;
/** Of 255: how far a pixel's brightness must be from the background's to count as ink. */
const INK_CONTRAST = 32;

const NOT_A_PNG = { problem: '서명 이미지를 읽을 수 없습니다. 손상되지 않은 PNG를 data URL로 보내 주세요.' };
const TOO_LARGE = {
  problem: `서명 이미지가 너무 큽니다. ${MAX_BYTES / 1024}KB, 한 변 ${MAX_SIDE}픽셀, ${MAX_PIXELS / 10_000}만 화소 이하의 PNG만 받습니다.`,
};
const BLANK = { problem: '서명이 비어 있습니다. 점이 아닌 획으로 서명해 주세요.' };

interface Ink {
  /** For each pixel of the image, its distance in brightness from the background. */
  strength: Uint8Array;
  count: number;
  left: number;
  top: number;
  width: number;
  height: number;
}

/** The strokes of a signature, cropped and re-encoded so that no byte of the upload reaches a PDF. */
export function readSignatureImage(dataUrl: string): { png: Buffer } | { problem: string } {
  const bytes = bytesOfDataUrl(dataUrl);
  if (bytes && bytes.length > MAX_BYTES) return TOO_LARGE;
  const outline = bytes && outlineOfPng(bytes);
  if (!outline) return NOT_A_PNG;
  const { width, height } = outline;
  if (Math.max(width, height) > MAX_SIDE || width * height > MAX_PIXELS) return TOO_LARGE;
  const image = decode(bytes, outline);
  if (!image) return NOT_A_PNG;
  const ink = inkOf(image);
  return isStroke(ink, image) ? { png: encode(ink, image.width) } : BLANK;
}

/** The type that the URL declares proves nothing, and is ignored. */
function bytesOfDataUrl(url: string): Buffer | undefined {
  const header = /^data:[^,]{0,100};base64,/i.exec(url)?.[0];
  if (!header) return undefined;
  const base64 = url.slice(header.length);
  return /[^A-Za-z0-9+/=\s]/.test(base64) ? undefined : Buffer.from(base64, 'base64');
}

function decode(bytes: Buffer, { width, height, pixelData }: PngOutline): PNG | undefined {
  try {
    // pngjs inflates an interlaced image without limit, so first prove that the data is no more than its
    // pixels can need: 8 bytes each at most, and a filter byte for each row of each of the 7 passes.
    inflateSync(pixelData, { maxOutputLength: (width * 8 + 7) * height });
    return PNG.sync.read(bytes);
  } catch {
    return undefined;
  }
}

/** The image is laid on white paper, and its commonest brightness is the background. */
function inkOf({ data, width, height }: PNG): Ink {
  const brightness = new Uint8Array(width * height);
  const histogram = new Uint32Array(256);
  for (let pixel = 0; pixel < brightness.length; pixel++) {
    const at = pixel * 4;
    const grey = 0.3 * (data[at] ?? 0) + 0.59 * (data[at + 1] ?? 0) + 0.11 * (data[at + 2] ?? 0);
    const onPaper = Math.round(255 - ((255 - grey) * (data[at + 3] ?? 0)) / 255);
    brightness[pixel] = onPaper;
    histogram[onPaper] = (histogram[onPaper] ?? 0) + 1;
  }
  const background = histogram.lastIndexOf(Math.max(...histogram));
  const strength = brightness.map((value) => Math.abs(value - background));

  let [count, left, right, top, bottom] = [0, width, -1, height, -1];
  strength.forEach((value, pixel) => {
    if (value < INK_CONTRAST) return;
    count++;
    bottom = Math.floor(pixel / width);
    top = Math.min(top, bottom);
    left = Math.min(left, pixel % width);
    right = Math.max(right, pixel % width);
  });
  return { strength, count, left, top, width: right - left + 1, height: bottom - top + 1 };
}

/** Neither a few stray pixels nor one round blot, which is what a tap leaves. */
function isStroke(ink: Ink, image: PNG): boolean {
  const length = Math.max(ink.width, ink.height);
  if (length < 4 || ink.count < Math.min(length, 12)) return false;
  const isBlot = ink.count > 0.6 * length * length;
  return !isBlot || length > Math.max(16, 0.08 * Math.max(image.width, image.height));
}

function encode(ink: Ink, imageWidth: number): Buffer {
  const blackInk = new PNG({ width: ink.width, height: ink.height });
  for (let y = 0; y < ink.height; y++) {
    for (let x = 0; x < ink.width; x++) {
      const strength = ink.strength[(ink.top + y) * imageWidth + ink.left + x] ?? 0;
      blackInk.data[(y * ink.width + x) * 4 + 3] = Math.min(255, strength * 2);
    }
  }
  return PNG.sync.write(blackInk, { filterType: 0 });
}
