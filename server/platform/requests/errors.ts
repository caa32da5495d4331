import { GraphQLError } from 'graphql';
import type { RuleCode, Violation } from '../../../shared/violations';

const STATUS_BY_CODE = {
  BAD_USER_INPUT: 400,
  LIMIT_EXCEEDED: 400,
  UNAUTHENTICATED: 401,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  METHOD_NOT_ALLOWED: 405,
  MARKET_DATA_MISSING: 409,
  PAYLOAD_TOO_LARGE: 413,
  RATE_LIMITED: 429,
  /** Nobody receives this one, but the metrics count it. */
  CLIENT_LEFT: 499,
  INTERNAL_SERVER_ERROR: 500,
  SERVER_BUSY: 503,
  DATABASE_UNAVAILABLE: 503,
  STORAGE_FULL: 507,
} as const;

/** An error whose message is meant for the caller. Any other is logged and masked. */
export class ApiError extends GraphQLError {
  constructor(
    readonly code: keyof typeof STATUS_BY_CODE,
    message: string,
    details: Record<string, unknown> = {},
  ) {
    super(message, { extensions: { code, ...details } });
  }

  get status(): number {
    return STATUS_BY_CODE[this.code];
  }
}

export function badInput(message: string): ApiError {
  return new ApiError('BAD_USER_INPUT', message);
}

export function notFound(message = '요청한 자료를 찾을 수 없습니다.'): ApiError {
  return new ApiError('NOT_FOUND', message);
}

export function unauthenticated(): ApiError {
  return new ApiError('UNAUTHENTICATED', '로그인하거나 유효한 API 키를 보내 주세요.');
}

export function forbidden(
  message = '이 작업을 할 권한이 없습니다.',
  details?: Record<string, unknown>,
): ApiError {
  return new ApiError('FORBIDDEN', message, details);
}

/** Thrown for broken business rules: it rolls the transaction back, and `orViolations` turns it into data. */
export class Refusal extends Error {
  constructor(readonly violations: Violation[]) {
    super(violations.map(({ message }) => message).join(' '));
  }
}

export function refuse(code: RuleCode, message: string, field?: string): never {
  throw new Refusal([{ code, message, field }]);
}

export function refuseIfAny(violations: readonly Violation[]): void {
  if (violations.length > 0) throw new Refusal([...violations]);
}

/** `orViolations('user', createUser(ctx, input))` gives `{ violations: [], user }` or `{ violations }`. */
export function orViolations<Key extends string, T>(
  key: Key,
  work: Promise<T>,
): Promise<{ violations: Violation[] } & Partial<Record<Key, T>>> {
  return payloadOf(work.then((result) => ({ [key]: result }) as Record<Key, T>));
}

/** As `orViolations`, for work that yields several fields of the payload. */
export async function payloadOf<T extends object>(
  work: Promise<T>,
): Promise<{ violations: Violation[] } & Partial<T>> {
  try {
    return { violations: [], ...(await work) };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const nothing: Partial<T> = {};
    return { ...nothing, violations: error.violations };
  }
}
