import { quote, TERMS } from '../../engine/support';
import { createCustomer } from '../../sales/customers/support';
import { saveQuote } from '../../sales/quotes/support';
import { posted } from '../../servicing/ledger/support';
import { type Json, useServer } from '../../support';
import { fillAgenda, TURNING } from './support';

const server = useServer();

const DUE = '{ totalCount nodes { date contract { id } } }';
const AGENDA = `{ agenda {
  ageChanges { totalCount nodes { date premium { before after rise } } }
  unsignedForms { totalCount nodes { id } }
  returnedApplications { totalCount nodes { id } }
  unpaid: contractsDue(kind: UNPAID_PREMIUM) ${DUE}
  maturing: contractsDue(kind: MATURITY) ${DUE}
  choosing: contractsDue(kind: INDEX_CHOICE) ${DUE}
} }`;
const AGES = `query ($first: Int, $after: String) { agenda { ageChanges(first: $first, after: $after) {
  totalCount pageInfo { hasNextPage endCursor } nodes { date premium { rise violations { code } } }
} } }`;

const only = (node: object) => ({ totalCount: 1, nodes: [node] });
let scene: Json;
beforeAll(async () => (scene = await fillAgenda(server)));

test('lists what needs doing, and what a 상령일 adds to the premium', async () => {
  const [before, after] = ['2026-04-01', '2026-04-15'].map(
    (contractDate) => quote({ ...TURNING, contractDate }).quote.premiumPayable,
  );
  expect(Number(after)).toBeGreaterThan(Number(before));
  const { agenda } = await server.agent.query(AGENDA);
  expect(agenda).toEqual({
    ageChanges: only({ date: '2026-04-15', premium: { before, after, rise: String(after - before) } }),
    unsignedForms: only({ id: scene.unsigned.id }),
    returnedApplications: only({ id: scene.returned.id }),
    unpaid: only({ date: '2026-03-28', contract: { id: scene.unpaid.id } }),
    maturing: only({ date: '2026-05-01', contract: { id: scene.maturing.id } }),
    choosing: only({ date: expect.stringMatching(/^2026-04-/), contract: { id: scene.choosing.id } }),
  });
  expect((await server.admin.query(AGENDA)).agenda).toEqual(agenda);
});

test("shows an agent nothing of another's book", async () => {
  const { agenda } = await server.otherAgent.query(AGENDA);
  expect(Object.values(agenda)).toEqual(Array(6).fill({ totalCount: 0, nodes: [] }));
});

test('drops a premium once it is paid, and a form after 30 days', async () => {
  await posted(server.admin, scene.unpaid, '2026-04-01', { payPremium: { months: 1 } });
  expect((await server.agent.query(AGENDA)).agenda.unpaid.totalCount).toBe(0);
  for (const [today, count] of [
    ['2026-05-01', 1],
    ['2026-05-02', 0],
  ] as const) {
    server.setToday(today);
    expect((await server.agent.query(AGENDA)).agenda.unsignedForms.totalCount).toBe(count);
  }
});

test('pages 상령일 in date order across the new year, from tomorrow to the 30th day', async () => {
  server.setToday('2026-12-20');
  const agent = await server.clientFor({ role: 'AGENT', name: '연말설계' });
  for (const birthDate of ['1980-07-19', '1980-07-20', '1990-06-20'])
    await createCustomer(agent, { name: '가상', birthDate });
  for (const birthDate of ['1956-07-01', '1990-06-21'])
    await saveQuote(agent, { ...TERMS.savings, paymentYears: 10, birthDate, contractDate: undefined });

  const { ageChanges: first } = (await agent.query(AGES, { first: 2 })).agenda;
  const { ageChanges: rest } = (await agent.query(AGES, { after: first.pageInfo.endCursor })).agenda;
  expect([first.totalCount, first.pageInfo.hasNextPage, rest.pageInfo.hasNextPage]).toEqual([3, true, false]);
  expect([...first.nodes, ...rest.nodes]).toEqual([
    { date: '2026-12-21', premium: { rise: '0', violations: [] } },
    { date: '2027-01-01', premium: { rise: null, violations: [{ code: 'ISSUE_AGE' }] } },
    { date: '2027-01-19', premium: null },
  ]);
  expect(await agent.errorCode(AGES, { after: 'nonsense' })).toBe('BAD_USER_INPUT');
});
