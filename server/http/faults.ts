import type { ErrorRequestHandler } from 'express';
import { ApiError, type App, badInput, Refusal } from '../platform';
import { isStorageFull, isUnavailable, isUnstorableValue } from '../platform/database/failures';
import type { Logger } from '../platform/process/log';
import { requestIdOf } from './observe';

export function databaseUnavailable(): ApiError {
  return new ApiError(
    'DATABASE_UNAVAILABLE',
    '지금은 데이터베이스를 쓸 수 없습니다. 잠시 뒤에 다시 시도해 주세요.',
  );
}

/** What the caller is told. Our own faults go to the log, and the reply says nothing of their insides. */
export function toApiError(error: unknown, log: Logger): ApiError {
  if (error instanceof ApiError) return error;
  if (error instanceof Refusal)
    return new ApiError('BAD_USER_INPUT', error.message, { violations: error.violations });
  if (isUnstorableValue(error)) return badInput('쓸 수 없는 문자나 범위를 벗어난 값이 들어 있습니다.');
  log.error({ err: error }, 'request failed');
  if (isStorageFull(error)) {
    return new ApiError(
      'STORAGE_FULL',
      '서버의 저장 공간이 가득 차 저장하지 못했습니다. 관리자에게 알린 뒤 다시 시도해 주세요.',
    );
  }
  if (isUnavailable(error)) return databaseUnavailable();
  return new ApiError(
    'INTERNAL_SERVER_ERROR',
    '서버 오류로 처리하지 못했습니다. 계속되면 관리자에게 알려 주세요.',
  );
}

export function bodyTooLarge(limit: number): ApiError {
  return new ApiError('PAYLOAD_TOO_LARGE', `요청 본문이 한도(${limit / 1024}KB)를 넘었습니다.`);
}

/** Express and its body parser mark what is the client's fault with a status. */
function asMalformedRequest(error: unknown): ApiError | undefined {
  const { status, limit } = (error ?? {}) as { status?: number; limit?: number };
  if (error instanceof ApiError || status === undefined || status >= 500) return undefined;
  return limit === undefined
    ? badInput('요청을 읽을 수 없습니다. 주소와 JSON 본문(UTF-8)을 확인해 주세요.')
    : bodyTooLarge(limit);
}

export function replyWithError(app: App): ErrorRequestHandler {
  return (error: unknown, _request, response, next) => {
    if (response.headersSent) return next(error);
    const { status, message, extensions } =
      asMalformedRequest(error) ?? toApiError(error, app.log.child({ requestId: requestIdOf(response) }));
    if (status === 401) response.set('WWW-Authenticate', 'Bearer');
    if (extensions.retryAfter) response.set('Retry-After', String(extensions.retryAfter));
    response.status(status).json({ errors: [{ message, extensions }] });
  };
}
