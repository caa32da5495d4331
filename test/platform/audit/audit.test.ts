import { audit } from '../../../server/platform/audit/service';
import { addDays, dateInSeoul } from '../../../shared/dates';
import { useServer } from '../../support';

const server = useServer();

const TRAIL = `query ($first: Int, $after: String, $filter: AuditFilter) {
  auditEntries(first: $first, after: $after, filter: $filter) {
    totalCount
    pageInfo { hasNextPage endCursor }
    nodes { action subjectId summary detail actor { name } }
  }
}`;

async function trail(variables: object) {
  return (await server.admin.query(TRAIL, variables)).auditEntries;
}

beforeAll(() =>
  server.ctx.transaction(async (tx) => {
    for (const [index, summary] of ['할인 100% 적용', '할인 1000 적용', '밑줄_있음'].entries()) {
      await audit(tx, { action: 'sample.change', subjectId: `s${index}`, summary, detail: { index } });
    }
  }),
);

test('pages newest first, with a total over all pages', async () => {
  const filter = { subjectType: 'sample', action: null };
  const first = await trail({ first: 2, filter });
  expect(first).toMatchObject({
    totalCount: 3,
    pageInfo: { hasNextPage: true },
    nodes: [{ subjectId: 's2', detail: '{"index":2}', actor: { name: '시스템' } }, { subjectId: 's1' }],
  });
  expect(await trail({ first: 2, after: first.pageInfo.endCursor, filter })).toMatchObject({
    totalCount: 3,
    pageInfo: { hasNextPage: false },
    nodes: [{ subjectId: 's0' }],
  });
});

test.each([
  ['100%', ['s0']],
  ['줄_', ['s2']],
  ['할인'.normalize('NFD'), ['s1', 's0']],
  ["' OR 1=1 --", []],
])('searches for %s literally', async (search, ids) => {
  expect((await trail({ filter: { search } })).nodes).toMatchObject(ids.map((subjectId) => ({ subjectId })));
});

test('filters by actor name and by days in Seoul', async () => {
  const today = dateInSeoul(new Date());
  const filter = { search: '시스템', subjectType: 'sample' };
  expect((await trail({ filter: { ...filter, from: addDays(today, -1), to: today } })).totalCount).toBe(3);
  expect((await trail({ filter: { ...filter, from: addDays(today, 1) } })).totalCount).toBe(0);
});

test.each([{ after: 'nonsense' }, { after: btoa('[1]') }, { first: -1 }, { first: 201 }])(
  'refuses the page %j',
  async (page) => {
    expect(await server.admin.errorCode(TRAIL, page)).toBe('BAD_USER_INPUT');
  },
);

test('reads a long page with as many statements as a short one', async () => {
  const short = await server.countStatements(() => trail({ first: 1 }));
  expect(await server.countStatements(() => trail({ first: 50 }))).toBe(short);
});

test('keeps no entry for a change that was rolled back', async () => {
  const failing = server.ctx.transaction(async (tx) => {
    await audit(tx, { action: 'undone.change', subjectId: 'x', summary: '취소될 변경' });
    throw new Error('failed');
  });
  await expect(failing).rejects.toThrow('failed');
  expect((await trail({ filter: { subjectType: 'undone' } })).totalCount).toBe(0);
});
