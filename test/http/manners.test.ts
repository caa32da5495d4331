import { auditServer } from 'graphql-http';
import { TestServer, useServer } from '../support';
import { probe, probeFeature } from './probe';

const server = useServer({ extraFeatures: [probeFeature], quiet: true });
const ECHO = 'query Echo($input: ProbeInput!) { echo(input: $input) }';

test('passes every MUST audit of graphql-http', async () => {
  const results = await auditServer({
    url: `${server.url}/graphql`,
    fetchFn: (url: string, init?: RequestInit) =>
      fetch(url, { ...init, headers: { ...init?.headers, ...server.partner.headers } }),
  });
  const musts = results.filter(({ name }) => name.startsWith('MUST'));
  expect(musts.length).toBeGreaterThan(10);
  expect(musts.filter(({ status }) => status !== 'ok').map(({ name }) => name)).toEqual([]);
});

test('masks a fault, and logs it under the request id without the query', async () => {
  const { errors, headers } = await server.agent.request('{ fault }');
  expect(errors).toMatchObject([{ path: ['fault'], extensions: { code: 'INTERNAL_SERVER_ERROR' } }]);
  expect(JSON.stringify(errors)).not.toMatch(/secret_column|SELECT|stack|\.ts/);
  const logged = server.logs.find(({ requestId, err }) => requestId === headers.get('x-request-id') && err);
  expect(logged.err.stack).toContain('secret_column');
  expect(JSON.stringify(server.logs)).not.toContain('홍길동');
});

test.each([
  '{"query":',
  '[]',
  '{}',
  '{"query":1}',
  '{"query":""}',
  '{"query":"{"}',
  '{"query":"{ __typename }","variables":1}',
])('answers the body %s with 400', async (body) => {
  const response = await server.agent.fetch('/graphql', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body,
  });
  expect(response.status).toBe(400);
  expect(await response.text()).not.toMatch(/stack|node_modules|INTERNAL/);
});

test.each([
  [{ won: '300000' }, '300000'],
  [{ won: 30_000_000_000 }, '30000000000'],
  [{ rate: '0.0235' }, '0.0235'],
  [{ date: '2028-02-29' }, '2028-02-29'],
])('reads %j', async (input, echo) => {
  expect(await server.agent.query(ECHO, { input })).toEqual({ echo });
});

test.each([
  ...['-1', '1.5', '1e5', '', '3,000', '9007199254740992', 1.5, -1, 1e21, true].map((won) => ({ won })),
  ...[0.02, 'NaN', '2%', '1e-2'].map((rate) => ({ rate })),
  ...['2026-02-29', '2026-4-1', '0001-01-01', '2026-04-01T00:00:00Z'].map((date) => ({ date })),
  {},
  { won: '1', rate: '1' },
])('refuses %j', async (input) => {
  expect(await server.agent.errorCode(ECHO, { input })).toBe('BAD_USER_INPUT');
});

test('a NUL in an id is no server fault', async () => {
  const code = await server.admin.errorCode('mutation ($id: ID!) { revokeApiKey(id: $id) { secret } }', {
    id: 'a\u0000',
  });
  expect([undefined, 'BAD_USER_INPUT']).toContain(code);
});

test('sends security headers, and a file name as text', async () => {
  const { headers } = await server.agent.fetch(`/probe/${encodeURIComponent('../설계서"\r\nX: 1.pdf')}`);
  expect(Object.fromEntries(headers)).toMatchObject({
    'cache-control': 'no-store',
    'content-type': 'application/pdf',
    'x-content-type-options': 'nosniff',
    'content-security-policy': expect.stringContaining("frame-ancestors 'self'"),
    'content-disposition': expect.stringContaining(`UTF-8''${encodeURIComponent('.._설계서___X_ 1.pdf')}`),
  });
  expect(headers.has('x-powered-by')).toBe(false);
});

test('reports health to anyone and metrics to admins', async () => {
  expect((await server.stranger.fetch('/healthz')).status).toBe(200);
  const metrics = await (await server.admin.fetch('/metrics')).text();
  expect(metrics).toMatch(/seolgye_http_request_duration_seconds_count\{route="\/healthz",status="200"\} 1/);
});

test('finishes a request under way before it stops', async () => {
  const closing = await new TestServer().start({ extraFeatures: [probeFeature] });
  let stopped;
  probe.hold = () => {
    stopped = closing.stop();
    return new Promise((resolve) => setTimeout(resolve, 200));
  };
  expect(await closing.agent.query('{ probe { value } }')).toEqual({ probe: { value: 1 } });
  await stopped;
  await expect(closing.stranger.fetch('/healthz')).rejects.toThrow();
});
