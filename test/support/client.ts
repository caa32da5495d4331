// Tests assert on the shape of a reply, so it needs no type.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Json = any;

export interface Reply {
  status: number;
  headers: Headers;
  data?: Json;
  errors?: { message: string; path?: string[]; extensions: Json }[];
}

export class ApiClient {
  constructor(
    readonly url: string,
    readonly headers: Record<string, string> = {},
  ) {}

  static withKey(url: string, key: string) {
    return new ApiClient(url, { authorization: `Bearer ${key}` });
  }

  /** The same credentials, sent to another server. */
  at(url: string) {
    return new ApiClient(url, this.headers);
  }

  fetch(path: string, init: Omit<RequestInit, 'headers'> & { headers?: Record<string, string> } = {}) {
    return fetch(this.url + path, { ...init, headers: { ...this.headers, ...init.headers } });
  }

  /** The whole reply, errors and all. */
  async request(query: string, variables?: object): Promise<Reply> {
    const response = await this.fetch('/graphql', {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ query, variables }),
    });
    return { status: response.status, headers: response.headers, ...((await response.json()) as object) };
  }

  /** The reply's data. Throws if it has errors. */
  async query(query: string, variables?: object): Promise<Json> {
    const { data, errors } = await this.request(query, variables);
    if (errors) throw new Error(`GraphQL errors: ${JSON.stringify(errors, null, 2)}`);
    return data;
  }

  /** The code of the reply's first error, if any. */
  async errorCode(query: string, variables?: object): Promise<string | undefined> {
    return (await this.request(query, variables)).errors?.[0]?.extensions.code;
  }
}
