import { useServer } from '../../support';
import { PASSWORD, signIn, VIEWER } from './support';

const server = useServer();
const PAYLOAD = '{ violations { code field } user { id name role channel active hasPassword } }';

async function create(input: object) {
  return (
    await server.admin.query(`mutation ($input: CreateUserInput!) { createUser(input: $input) ${PAYLOAD} }`, {
      input,
    })
  ).createUser;
}

async function update(input: object) {
  return (
    await server.admin.query(`mutation ($input: UpdateUserInput!) { updateUser(input: $input) ${PAYLOAD} }`, {
      input,
    })
  ).updateUser;
}

test('a suspended user loses session, password and keys until restored, and the trail shows it', async () => {
  const { user } = await create({ username: 'jung', name: '정설계', role: 'AGENT', password: PASSWORD });
  expect(user).toMatchObject({ channel: 'FACE_TO_FACE', active: true, hasPassword: true });
  const { browser } = await signIn(server, 'jung');
  const key = await server.clientFor({ role: 'AGENT', name: 'jung' });

  await update({ id: user.id, active: false });
  expect([await browser.errorCode(VIEWER), await key.errorCode(VIEWER)]).toEqual([
    'UNAUTHENTICATED',
    'UNAUTHENTICATED',
  ]);
  expect((await signIn(server, 'jung')).viewer).toBeNull();

  await update({ id: user.id, active: true, channel: 'BANCASSURANCE' });
  expect((await key.query(VIEWER)).viewer).toMatchObject({ name: '정설계', channel: 'BANCASSURANCE' });
  const { auditEntries } = await server.admin.query(
    `{ auditEntries(filter: { subjectId: "${user.id}" }) { nodes { action } } }`,
  );
  expect(auditEntries.nodes).toEqual(
    ['user.update', 'user.update', 'user.signIn', 'user.create'].map((action) => ({ action })),
  );
});

test("promotion does not turn an agent's key into an admin's", async () => {
  const key = await server.clientFor({ role: 'AGENT', name: '승진자' });
  const { id } = (await key.query(VIEWER)).viewer;
  expect((await update({ id, role: 'ADMIN' })).user).toMatchObject({ role: 'ADMIN', channel: null });
  expect(await key.errorCode(VIEWER)).toBe('UNAUTHENTICATED');
});

test('an admin cannot suspend or demote themselves, promote a partner or touch the system', async () => {
  const self = (await server.admin.query(VIEWER)).viewer.id;
  const partner = (await server.partner.query(VIEWER)).viewer.id;
  for (const input of [
    { id: self, active: false },
    { id: self, role: 'AGENT' },
    { id: partner, role: 'ADMIN' },
    { id: 'system', active: true },
  ]) {
    expect(await update(input)).toMatchObject({ user: null, violations: [expect.anything()] });
  }
});

test('one of several racing requests gets a username', async () => {
  const results = await Promise.all(
    Array.from({ length: 5 }, () => create({ username: 'twin', role: 'AGENT' })),
  );
  expect(results.map(({ violations }) => violations[0]?.code).sort()).toEqual([
    ...Array(4).fill('CONFLICT'),
    undefined,
  ]);
});

test.each([
  '',
  '\u200b',
  '가'.repeat(101),
  'a\u0000b',
  'a\nb',
  '홍 850315-1234567',
  '８５０３１５１２３４５６７',
])('refuses the name %j', async (name) => {
  expect((await create({ username: 'fine', name, role: 'AGENT' })).violations).toEqual([
    { code: 'INVALID_INPUT', field: 'name' },
  ]);
});

test('lists users by role and search, without the system', async () => {
  const { users } = await server.admin.query(
    '{ users(filter: { role: ADMIN, search: "심사" }) { totalCount } }',
  );
  expect(users.totalCount).toBe(2);
  expect(
    (await server.admin.query('{ users(filter: { search: "시스템" }) { totalCount } }')).users.totalCount,
  ).toBe(0);
});
