import {
  getNamedType,
  getNullableType,
  type GraphQLField,
  type GraphQLInputType,
  isEnumType,
  isInputObjectType,
  isLeafType,
  isListType,
  isNonNullType,
} from 'graphql';
import { FEATURES } from '../../../server/features';
import { buildApiSchema, grantsOf } from '../../../server/http/schema';
import { routesOf } from '../../../server/http/server';
import { forbidden, type Grant, type Scope, SCOPES } from '../../../server/platform';
import { type ApiClient, type Reply, useServer } from '../../support';

const server = useServer();
const schema = buildApiSchema(FEATURES);
const rootFields = Object.entries({
  query: schema.getQueryType(),
  mutation: schema.getMutationType(),
}).flatMap(([operation, root]) =>
  Object.values(root?.getFields() ?? {}).map((field) => ({
    operation,
    field,
    name: field.name,
    grants: grantsOf(field) ?? [],
  })),
);

const SAMPLES: Record<string, string> = {
  Int: '1',
  Float: '1',
  Boolean: 'true',
  Won: '"1"',
  Rate: '"0.01"',
  LocalDate: '"2026-04-01"',
  Instant: '"2026-04-01T00:00:00Z"',
  Base64: '"AA=="',
};

/** The least literal that passes validation, so that the request reaches the permission check. */
function sampleOf(declared: GraphQLInputType): string {
  const type = getNullableType(declared);
  if (isListType(type)) return `[${sampleOf(type.ofType)}]`;
  if (isEnumType(type)) return type.getValues()[0]?.name ?? '';
  if (!isInputObjectType(type)) return SAMPLES[type.name] ?? '"sample"';
  const fields = Object.values(type.getFields());
  return `{ ${assignments(type.isOneOf ? fields.slice(0, 1) : fields.filter((field) => isNonNullType(field.type)))} }`;
}

function assignments(inputs: readonly { name: string; type: GraphQLInputType }[]) {
  return inputs.map(({ name, type }) => `${name}: ${sampleOf(type)}`).join(', ');
}

function callOf(field: GraphQLField<unknown, never>) {
  const args = assignments(field.args.filter(({ type }) => isNonNullType(type)));
  return `${field.name}${args && `(${args})`} ${isLeafType(getNamedType(field.type)) ? '' : '{ __typename }'}`;
}

const callers: { name: string; client: ApiClient; holds: Grant[] }[] = [];

beforeAll(async () => {
  callers.push(
    { name: 'stranger', client: server.stranger, holds: [] },
    { name: 'agent', client: server.agent, holds: ['AGENT'] },
    { name: 'other agent', client: server.otherAgent, holds: ['AGENT'] },
    { name: 'admin', client: server.admin, holds: ['ADMIN'] },
  );
  for (const scope of Object.keys(SCOPES) as Scope[]) {
    const client = await server.clientFor({ role: 'PARTNER', name: scope, scopes: [scope] });
    callers.push({ name: `partner with ${scope}`, client, holds: ['PARTNER', `PARTNER:${scope}`] });
  }
});

function expectedAnswer(grants: readonly Grant[], holds: Grant[]) {
  if (grants.some((grant) => grant === 'STRANGER' || holds.includes(grant))) return 'admitted';
  return holds.length === 0 ? 'UNAUTHENTICATED' : 'FORBIDDEN';
}

/** Past its rule, a field may still find the sample input wrong, or ask more of the caller for it. */
function answerOf({ errors }: Reply) {
  if (!errors?.[0]) return 'admitted';
  const { message, extensions } = errors[0];
  if (extensions.code === 'FORBIDDEN' && !message.startsWith(forbidden().message)) return 'admitted';
  return ['BAD_USER_INPUT', 'NOT_FOUND'].includes(extensions.code) ? 'admitted' : extensions.code;
}

test.each(rootFields)(
  '$operation $name admits whom it names and no one else',
  async ({ operation, field, grants }) => {
    expect(grants).not.toEqual([]);
    for (const { name, client, holds } of callers) {
      const answer = answerOf(await client.request(`${operation} { ${callOf(field)} }`));
      expect({ name, answer }).toEqual({ name, answer: expectedAnswer(grants, holds) });
    }
  },
);

test.each(routesOf({ features: FEATURES }))(
  'GET $path admits whom it names and no one else',
  async ({ path, allow }) => {
    expect(allow).not.toEqual([]);
    const answers: Record<number, string> = {
      200: 'admitted',
      400: 'admitted',
      404: 'admitted',
      401: 'UNAUTHENTICATED',
      403: 'FORBIDDEN',
    };
    for (const { name, client, holds } of callers) {
      const response = await client.fetch(path.replace(/[:*]\w+/g, 'sample').replace(/[{}]/g, ''));
      await response.arrayBuffer();
      expect({ name, answer: answers[response.status] ?? response.status }).toEqual({
        name,
        answer: expectedAnswer(allow, holds),
      });
    }
  },
);

test('only sign-in is open to strangers', async () => {
  expect(rootFields.filter(({ grants }) => grants.includes('STRANGER')).map(({ name }) => name)).toEqual([
    'signIn',
  ]);
  expect(routesOf({ features: FEATURES }).filter(({ allow }) => allow.includes('STRANGER'))).toEqual([]);
  const signIn = 'signIn(input: { username: "a", password: "b" }) { __typename }';
  for (const query of [
    '{ __schema { types { name } } }',
    '{ __typename }',
    '{',
    `mutation { ${signIn} ...F } fragment F on Mutation { signOut }`,
  ]) {
    expect((await server.stranger.request(query)).status).toBe(401);
  }
});

test('a partner key with the default scopes can change nothing', () => {
  const open = rootFields.filter(
    ({ operation, grants }) =>
      operation === 'mutation' &&
      expectedAnswer(grants, ['PARTNER', 'PARTNER:CATALOG', 'PARTNER:QUOTE']) === 'admitted',
  );
  expect(open.map(({ name }) => name)).toEqual(['signIn']);
});

test('users, keys, the audit trail and review are for admins alone', () => {
  const guarded = rootFields.filter(({ name }) =>
    /^users$|User$|ApiKey|^apiKeys$|^resetPassword$|^auditEntries$|^reviewApplication$/.test(name),
  );
  expect(new Set(guarded.flatMap(({ grants }) => grants))).toEqual(new Set(['ADMIN']));
});
