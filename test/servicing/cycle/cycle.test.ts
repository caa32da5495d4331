import { announceTerms } from '../../../server/pricing/market/announcements';
import { importCloses } from '../../../server/pricing/market/closes';
import { runCycle } from '../../../server/servicing/cycle/run';
import { declaredRateWording } from '../../../server/servicing/notices/wording';
import { Contract } from '../../engine/contract';
import { TERMS } from '../../engine/support';
import { madeUpCloses } from '../../pricing/market/support';
import { type Json, TestServer } from '../../support';
import {
  INDEXED,
  issue,
  ledgerOf,
  MONTHLY,
  posted,
  publishRates,
  read,
  reverse,
  SINGLE,
  valuation,
  verify,
} from '../ledger/support';

// A run takes in the whole book, so each test has its own.
let server: TestServer;
beforeEach(async () => (server = await new TestServer().start({ today: '2026-04-01' })));
afterEach(() => server.stop());

function cycleOn(day: string, options = {}) {
  server.setToday(day);
  return runCycle(server.ctx, options);
}

async function noticesOf(contract: Json) {
  const fields = 'kind date deadline clause paragraphs reversed';
  return (await read(server.agent, contract, `notices { nodes { ${fields} } }`)).notices.nodes.reverse();
}

async function storedAs(status: string) {
  return (await server.admin.query(`{ contracts(filter: { status: ${status} }) { totalCount } }`)).contracts
    .totalCount;
}

test('an unpaid premium brings one notice dated the day of the run, then a lapse, and can be made good', async () => {
  const contract = await issue(server, MONTHLY, '2026-03-05');
  expect(await cycleOn('2026-04-05')).toMatchObject({ notices: 0 });
  expect(await cycleOn('2026-04-18')).toMatchObject({ notices: 1 });
  expect(await cycleOn('2026-04-18')).toMatchObject({ total: 0, visited: 0 });
  // The 14th day is a Saturday.
  const [notice] = await noticesOf(contract);
  expect(notice).toMatchObject({ kind: 'ARREARS', date: '2026-04-18', deadline: '2026-05-04' });
  expect(notice.paragraphs.join(' ')).toMatch(
    /1회분.*2026년 5월 4일까지.*300,\d{3}원.*2026년 5월 5일에 해지.*보험계약대출/,
  );

  expect(await cycleOn('2026-05-04')).toMatchObject({ statusChanges: 0 });
  expect(await cycleOn('2026-05-20')).toMatchObject({ statusChanges: 1, notices: 0 });
  expect(await storedAs('LAPSED')).toBe(1);
  expect(await valuation(server.agent, contract, undefined, 'statusSince')).toEqual({
    statusSince: '2026-05-05',
  });

  await posted(server.admin, contract, '2026-05-20', { reinstate: true });
  expect(await storedAs('IN_FORCE')).toBe(1);
  expect(await verify(server, contract)).toEqual({ differences: [], stale: false });
});

test('a payment that is entered late undoes the lapse, and a reversed notice says so', async () => {
  const contract = await issue(server, MONTHLY, '2026-02-25');
  await server.runJob('cycle');
  await cycleOn('2026-04-20');
  expect(await storedAs('LAPSED')).toBe(1);
  await posted(server.admin, contract, '2026-03-25', { payPremium: { months: 1 } });
  expect(await storedAs('IN_FORCE')).toBe(1);
  await reverse(server.admin, (await ledgerOf(server.admin, contract, 'id')).at(-1));
  expect(await noticesOf(contract)).toMatchObject([{ date: '2026-04-01', reversed: true }]);
});

test('a maturity is paid once, and an annuity each year', async () => {
  const maturing = await issue(server, SINGLE, '2016-04-10');
  const annuity = { startAge: 60, form: 'CERTAIN', years: 10 };
  const terms = {
    product: 'healthy-annuity',
    plan: 'monthly',
    birthDate: '1966-04-10',
    sex: 'MALE',
    paymentYears: 5,
    basePremium: '400000',
    annuity,
  };
  const starting = await issue(server, terms, '2011-04-10');
  await posted(server.admin, starting, '2016-03-10', { payPremium: { months: 59 } });
  const { benefitsDue } = await valuation(server.agent, maturing, '2026-04-10', 'benefitsDue');

  expect(await cycleOn('2026-04-12')).toMatchObject({ payments: 2, statusChanges: 2 });
  expect([await storedAs('MATURED'), await storedAs('IN_ANNUITY')]).toEqual([1, 1]);
  expect(await cycleOn('2027-04-09')).toMatchObject({ payments: 0 });
  expect(await cycleOn('2027-04-10')).toMatchObject({ payments: 1 });

  const paid = async (contract: Json) =>
    (await ledgerOf(server.agent, contract, 'date source receipt { paidOut }'))
      .filter(({ source }: Json) => source === 'CYCLE')
      .map(({ date, receipt }: Json) => [date, receipt.paidOut]);
  const [{ yearlyAmount }] = (
    await valuation(server.agent, starting, undefined, 'annuities { yearlyAmount }')
  ).annuities;
  expect(await paid(maturing)).toEqual([['2026-04-12', benefitsDue]]);
  expect(await paid(starting)).toEqual([
    ['2026-04-12', yearlyAmount],
    ['2027-04-10', yearlyAmount],
  ]);
});

test('the rate notice comes once a policy year, even when a posting gets to the anniversary first', async () => {
  const contract = await issue(server, SINGLE, '2025-04-10');
  await cycleOn('2026-04-01');
  await publishRates(server, { '2025-04': '2.80%', '2025-09': '2.80%', '2025-10': '2.65%' });
  expect(await cycleOn('2026-04-09')).toMatchObject({ visited: 1, notices: 0 });
  expect(await verify(server, contract)).toEqual({ differences: [], stale: false });

  server.setToday('2026-04-10');
  await posted(server.admin, contract, '2026-04-10', { withdraw: { amount: '100000' } });
  for (const day of ['2026-04-10', '2026-05-10', '2027-04-09', '2027-04-10']) await cycleOn(day);
  const notices = await noticesOf(contract);
  expect(notices).toMatchObject([
    { kind: 'DECLARED_RATE', date: '2026-04-10', clause: '11.마' },
    { kind: 'DECLARED_RATE', date: '2027-04-10' },
  ]);
  expect(notices[0].paragraphs.slice(1, -1)).toEqual([
    '2025년 4월 10일 기준: 연 2.80%',
    '2025년 10월 1일부터: 연 2.65%',
  ]);
});

test('a contract that lacks index data is reported and passed, and gets its notice once the data is in', async () => {
  const [linked, unlinked] = [
    await issue(server, INDEXED, '2025-01-10'),
    await issue(server, INDEXED, '2025-01-10'),
  ];
  await posted(server.admin, unlinked, '2025-01-15', { chooseIndex: { linked: false } });
  await issue(server, MONTHLY, '2026-02-01');
  const onFailure = jest.fn();
  expect(await cycleOn('2026-04-01', { onFailure })).toMatchObject({ visited: 3, failures: 2, notices: 1 });
  expect(onFailure).toHaveBeenCalledWith(linked.number, expect.stringContaining('2025-02-10'));

  // One rise of 10% in a made-up series, cut to the cap of 3%, at a participation of 50%.
  const closes = madeUpCloses('2025-01-02', '2026-03-31', (date) => (date < '2025-06-20' ? 300 : 330));
  await importCloses(server.ctx, Buffer.from(closes), { preview: false });
  const period = { startsFrom: '2025-02-01', startsTo: '2025-02-28', announcedOn: '2025-01-02' };
  await announceTerms(server.ctx, { ...period, cap: '0.03', floor: '-0.03', participations: ['0.5'] });
  expect(await cycleOn('2026-04-01')).toMatchObject({ failures: 0, notices: 4 });
  expect(await cycleOn('2026-04-10')).toMatchObject({ notices: 0 });

  const indexNotice = async (contract: Json) =>
    (await noticesOf(contract)).find(({ kind }: Json) => kind === 'INDEX_RATE');
  expect(await indexNotice(linked)).toMatchObject({
    clause: '5.다.(5)',
    paragraphs: [expect.any(String), '1차 평가기간(2025년 2월 10일 시작): 1.5000%'],
  });
  expect((await indexNotice(unlinked)).paragraphs[1]).toMatch(/1\.5000%.*공시이율을 적용/);
});

test('the yearly rate notice names the locked rates within an index period, and the monthly ones after', () => {
  const steps = (rates: Record<string, string>) =>
    Object.entries(rates).map(([from, rate]) => ({ from, rate }));
  const market = {
    indexPeriodDeclared: steps({ '2026-02-16': '0.03', '2026-06-16': '0.09', '2027-03-16': '0.028' }),
    declared: steps({ '2031-01-01': '0.021', '2031-09-01': '0.022' }),
  };
  const contract = new Contract(TERMS.powerdexSingle, { market }).payOnTime();
  const wording = (from: string, asOf: string) => {
    const { clause, paragraphs } = declaredRateWording(contract.policy, contract.on(asOf), from);
    return [clause, ...paragraphs.slice(1, -1)];
  };
  expect(wording('2027-03-10', '2028-03-10')).toEqual([
    '6.가.(4)',
    '2027년 3월 10일 기준: 연 3.00%',
    '2027년 4월 10일부터: 연 2.80%',
  ]);
  expect(wording('2031-03-10', '2032-03-10')).toEqual([
    '6.나.(5)',
    '2031년 3월 10일 기준: 연 2.10%',
    '2031년 9월 1일부터: 연 2.20%',
  ]);
});
