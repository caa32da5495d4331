import { closeFor } from '../../../server/engine/index-rate';
import { loadIndexData } from '../../../server/pricing/market/index-data';
import { marketFor } from '../../../server/pricing/rates/service';
import { PRODUCTS } from '../../../server/products';
import { type Json, useServer } from '../../support';
import { upload } from './support';

const server = useServer({ today: '2028-03-02' });

const DECLARE = `mutation ($date: LocalDate!, $name: String!) {
  result: declareHoliday(date: $date, name: $name) { violations { code field } } }`;
const REMOVE = `mutation ($date: LocalDate!, $reason: String!) {
  result: removeHoliday(date: $date, reason: $reason) { violations { code field } } }`;
const declare = async (date: string, name = '가상 임시공휴일') =>
  (await server.admin.query(DECLARE, { date, name })).result.violations;
const remove = async (date: string, reason = '착오') =>
  (await server.admin.query(REMOVE, { date, reason })).result.violations;
const markets = () => Promise.all(PRODUCTS.map(({ code }) => marketFor(server.ctx, code)));

beforeAll(() => upload(server.admin, 'importIndexCloses', 'date,close\n2028-02-14,100'));

it('reaches every product, closes the market, and is taken back for a reason', async () => {
  const lastClose = async () => closeFor((await loadIndexData(server.ctx)).history, '2028-02-15').date;
  const before = await markets();
  expect(await declare('2028-02-15')).toEqual([]);
  for (const [at, { market, stamp }] of (await markets()).entries()) {
    expect([...market.holidays]).toEqual(['2028-02-15']);
    expect(stamp).not.toBe(before[at]?.stamp);
  }
  expect(await lastClose()).toBe('2028-02-14');
  const { holidays } = await server.agent.query('{ holidays(year: 2028) { date name isDeclared } }');
  expect(holidays.slice(3, 5)).toEqual([
    { date: '2028-01-28', name: '설날', isDeclared: false },
    { date: '2028-02-15', name: '가상 임시공휴일', isDeclared: true },
  ]);

  expect(await declare('2028-02-15')).toEqual([{ code: 'CONFLICT', field: 'date' }]);
  expect(await remove('2028-02-15', ' ')).toMatchObject([{ field: 'reason' }]);
  expect(await remove('2028-02-15')).toEqual([]);
  await expect(lastClose()).rejects.toThrow('종가가 없습니다');
  const { auditEntries } = await server.admin.query('{ auditEntries(first: 2) { nodes { summary } } }');
  expect(auditEntries.nodes.map(({ summary }: Json) => summary)).toEqual([
    '2028-02-15 임시공휴일 등록 취소',
    '2028-02-15 임시공휴일 등록',
  ]);
});

it('brings the deadline of an announcement forward', async () => {
  await declare('2028-03-10');
  const { announceIndexTerms } = await server.admin.query(`mutation {
    announceIndexTerms(input: {
      startsFrom: "2028-03-16", startsTo: "2028-03-31", cap: "0.03", floor: "-0.03", participations: ["1"]
    }) { violations { message } }
  }`);
  expect(announceIndexTerms.violations).toEqual([{ message: expect.stringContaining('2028-02-29까지') }]);
});

it.each([
  ['2028-01-27', '설날', 'CONFLICT', 'date'],
  ['2028-02-12', '토요일', 'CONFLICT', 'date'],
  ['2028-02-14', '종가가 있는 날', 'CONFLICT', 'date'],
  ['2028-02-16', ' ', 'INVALID_INPUT', 'name'],
])('refuses %s (%s)', async (date, name, code, field) => {
  expect(await declare(date, name)).toEqual([{ code, field }]);
});

it('keeps statutory holidays, and lets only admins change the rest', async () => {
  expect(await remove('2028-01-27')).toEqual([{ code: 'NOT_FOUND', field: 'date' }]);
  for (const client of [server.agent, server.partner]) {
    expect(await client.errorCode(DECLARE, { date: '2028-02-16', name: '휴일' })).toBe('FORBIDDEN');
    expect(await client.errorCode(REMOVE, { date: '2028-03-10', reason: '착오' })).toBe('FORBIDDEN');
  }
});
