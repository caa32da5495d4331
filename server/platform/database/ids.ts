import { createHash, randomBytes } from 'node:crypto';

let lastTick = 0n;

/** A version 7 UUID. Ids sort by creation, strictly so within one process, so lists page by id. */
export function newId(): string {
  const tick = BigInt(Date.now()) << 12n;
  lastTick = tick > lastTick ? tick : lastTick + 1n;
  const time = lastTick.toString(16).padStart(15, '0');
  const bytes = randomBytes(8);
  bytes.writeUInt8((bytes.readUInt8(0) & 0x3f) | 0x80, 0);
  const random = bytes.toString('hex');
  return `${time.slice(0, 8)}-${time.slice(8, 12)}-7${time.slice(12)}-${random.slice(0, 4)}-${random.slice(4)}`;
}

export function sha256(content: string | Buffer): string {
  return createHash('sha256').update(content).digest('hex');
}
