const MAGIC = Buffer.from([0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a]);
const HEADER_LENGTH = 13;
/** A chunk's length, type and checksum. */
const CHUNK_OVERHEAD = 12;

export interface PngOutline {
  width: number;
  height: number;
  /** Still compressed. */
  pixelData: Buffer;
}

/** Walks the chunks of a PNG and inflates nothing. Undefined unless it is whole and has exactly one header. */
export function outlineOfPng(bytes: Buffer): PngOutline | undefined {
  if (!bytes.subarray(0, MAGIC.length).equals(MAGIC)) return undefined;
  let header: Buffer | undefined;
  const pixelData: Buffer[] = [];
  for (let at = MAGIC.length; at + CHUNK_OVERHEAD <= bytes.length;) {
    const length = bytes.readUInt32BE(at);
    const type = bytes.toString('latin1', at + 4, at + 8);
    const data = bytes.subarray(at + 8, at + 8 + length);
    if ((type === 'IHDR') !== (at === MAGIC.length)) return undefined;
    if (type === 'IHDR') header = data;
    if (type === 'IDAT') pixelData.push(data);
    if (type === 'IEND' && header?.length === HEADER_LENGTH && pixelData.length > 0) {
      return {
        width: header.readUInt32BE(0),
        height: header.readUInt32BE(4),
        pixelData: Buffer.concat(pixelData),
      };
    }
    at += CHUNK_OVERHEAD + length;
  }
  return undefined;
}
