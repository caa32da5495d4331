import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import type { ApiClient, Json, TestServer } from '../../support';

export const ALLOW_LOOPBACK = { WEBHOOKS_ALLOW_PRIVATE: 'true' };
export const HOUR = 3_600_000;

const VIOLATIONS = 'violations { code field message }';
const ENDPOINT = 'id url active stoppedBy ownerSuspended pausedUntil previousSecretExpiresAt owner { name }';

/** An HTTP server on loopback. It answers 204 until a test sets `respond`. */
class Receiver {
  received: { path?: string; headers: IncomingHttpHeaders; body: string }[] = [];
  respond: (response: ServerResponse) => unknown = (response) => response.writeHead(204).end();
  private readonly http = createServer(async (request, response) => {
    this.received.push({ path: request.url, headers: request.headers, body: await text(request) });
    this.respond(response);
  });

  async start() {
    await once(this.http.listen(0, '127.0.0.1'), 'listening');
    return this;
  }

  stop() {
    this.http.close().closeAllConnections();
  }

  get url() {
    return `http://127.0.0.1:${(this.http.address() as AddressInfo).port}/hook`;
  }

  get bodies(): Json[] {
    return this.received.map(({ body }) => JSON.parse(body));
  }

  answer(status: number, headers = {}) {
    this.respond = (response) => response.writeHead(status, headers).end();
  }

  /** Resolves with the next request's response, which is left unanswered. */
  hold() {
    const usual = this.respond;
    return new Promise<ServerResponse>((resolve) => {
      this.respond = (response) => {
        this.respond = usual;
        resolve(response);
      };
    });
  }
}

/** Gives a way to start receivers. After each test they are closed and every endpoint is stopped. */
export function useReceivers(server: TestServer) {
  const started: Receiver[] = [];
  afterEach(async () => {
    server.app.config.WEBHOOKS_ALLOW_PRIVATE = true;
    for (const endpoint of await endpointsOf(server.admin))
      if (endpoint.active) await setActive(server.admin, endpoint, false);
    for (const receiver of started.splice(0)) receiver.stop();
  });
  return async () => {
    const receiver = await new Receiver().start();
    started.push(receiver);
    return receiver;
  };
}

let partners = 0;

export function newPartner(server: TestServer, name = `가상몰${++partners}`) {
  return server.clientFor({ role: 'PARTNER', name, scopes: ['APPLY'] });
}

export async function register(client: ApiClient, input: object, field = 'registerWebhookEndpoint') {
  const query = `mutation ($input: CreateWebhookEndpointInput!) {
    ${field}(input: $input) { ${VIOLATIONS} endpoint { ${ENDPOINT} } secret }
  }`;
  return (await client.query(query, { input }))[field];
}

async function mutate(client: ApiClient, field: string, args: object, selection: string) {
  const list = Object.entries(args).map(([name, value]) => `${name}: ${JSON.stringify(value)}`);
  return (await client.query(`mutation { ${field}(${list}) { ${VIOLATIONS} ${selection} } }`))[field];
}

export function setActive(client: ApiClient, { id }: Json, active: boolean, more = {}) {
  return mutate(client, 'setWebhookEndpointActive', { id, active, ...more }, `endpoint { ${ENDPOINT} }`);
}

export function rotate(client: ApiClient, { id }: Json, more = {}) {
  return mutate(client, 'rotateWebhookSecret', { id, ...more }, `secret endpoint { ${ENDPOINT} }`);
}

export function ping(client: ApiClient, { id }: Json, more = {}) {
  return mutate(client, 'pingWebhookEndpoint', { id, ...more }, 'delivery { id }');
}

export function sendAgain(client: ApiClient, { id }: Json, more = {}) {
  return mutate(client, 'retryWebhookDelivery', { id, ...more }, 'delivery { id status }');
}

export async function endpointsOf(client: ApiClient): Promise<Json[]> {
  return (await client.query(`{ webhookEndpoints(first: 200) { nodes { ${ENDPOINT} } } }`)).webhookEndpoints
    .nodes;
}

export async function logOf(client: ApiClient, endpoint?: Json): Promise<Json[]> {
  const { webhookDeliveries } = await client.query(
    `query ($id: ID) { webhookDeliveries(filter: { endpointId: $id }) {
      nodes { id event status nextAttemptAt endpoint { id } attempts { at httpStatus error } }
    } }`,
    { id: endpoint?.id },
  );
  return webhookDeliveries.nodes;
}
