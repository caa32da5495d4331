import type { FormattedExecutionResult } from 'graphql';
import { Pace } from '../platform/requests/pace';

const PIECE_LENGTH = 64 * 1024;

/** A list or a selection. graphql-js makes the latter without a prototype, unlike a scalar's own objects. */
function isBranch(value: unknown): value is object {
  return Array.isArray(value) || (typeof value === 'object' && !!value && !Object.getPrototypeOf(value));
}

function* encode(result: FormattedExecutionResult): Generator<void, Buffer> {
  const pieces: Buffer[] = [];
  let text = '';

  function* write(branch: object): Generator<void, void> {
    const isList = Array.isArray(branch);
    let separator = '';
    text += isList ? '[' : '{';
    for (const [key, value] of Object.entries(branch)) {
      if (value === undefined && !isList) continue;
      text += isList ? separator : `${separator}${JSON.stringify(key)}:`;
      separator = ',';
      if (isBranch(value) && (Array.isArray(value) || Object.values(value).some(isBranch)))
        yield* write(value);
      else text += JSON.stringify(value ?? null);
      if (text.length < PIECE_LENGTH) continue;
      pieces.push(Buffer.from(text));
      text = '';
      yield;
    }
    text += isList ? ']' : '}';
  }

  yield* write(result);
  return Buffer.concat([...pieces, Buffer.from(`${text}\n`)]);
}

/** The reply's JSON, made with rests. In one go, the largest would hold other callers for a quarter of a second. */
export function encodeReply(result: FormattedExecutionResult): Promise<Buffer> {
  return new Pace().finish(encode(result));
}
