import type { TypedDocumentString } from '@shared/generated/graphql';
import { redirectToSignIn } from '../sign-in-redirect';

export type Operation<Data, Variables> = TypedDocumentString<Data, Variables>;

/** A request that got no answer. Its message is Korean and fit to show. A broken business rule is never one. */
export class ApiError extends Error {
  constructor(
    message: string,
    readonly code: string,
  ) {
    super(message);
  }
}

interface Reply<Data> {
  data?: Data | null;
  errors?: { message: string; extensions?: { code?: string } }[];
}

const TIMEOUT_MS = 120_000;
const FAULT = '요청을 처리하지 못했습니다. 잠시 후 다시 시도하고, 계속되면 관리자에게 알려 주세요.';
const MESSAGES: Record<string, string> = {
  NETWORK: '서버에 연결할 수 없습니다. 네트워크 상태를 확인하고 다시 시도해 주세요.',
  TIMEOUT: '서버가 응답하지 않습니다. 처리되었는지 확인한 뒤 다시 시도해 주세요.',
  UNAUTHENTICATED: '로그인이 만료되었습니다. 다시 로그인해 주세요.',
  FORBIDDEN: '이 작업을 할 권한이 없습니다.',
  BAD_USER_INPUT: '입력한 값의 형식이나 범위가 올바르지 않습니다. 다시 확인해 주세요.',
  TOO_LARGE: '보내려는 내용이 너무 큽니다. 파일 크기를 줄여 주세요.',
  RATE_LIMITED: '요청이 너무 잦습니다. 잠시 후 다시 시도해 주세요.',
};
const CODE_BY_STATUS: Record<number, string> = {
  401: 'UNAUTHENTICATED',
  413: 'TOO_LARGE',
  429: 'RATE_LIMITED',
};

function failure(code: string, serverMessage = ''): ApiError {
  const isKorean = /[가-힣]/.test(serverMessage);
  return new ApiError(isKorean ? serverMessage : (MESSAGES[code] ?? FAULT), code);
}

async function post(body: string): Promise<Response> {
  try {
    return await fetch('/graphql', {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body,
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
  } catch (error) {
    throw failure(error instanceof DOMException && error.name === 'TimeoutError' ? 'TIMEOUT' : 'NETWORK');
  }
}

/** Sends one operation with the session cookie. Screens use the hooks instead. */
export async function request<Data, Variables>(
  operation: Operation<Data, Variables>,
  variables: NoInfer<Variables>,
): Promise<Data> {
  const response = await post(JSON.stringify({ query: operation.toString(), variables }));
  const reply: Reply<Data> = await response.json().catch(() => ({}));
  const error = reply.errors?.[0];
  if (!error && reply.data) return reply.data;

  const code = CODE_BY_STATUS[response.status] ?? error?.extensions?.code ?? 'FAULT';
  if (code === 'UNAUTHENTICATED') redirectToSignIn();
  throw failure(code, error?.message);
}

/** What to tell the user about anything thrown. */
export function messageOf(error: unknown): string {
  return error instanceof ApiError ? error.message : FAULT;
}
