import { promisify } from 'node:util';
import express, { type Request, type Response } from 'express';
import { getNamedType, type GraphQLNamedType, type GraphQLSchema, isInputObjectType } from 'graphql';
import { LRUCache } from 'lru-cache';
import {
  ApiError,
  Base64Scalar,
  type Caller,
  type Context,
  isGranted,
  LIMITS,
  unauthenticated,
} from '../platform';
import { checkDocument, checkVariables, type DocumentShape, limitExceeded } from './document-shape';
import { bodyTooLarge } from './faults';
import { grantsOf } from './schema';

const bodySizes = new WeakMap<object, number>();

/** Each value has one, and so may each token of the query. */
const MOST_MARKS = LIMITS.inputValues + LIMITS.tokens;

/** A large body is a file in base64. Parsing as many bytes of small values would hold up other callers. */
function inspectBody(request: object, _response: unknown, body: Buffer): void {
  bodySizes.set(request, body.length);
  if (body.length <= MOST_MARKS) return;
  let marks = 0;
  for (const mark of Buffer.from(',[{')) {
    for (let at = body.indexOf(mark); at >= 0; at = body.indexOf(mark, at + 1)) {
      if (++marks <= MOST_MARKS) continue;
      const cause =
        body.length > LIMITS.bodyBytes ? bodyTooLarge(LIMITS.bodyBytes) : limitExceeded('inputValues');
      // The body parser sets `status` on what it catches, and that of an ApiError cannot be set.
      throw new Error('Too many values.', { cause });
    }
  }
}

function bodyReader(limit: number): (request: Request, response: Response) => Promise<void> {
  const read = promisify(express.json({ limit, verify: inspectBody }));
  return (request, response) =>
    read(request, response).catch((error: Error) => {
      throw error.cause instanceof ApiError ? error.cause : error;
    });
}

const readStrangerBody = bodyReader(LIMITS.strangerBodyBytes);
const readPlainBody = bodyReader(LIMITS.bodyBytes);
const readUploadBody = bodyReader(LIMITS.uploadBodyBytes);

function readerFor(caller: Caller | null): ReturnType<typeof bodyReader> {
  if (!caller) return readStrangerBody;
  return isGranted(caller, ['AGENT', 'ADMIN', 'PARTNER:APPLY']) ? readUploadBody : readPlainBody;
}

function holdsFile(type: GraphQLNamedType | undefined | null, seen = new Set<GraphQLNamedType>()): boolean {
  if (type === Base64Scalar) return true;
  if (!isInputObjectType(type) || seen.has(type)) return false;
  seen.add(type);
  return Object.values(type.getFields()).some((field) => holdsFile(getNamedType(field.type), seen));
}

/** Reads a GraphQL request's body, and refuses what this caller may not send before any of it runs. */
export function createAdmission(
  schema: GraphQLSchema,
): (ctx: Context, request: Request, response: Response) => Promise<void> {
  const shapes = new LRUCache<string, DocumentShape>({
    max: 1_000,
    maxSize: 4_000_000,
    sizeCalculation: (_shape, query) => query.length,
  });
  const openFields = [schema.getQueryType(), schema.getMutationType()]
    .flatMap((root) => Object.values(root?.getFields() ?? {}))
    .filter((field) => grantsOf(field)?.includes('STRANGER'))
    .map(({ name }) => name);

  function shapeOf(query: string): DocumentShape | undefined {
    if (!shapes.has(query)) shapes.set(query, checkDocument(query));
    return shapes.get(query);
  }

  function isOpenToStrangers(shape: DocumentShape | undefined): boolean {
    const fields = shape?.rootFields.filter((name) => name !== '__typename') ?? [];
    return fields.length > 0 && fields.every((name) => openFields.includes(name));
  }

  return async ({ origin: { caller }, pace }, request, response) => {
    await readerFor(caller)(request, response);
    await pace.rest();
    // Apollo tells a client what is wrong with a body that is missing, but takes none at all for a setup mistake.
    request.body ??= {};
    const { query, variables } = request.body as { query?: unknown; variables?: unknown };
    const shape = typeof query === 'string' ? shapeOf(query) : undefined;
    if (!caller && !isOpenToStrangers(shape)) throw unauthenticated();
    const isLarge = (bodySizes.get(request) ?? 0) > LIMITS.bodyBytes;
    if (isLarge && !shape?.variableTypes.some((name) => holdsFile(schema.getType(name))))
      throw bodyTooLarge(LIMITS.bodyBytes);
    checkVariables(variables);
  };
}
