import { announceTerms } from '../../../server/pricing/market/announcements';
import { importCloses } from '../../../server/pricing/market/closes';
import { madeUpCloses } from '../../pricing/market/support';
import { type ApiClient, useServer } from '../../support';
import {
  codesOf,
  INDEXED,
  issue,
  ledgerOf,
  MONTHLY,
  post,
  posted,
  publishRates,
  reverse,
  SINGLE,
} from './support';

const TODAY = '2026-04-01';
const PREMIUM = { payPremium: { months: 1 } };
const server = useServer({ today: TODAY });
let partner: ApiClient;

beforeAll(async () => {
  partner = await server.clientFor({
    role: 'PARTNER',
    name: '가상은행',
    scopes: ['QUOTE', 'APPLY', 'SERVICE'],
    channel: 'ONLINE',
  });
  const closes = madeUpCloses('2024-12-01', '2026-03-31', () => 400);
  await importCloses(server.ctx, Buffer.from(closes), { preview: false });
  const terms = { cap: '0.04', floor: '-0.02', participations: ['1'], lateReason: '시험' };
  await announceTerms(server.ctx, { startsFrom: '2025-01-01', startsTo: '2027-12-31', ...terms });
});
afterEach(() => server.setToday(TODAY));

test('§5.가.(5) a partner cannot choose for a year whose result is known, and an admin can record the paper', async () => {
  const contract = await issue(server, INDEXED, '2025-01-10', partner);
  const late = ['2025-01-20', { chooseIndex: { linked: false } }] as const;
  expect((await post(partner, contract, ...late)).violations).toMatchObject([
    { code: 'DEADLINE', field: 'date', message: expect.stringMatching(/기한.*관리자만/) },
  ]);
  await posted(partner, contract, '2026-03-20', late[1]);
  await posted(server.admin, contract, ...late);
});

test('a choice cannot be taken back once its deadline has passed', async () => {
  server.setToday('2025-01-20');
  const contract = await issue(server, INDEXED, '2025-01-10', partner);
  const choice = await posted(partner, contract, '2025-01-20', { chooseIndex: { linked: false } });
  server.setToday(TODAY);
  expect(codesOf(await reverse(partner, choice))).toEqual(['DEADLINE']);
  expect(codesOf(await reverse(server.admin, choice))).toEqual([]);
});

test.each([{ withdrawApplication: {} }, { cancelForDefect: true }])(
  '%j counts from its arrival',
  async (action) => {
    const contract = await issue(server, SINGLE, '2025-12-01', partner);
    expect(codesOf(await post(partner, contract, '2025-12-10', action))).toEqual(['DEADLINE']);
  },
);

test('a partner reports cash late, but not across a lapse, and cannot backdate a 부활', async () => {
  const contract = await issue(server, MONTHLY, '2026-01-09', partner);
  await posted(partner, contract, '2026-02-09', PREMIUM);
  server.setToday('2026-03-10');
  await posted(server.admin, contract, '2026-03-10', { noticeArrears: {} });
  server.setToday(TODAY);
  expect(codesOf(await post(partner, contract, '2026-03-20', PREMIUM))).toEqual(['DEADLINE']);
  expect(codesOf(await post(partner, contract, '2026-03-27', { reinstate: true }))).toEqual(['DEADLINE']);
  await posted(partner, contract, '2026-03-20', { claimDeath: {} });
});

test('a top-up or repayment cannot be dated before a change of rate', async () => {
  await publishRates(server, { '2026-02': '2.6%', '2026-03': '2.4%' });
  const contract = await issue(server, SINGLE, '2026-01-09', partner);
  const topUp = { topUp: { amount: '1000000' } };
  expect(codesOf(await post(partner, contract, '2026-02-02', topUp))).toEqual(['DEADLINE']);
  await posted(partner, contract, '2026-03-20', topUp);
  await posted(server.admin, contract, '2026-01-12', { borrow: { amount: '1000000' } });
  const repay = { repay: { amount: '500000' } };
  expect(codesOf(await post(partner, contract, '2026-02-02', repay))).toEqual(['DEADLINE']);
  await posted(partner, contract, '2026-03-20', repay);
});

test('a partner reverses only its own entries, and no surrender of an earlier day', async () => {
  const contract = await issue(server, SINGLE, '2026-01-09', partner);
  const [first] = await ledgerOf(partner, contract, 'id');
  await expect(reverse(partner, first)).rejects.toThrow('직접 입력한 거래만');
  const slip = await posted(partner, contract, TODAY, { surrender: true });
  expect(codesOf(await reverse(partner, slip))).toEqual([]);
  const surrender = await posted(partner, contract, TODAY, { surrender: true });
  server.setToday('2026-04-20');
  expect(codesOf(await reverse(partner, surrender))).toEqual(['DEADLINE']);
});
