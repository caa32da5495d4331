import type { MediaType } from '../documents/media-types';
import { outlineOfPng } from './png';

const JPEG_START = Buffer.from([0xff, 0xd8, 0xff]);
const JPEG_SCAN = Buffer.from([0xff, 0xda]);
const JPEG_END = Buffer.from([0xff, 0xd9]);

/**
 * A scan is evidence: it is recognised by its content, kept byte for byte, and never decoded.
 * Each format is known by its end as well as its start, so that a file cut short is refused.
 */
export function mediaTypeOfScan(content: Buffer): MediaType | undefined {
  if (content.toString('latin1', 0, 5) === '%PDF-' && content.subarray(-2048).includes('%%EOF')) {
    return 'application/pdf';
  }
  if (outlineOfPng(content)) return 'image/png';
  const isJpeg = content.subarray(0, 3).equals(JPEG_START) && content.includes(JPEG_SCAN);
  return isJpeg && content.includes(JPEG_END, content.indexOf(JPEG_SCAN)) ? 'image/jpeg' : undefined;
}
