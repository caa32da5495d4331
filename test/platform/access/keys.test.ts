import { ApiKey } from '../../../server/platform/access/entities';
import { addDays, dateInSeoul } from '../../../shared/dates';
import { ApiClient, TestServer, useServer } from '../../support';
import { VIEWER } from './support';

const server = useServer();
const PAYLOAD = '{ violations { code field } secret apiKey { id status requestsPerMinute } }';

async function create(input: object) {
  const { createApiKey } = await server.admin.query(
    `mutation ($input: CreateApiKeyInput!) { createApiKey(input: $input) ${PAYLOAD} }`,
    { input },
  );
  return { ...createApiKey, client: ApiClient.withKey(server.url, createApiKey.secret) };
}

async function change(mutation: string, id: string) {
  return (await server.admin.query(`mutation ($id: ID!) { result: ${mutation}(id: $id) ${PAYLOAD} }`, { id }))
    .result;
}

test('a new partner key may read and quote, has no channel, and is stored as a hash', async () => {
  const { client, secret, apiKey } = await create({ role: 'PARTNER', name: '가상 비교사이트' });
  expect((await client.query(VIEWER)).viewer).toMatchObject({
    role: 'PARTNER',
    scopes: ['CATALOG', 'QUOTE'],
    channel: null,
  });
  expect(apiKey.requestsPerMinute).toBe(30_000);
  expect(JSON.stringify(await server.ctx.db.find(ApiKey))).not.toContain(secret);
});

test('an admin key has no rate limit, and acts as the user of its name', async () => {
  const { client, apiKey } = await create({ role: 'ADMIN', name: '박심사' });
  expect(apiKey.requestsPerMinute).toBeNull();
  expect(await client.query(VIEWER)).toEqual(await server.admin.query(VIEWER));
});

test('rotation keeps the owner and terms and ends the old secret; revocation ends the new', async () => {
  const old = await create({ role: 'PARTNER', name: '온라인몰', scopes: ['APPLY'], channel: 'ONLINE' });
  const identity = await old.client.query(VIEWER);
  const rotated = await change('rotateApiKey', old.apiKey.id);
  const client = ApiClient.withKey(server.url, rotated.secret);
  expect(await client.query(VIEWER)).toEqual(identity);
  expect(await old.client.errorCode(VIEWER)).toBe('UNAUTHENTICATED');
  expect((await change('rotateApiKey', old.apiKey.id)).violations).toMatchObject([{ code: 'CONFLICT' }]);

  expect((await change('revokeApiKey', rotated.apiKey.id)).apiKey.status).toBe('REVOKED');
  expect(await client.errorCode(VIEWER)).toBe('UNAUTHENTICATED');
  expect((await change('revokeApiKey', 'missing')).violations).toMatchObject([{ code: 'NOT_FOUND' }]);
});

test.each([
  [{ role: 'ADMIN', name: '김설계' }, 'name'],
  [{ role: 'AGENT', name: ' ' }, 'name'],
  [{ role: 'AGENT', name: 'a', scopes: ['APPLY'] }, 'scopes'],
  [{ role: 'PARTNER', name: 'a', scopes: [] }, 'scopes'],
  [{ role: 'PARTNER', name: 'a', expiresOn: '2020-01-01' }, 'expiresOn'],
  [{ role: 'PARTNER', name: 'a', requestsPerMinute: -1 }, 'requestsPerMinute'],
])('refuses %j', async (input, field) => {
  expect(await create(input)).toMatchObject({ secret: null, violations: [{ field }] });
});

test('two servers share one rate limit, which starts afresh each minute', async () => {
  const { client } = await create({ role: 'PARTNER', name: '바쁜 제휴사', requestsPerMinute: 55 });
  const second = await new TestServer().start({ databaseUrl: server.databaseUrl });
  const replies = await Promise.all(
    Array.from({ length: 130 }, (_, n) => (n % 2 ? client : client.at(second.url)).request(VIEWER)),
  );
  await second.stop();
  expect(replies.filter(({ status }) => status === 200)).toHaveLength(55);
  const refused = await client.request(VIEWER);
  expect(refused).toMatchObject({ status: 429, errors: [{ extensions: { code: 'RATE_LIMITED' } }] });
  expect(Number(refused.headers.get('retry-after'))).toBeGreaterThan(0);
  server.advanceTime(60_000);
  expect((await client.request(VIEWER)).status).toBe(200);
});

test('a key expires by the real date, not the business date', async () => {
  const expiresOn = addDays(dateInSeoul(new Date()), 1);
  const { client } = await create({ role: 'AGENT', name: '임시', expiresOn });
  server.setToday('2099-01-01');
  expect((await client.request(VIEWER)).status).toBe(200);
  server.advanceTime(48 * 3_600_000);
  expect((await client.request(VIEWER)).status).toBe(401);
  const { apiKeys } = await server.admin.query(
    '{ apiKeys(search: "임시") { totalCount nodes { status owner { name } } } }',
  );
  expect(apiKeys).toEqual({ totalCount: 1, nodes: [{ status: 'EXPIRED', owner: { name: '임시' } }] });
});

test('lists keys with their owners in three statements', async () => {
  expect(
    await server.countStatements(() => server.admin.query('{ apiKeys { nodes { owner { name } } } }')),
  ).toBe(3);
});
