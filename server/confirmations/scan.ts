import { MAX_SCAN_BYTES } from '../../shared/confirmation';
import type { MediaType } from '../documents/media-types';
import { bytesOfDataUrl } from './data-url';
import { outlineOfPng } from './png';

const JPEG_START = Buffer.from([0xff, 0xd8, 0xff]);
const JPEG_SCAN = Buffer.from([0xff, 0xda]);
const JPEG_END = Buffer.from([0xff, 0xd9]);

export interface Scan {
  content: Buffer;
  mediaType: MediaType;
}

/** A scan is evidence: it is recognised by its content, kept byte for byte, and never decoded. */
export function readScan(dataUrl: string): Scan | { problem: string } {
  const content = bytesOfDataUrl(dataUrl);
  if (content && content.length > MAX_SCAN_BYTES) {
    return {
      problem: `스캔 파일이 너무 큽니다. ${MAX_SCAN_BYTES / 1024 / 1024}MB 이하로 줄여서 올려 주세요.`,
    };
  }
  const mediaType = content && mediaTypeOf(content);
  if (!mediaType)
    return { problem: '스캔 파일을 읽을 수 없습니다. 손상되지 않은 PDF, PNG, JPEG 파일만 받습니다.' };
  return { content, mediaType };
}

/** Each format is known by its end as well as its start, so that a file cut short is refused. */
function mediaTypeOf(content: Buffer): MediaType | undefined {
  if (content.toString('latin1', 0, 5) === '%PDF-' && content.subarray(-2048).includes('%%EOF')) {
    return 'application/pdf';
  }
  if (outlineOfPng(content)) return 'image/png';
  const isJpeg = content.subarray(0, 3).equals(JPEG_START) && content.includes(JPEG_SCAN);
  return isJpeg && content.includes(JPEG_END, content.indexOf(JPEG_SCAN)) ? 'image/jpeg' : undefined;
}
