import { getIntrospectionQuery } from 'graphql';
import { useServer } from '../support';
import { probe, probeFeature } from './probe';

const server = useServer({ extraFeatures: [probeFeature] });
const range = (length: number) => Array.from({ length }, (_, index) => index);
const aliased = (count: number, field = 'probe { value }') =>
  range(count)
    .map((n) => `a${n}: ${field}`)
    .join(' ');
const nested = (depth: number) => `{ probe ${'{ rows '.repeat(depth)} { value } ${'}'.repeat(depth)} }`;
const doubling = range(40)
  .map((n) => `fragment F${n} on Query { ...F${n + 1} ...F${n + 1} }`)
  .join(' ');
const ROWS = 'query ($months: [Int!]) { probe { rows(months: $months) { value } } }';
const UPLOAD = 'mutation ($file: FileInput!) { upload(file: $file) }';

test.each([
  ['aliases', `{ ${aliased(800)} }`, {}],
  ['cost', `{ ${aliased(160)} }`, {}],
  ['cost', nested(12), {}],
  ['depth', nested(30), {}],
  ['depth', nested(12_000), {}],
  ['repeats', `{ ${'probe { value } '.repeat(2_000)} }`, {}],
  ['fields', `{ probe { value } ...F0 } ${doubling}`, {}],
  ['tokens', `{ probe { rows(months: [${'1 '.repeat(60_000)}]) { value } } }`, {}],
  ['listLength', `{ probe { rows(months: [${range(2_001)}]) { value } } }`, {}],
  ['listLength', ROWS, { months: range(2_001) }],
  ['comparisons', `{ probe { ${`rows(months: [${range(400)}]) { value } `.repeat(100)} } }`, {}],
  ['inputValues', ROWS, { months: range(100).map(() => range(2_000)) }],
  ['inputValues', ROWS, { months: range(21).map(() => range(2_000)) }],
  ['lines', `${'\n'.repeat(30_000)}{ probe { value } }`, {}],
  ['queryLength', `{ probe { value } } #${'x'.repeat(600_000)}`, {}],
])('refuses a request over the %s limit before anything runs (%#)', async (limit, query, variables) => {
  probe.runs = 0;
  expect(await server.agent.request(query, variables)).toMatchObject({
    status: 400,
    errors: [{ extensions: { code: 'LIMIT_EXCEEDED', limit } }],
  });
  expect(probe.runs).toBe(0);
});

test('admits real use', async () => {
  expect(Object.keys(await server.agent.query(`{ ${aliased(100)} }`))).toHaveLength(100);
  expect((await server.agent.query(ROWS, { months: range(1_200) })).probe.rows).toHaveLength(1_200);
  expect((await server.partner.query(getIntrospectionQuery({ oneOf: true }))).__schema.queryType.name).toBe(
    'Query',
  );
});

test('weighs each request by its own variables, though the document is the same', async () => {
  const square = 'query ($m: [Int!]) { probe { rows(months: $m) { rows(months: $m) { value } } } }';
  expect(await server.agent.errorCode(square, { m: [1] })).toBeUndefined();
  expect(await server.agent.errorCode(square, { m: range(1_000) })).toBe('LIMIT_EXCEEDED');
  const optional = `query ($on: Boolean!) { __typename ... @include(if: $on) { ${aliased(160)} } }`;
  expect(await server.agent.errorCode(optional, { on: false })).toBeUndefined();
  expect(await server.agent.errorCode(optional, { on: true })).toBe('LIMIT_EXCEEDED');
});

test('counts the reading of each page, however small', async () => {
  const pages = (count: number) =>
    `{ contracts(first: 200) { nodes { ${aliased(count, 'notices(first: 1) { totalCount }')} } } }`;
  expect(await server.agent.errorCode(pages(10))).toBeUndefined();
  expect(await server.agent.errorCode(pages(200))).toBe('LIMIT_EXCEEDED');
});

test('only a file may make a body large', async () => {
  const file = (size: number) => ({
    file: { name: 'a.pdf', content: Buffer.alloc(size).toString('base64') },
  });
  expect(await server.agent.query(UPLOAD, file(8 * 2 ** 20))).toEqual({ upload: 8 * 2 ** 20 });
  const { errors } = await server.agent.request(UPLOAD, file(8 * 2 ** 20 + 1));
  expect(errors?.[0]?.message).toMatch(/^.{1,700}8MB 이하.{1,50}$/);
  expect((await server.agent.request(UPLOAD, file(10 * 2 ** 20))).status).toBe(413);
  expect((await server.agent.request('{ __typename }', file(2 * 2 ** 20))).status).toBe(413);
  expect((await server.agent.request(UPLOAD, { file: range(1_500_000).map(() => []) })).status).toBe(413);
  expect((await server.stranger.request('{ __typename }', file(100_000))).status).toBe(413);
});
