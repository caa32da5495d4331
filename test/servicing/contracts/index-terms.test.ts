import { download } from '../../sales/confirmations/support';
import { saveQuote } from '../../sales/quotes/support';
import { useServer } from '../../support';
import { pdfText } from '../../support/read-pdf';
import { announceIndex, INDEXED, read, valuation } from '../ledger/support';
import { accepted, refusedFor, review, SAVINGS, submit } from './support';

const server = useServer({ today: '2026-04-01' });
const SECOND = { linked: true, participationOption: 1 };
const quote = (terms: object = INDEXED) => saveQuote(server.agent, terms);
const firstYear = async (contract) =>
  (
    await read(
      server.agent,
      contract,
      'firstIndexYear { start choice { linked participationOption } description }',
    )
  ).firstIndexYear;
const sendBack = (contract) => review(server.admin, contract, 'RETURN', { reason: '보완' });

beforeAll(() => announceIndex(server, '2026-05-01'));

test('a quote shows what is on offer, whatever date is asked for', async () => {
  const offer = async (saved, contractDate?: string) => {
    const query = `query ($id: ID!, $contractDate: LocalDate) {
      savedQuote(id: $id) { firstIndexYear(contractDate: $contractDate) { start suspended participations } } }`;
    return (await server.admin.query(query, { id: saved.id, contractDate })).savedQuote.firstIndexYear;
  };
  const saved = await quote();
  expect(await offer(saved)).toEqual({
    start: '2026-05-01',
    suspended: false,
    participations: ['0.8', '1.1'],
  });
  expect(await offer(saved, '2026-03-05')).toMatchObject({ start: '2026-04-05', participations: [] });
  expect(await offer(saved, '1980-01-01')).toBeNull();
  expect(await offer(await quote(SAVINGS))).toBeNull();
});

test('the choice is kept through corrections, and reaches the 보험증권', async () => {
  const saved = await quote();
  const application = await accepted(submit(server.agent, saved, { indexChoice: SECOND }));
  await sendBack(application);
  await accepted(submit(server.agent, saved, { indexChoice: null }));
  await sendBack(application);
  await accepted(
    submit(server.agent, await quote({ ...INDEXED, basePremium: '30000000' }), {
      contractId: application.id,
    }),
  );
  expect(await firstYear(application)).toEqual({
    start: '2026-05-01',
    choice: SECOND,
    description: '주가지수연동이율(참여율 110%)',
  });
  const { documentUrl } = await accepted(review(server.admin, application, 'APPROVE'));
  expect(pdfText(await download(server.agent, documentUrl))).toMatch(/참여율\s*110%/);
});

test('a correction may change the choice, and one to another product drops it', async () => {
  const saved = await quote();
  const application = await accepted(submit(server.agent, saved, { indexChoice: SECOND }));
  await sendBack(application);
  await accepted(submit(server.agent, saved, { indexChoice: { linked: false, participationOption: 7 } }));
  expect((await firstYear(application)).choice).toEqual({ linked: false, participationOption: null });
  await sendBack(application);
  await accepted(submit(server.agent, await quote(SAVINGS), { contractId: application.id }));
  expect(await firstYear(application)).toBeNull();
});

test('a year that starts the next day follows the choice, and without one the index', async () => {
  for (const [indexChoice, linked] of [
    [{ linked: false }, false],
    [undefined, true],
  ]) {
    const saved = await quote({ ...INDEXED, indexStartDate: '2026-04-02' });
    const application = await accepted(submit(server.otherAdmin, saved, { indexChoice }));
    await accepted(review(server.admin, application, 'APPROVE'));
    expect(await valuation(server.agent, application, '2026-06-01', 'index { linked }')).toEqual({
      index: { linked },
    });
  }
});

test.each([2, -1])('참여율 number %i was not announced', async (participationOption) => {
  const { violations } = await submit(server.agent, await quote(), {
    indexChoice: { linked: true, participationOption },
  });
  expect(violations).toMatchObject([
    { code: 'INVALID_INPUT', field: 'indexChoice.participationOption', clause: '5.다.(1)(나)②' },
  ]);
});

test('the index cannot be chosen for a suspended year, nor anything for another product', async () => {
  await server.admin.query(`mutation {
    suspendIndex(input: { startsFrom: "2026-04-28", startsTo: "2026-04-28", reason: "옵션 가격 급등" }) { violations { code } } }`);
  const saved = await quote({ ...INDEXED, indexStartDate: '2026-04-28' });
  expect((await submit(server.admin, saved, { indexChoice: { linked: true } })).violations).toMatchObject([
    { code: 'NOT_OFFERED', clause: '5.가.(6)' },
  ]);
  expect((await firstYear(await accepted(submit(server.admin, saved)))).description).toContain('중단');
  expect(
    await refusedFor(submit(server.agent, await quote(SAVINGS), { indexChoice: { linked: false } })),
  ).toEqual(['NOT_OFFERED']);
});

test('only the company sets the start date, though anyone may quote with one', async () => {
  const terms = { ...INDEXED, indexStartDate: '2026-04-10' };
  const partner = await server.clientFor({ role: 'PARTNER', name: '가상판매사', scopes: ['QUOTE', 'APPLY'] });
  for (const seller of [server.agent, partner]) {
    const { violations } = await submit(seller, await saveQuote(seller, terms));
    expect(violations).toMatchObject([{ code: 'PERIOD', field: 'indexStartDate', clause: '5.가.(3)' }]);
  }
  const { customerId } = await accepted(submit(server.agent, await quote()));
  const byCompany = await saveQuote(server.admin, terms, undefined, { customerId });
  expect((await firstYear(await accepted(submit(server.agent, byCompany)))).start).toBe('2026-04-10');
});
