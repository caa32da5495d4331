import { randomUUID } from 'node:crypto';
import { isObjectType } from 'graphql';
import { FEATURES } from '../../../server/features';
import { buildApiSchema, grantsOf } from '../../../server/http/schema';
import { routesOf } from '../../../server/http/server';
import { type Grant, newId, type Scope, SCOPES } from '../../../server/platform';
import { ALLOW_LOOPBACK, ping, register } from '../../office/webhooks/support';
import { fileInput } from '../../pricing/market/support';
import { SIGNATURE } from '../../sales/confirmations/images';
import { saveWholeLife, sign, signatureOf } from '../../sales/confirmations/support';
import { saveQuote } from '../../sales/quotes/support';
import { accepted, issueContract, review, SAVINGS, submit } from '../../servicing/contracts/support';
import { posted, read } from '../../servicing/ledger/support';
import { type ApiClient, useServer } from '../../support';
import { documentFor, idPathsIn, variablesFor } from './id-inputs';

const server = useServer({ settings: ALLOW_LOOPBACK });
const schema = buildApiSchema(FEATURES);
const roots = { query: schema.getQueryType(), mutation: schema.getMutationType() };

const PERSON = { name: '비밀고객', birthDate: '1987-07-17' };
const PHONE = '01077770717';
const MISSING = newId();

/** The first agent's records by kind, and what no one else may read of them. */
const ids: Record<string, string> = {};
const secrets = [PERSON.name, PERSON.birthDate, PHONE];

interface Caller {
  client: ApiClient;
  /** Of their own, for inputs that take a second id. */
  savedQuoteId: string;
}
let owner: Caller;
let intruders: Caller[];

async function makeRecords(agent: ApiClient) {
  const signed = await saveWholeLife(agent, PERSON, { phone: PHONE });
  expect((await sign(agent, signed, { policyholder: signatureOf(PERSON.name) })).violations).toEqual([]);
  const application = await accepted(submit(agent, signed));
  await accepted(review(server.admin, application, 'RETURN', { reason: '서류 보완' }));

  const terms = { ...SAVINGS, birthDate: PERSON.birthDate, contractDate: '2026-01-05' };
  const contract = await issueContract(server, terms, { name: PERSON.name });
  const transaction = await posted(server.admin, contract, '2026-02-05', { payPremium: { months: 1 } });
  await server.runJob('cycle');
  const { notices } = await read(agent, contract, 'notices { nodes { id } }');

  const list = `이름,생년월일,성별,상품,보험기간,납입기간,보험료\n${PERSON.name},${PERSON.birthDate},여,머니플랜,10,5,50만`;
  const { saveWhatIf, startBulkQuote } = await agent.query(
    `mutation ($id: ID!, $file: FileInput!) {
      saveWhatIf(input: { savedQuoteId: $id, name: "가정", scenario: {} }) { whatIf { id } }
      startBulkQuote(file: $file) { bulkQuote { id } }
    }`,
    { id: signed.id, file: fileInput(list) },
  );
  const progress = 'query ($id: ID!) { bulkQuote(id: $id) { progress { pending } } }';
  while ((await agent.query(progress, startBulkQuote.bulkQuote)).bulkQuote.progress.pending > 0);

  // No job runs here, so nothing is sent.
  const { endpoint } = await register(server.admin, { url: server.url, owner: '김설계' });
  const { delivery } = await ping(server.admin, endpoint);

  const records = {
    endpoint,
    delivery,
    agent: contract.owner,
    customer: signed.customer,
    savedQuote: signed,
    application,
    contract,
    transaction,
    notice: notices.nodes[0],
    whatIf: saveWhatIf.whatIf,
    bulkQuote: startBulkQuote.bulkQuote,
  };
  for (const [kind, { id }] of Object.entries(records)) ids[kind] = id;
  secrets.push(signed.number, application.number, contract.number, contract.applicationNumber);
}

async function callerWith(key: Parameters<typeof server.clientFor>[0]): Promise<Caller> {
  const client = await server.clientFor({ ...key, requestsPerMinute: 100_000 });
  return { client, savedQuoteId: (await saveQuote(client, SAVINGS)).id };
}

beforeAll(async () => {
  owner = await callerWith({ role: 'AGENT', name: '김설계' });
  intruders = [
    await callerWith({ role: 'AGENT', name: '이설계' }),
    await callerWith({ role: 'PARTNER', name: '모든권한', scopes: Object.keys(SCOPES) as Scope[] }),
  ];
  await makeRecords(owner.client);
}, 60_000);

/** Every stored row that mentions one of the records, but for the agent's own keys. */
async function storedRows() {
  const { db } = server.ctx;
  const rows: string[] = [];
  for (const { tableName } of db.connection.entityMetadatas.filter((each) => each.tableName !== 'api_keys'))
    rows.push(...(await db.query(`SELECT * FROM "${tableName}"`)).map((row) => JSON.stringify(row)));
  return rows.filter((row) => Object.values(ids).some((id) => row.includes(id))).sort();
}

type Ask = (caller: Caller, id: string) => Promise<string>;

async function expectHidden(ask: Ask) {
  const before = await storedRows();
  for (const intruder of intruders) {
    const missing = await ask(intruder, MISSING);
    for (const [kind, id] of Object.entries(ids)) {
      const answer = await ask(intruder, id);
      expect(secrets.filter((secret) => answer.includes(secret))).toEqual([]);
      expect({ kind, answer: answer.replaceAll(id, MISSING) }).toEqual({ kind, answer: missing });
    }
  }
  expect(await storedRows()).toEqual(before);
}

/** A request that fails before its id is looked up would pass `expectHidden` and prove nothing. */
async function expectReached(ask: Ask, grants: readonly Grant[]) {
  if (grants.every((grant) => grant === 'ADMIN')) return;
  const entitled = grants.includes('AGENT') ? owner : { ...owner, client: server.admin };
  const answers = new Set([await ask(entitled, MISSING)]);
  for (const id of Object.values(ids)) answers.add((await ask(entitled, id)).replaceAll(id, MISSING));
  expect(answers.size).toBeGreaterThan(1);
}

test.each(routesOf({ features: FEATURES }).filter(({ path }) => /[:*]/.test(path)))(
  "GET $path treats another's record as missing",
  async ({ path, allow }) => {
    const ask: Ask = async ({ client }, id) => {
      const response = await client.fetch(path.replace(':extension', 'pdf').replace(/[:*]\w+/g, id));
      return `${response.status} ${(await response.text()).replace(/"requestId":"[^"]*"/, '')}`;
    };
    await expectHidden(ask);
    await expectReached(ask, allow);
  },
);

function samplesFor({ savedQuoteId }: Caller) {
  return {
    savedQuoteId,
    idempotencyKey: randomUUID(),
    name: '홍길동',
    birthDate: SAVINGS.birthDate,
    image: SIGNATURE,
    terms: SAVINGS,
    action: { topUp: { amount: '100000' } },
    first: 5,
    ID: MISSING,
    String: '시험',
    Boolean: true,
    Int: 1,
    Won: '1',
    Rate: '0.03',
    LocalDate: '2026-04-01',
    Base64: SIGNATURE.split(',')[1],
  };
}

const idInputs = Object.entries(roots).flatMap(([operation, root]) =>
  Object.values(root?.getFields() ?? {}).flatMap((field) =>
    idPathsIn(field.args).map((path) => ({ operation, field, path, name: [field.name, ...path].join('.') })),
  ),
);

test.each(idInputs)("$name treats another's record as missing", async ({ operation, field, path }) => {
  const ask: Ask = async (caller, id) => {
    const variables = variablesFor(field.args, path, id, samplesFor(caller));
    const { status, data, errors } = await caller.client.request(documentFor(operation, field), variables);
    expect({ status, errors }).toEqual({ status: 200, errors });
    return JSON.stringify({ data, errors: errors?.map(({ message }) => message) });
  };
  await expectHidden(ask);
  await expectReached(ask, grantsOf(field) ?? []);
});

test('only root fields take an id, so the walk misses none', () => {
  const nested = Object.values(schema.getTypeMap())
    .filter(isObjectType)
    .filter((type) => !Object.values(roots).includes(type))
    .flatMap((type) => Object.values(type.getFields()))
    .filter(({ args }) => idPathsIn(args).length > 0);
  expect(nested.map(({ name }) => name)).toEqual([]);
});

test.each(
  Object.values(roots.query?.getFields() ?? {}).filter(({ args }) =>
    args.every(({ type }) => !String(type).endsWith('!')),
  ),
)("$name lists nothing of another's", async (field) => {
  for (const { client } of intruders) {
    const { status, data, errors } = await client.request(documentFor('query', field), { first: 5 });
    expect({ status, errors }).toEqual({ status: 200, errors });
    expect(secrets.filter((secret) => JSON.stringify(data).includes(secret))).toEqual([]);
  }
});
