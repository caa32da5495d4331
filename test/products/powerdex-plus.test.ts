import { MarketDataMissing } from '../../server/engine/model/market';
import { Contract, expectWithinAWon, item } from '../engine/contract';
import {
  basisWith,
  expectAgeEdges,
  expectAmountEdges,
  freeBasis,
  quote,
  refusals,
  scenario,
  TERMS,
} from '../engine/support';

const terms = TERMS.powerdex;
const monthly = (options = {}, changes = {}) => new Contract({ ...terms, ...changes }, options);
const free = { on: freeBasis('powerdex-plus/single'), declaredRate: '0.03' };
const single = (options = {}, changes = {}) =>
  new Contract({ ...TERMS.powerdexSingle, ...changes }, { ...free, ...options }).payOnTime();
/** The single premium on monthiversary 1, after a month at 3%. */
const OPENING = 20_000_000 * 1.03 ** (1 / 12);
const INDEX_LINE = '주가지수연동이자';

// Term, pay, index years, years after extension.
const TABLE = [
  [7, 3, 2, 3],
  [7, 5, 2, 5],
  [10, 3, 3],
  [10, 5, 5],
  [10, 7, 5, 7],
  [10, 10, 5, 9],
  [12, 3, 3],
  [12, 5, 5],
  [12, 7, 7],
  [12, 10, 7, 10],
  [12, 12, 7, 10],
].map(([termYears, paymentYears, indexYears, extendedYears]) => ({
  termYears,
  paymentYears,
  indexYears,
  extendedYears,
}));

describe.each(TABLE)('term $termYears, pay $paymentYears', ({ indexYears, extendedYears, ...periods }) => {
  test('§2 issue ages', () => {
    expectAgeEdges({ ...terms, ...periods }, periods.termYears === 7 && periods.paymentYears === 3 ? 55 : 60);
    expectAgeEdges({ ...terms, ...periods, sex: 'FEMALE' }, 60);
  });

  test('§4.가.(2)(가) premium limits', () => {
    expectAmountEdges({ ...terms, ...periods }, periods.paymentYears === 3 ? 500_000 : 200_000, 10_000_000);
  });

  test('§5.가.(1), (2) the index period and its extension', () => {
    const contract = monthly({ indexRate: '0.1' }, periods).payOnTime();
    expect(contract.on('2026-03-10').index.periodEnds).toBe(`${2026 + indexYears}-04-09`);
    const asked = `${2026 + indexYears}-02-10`;
    if (!extendedYears) return expect(contract.refusal(asked, 'extendIndexPeriod')).toBe('NOT_OFFERED');
    contract.post(asked, 'extendIndexPeriod');
    expect(contract.on(asked).index.periodEnds).toBe(`${2026 + extendedYears}-04-09`);
  });
});

test('§2, §4.나 거치형: ages 15 to 60, 1,000만원 or more, no top-ups', () => {
  for (const sex of ['MALE', 'FEMALE']) expectAgeEdges({ ...TERMS.powerdexSingle, sex }, 60);
  expectAmountEdges(TERMS.powerdexSingle, 10_000_000);
  expect(single().refusal('2032-01-01', 'topUp', { amount: '1' })).toBe('TOP_UP_PERIOD');
  expect(refusals({ ...terms, termYears: 7 })).toEqual(['PERIOD']);
});

test('§4.가 top-ups run from the end of the index period to three years before maturity; withdrawals restore nothing', () => {
  const contract = monthly().payOnTime();
  const refusal = (date) => contract.refusal(date, 'topUp', { amount: '1' });
  expect(['2031-04-09', '2031-04-10', '2033-03-09', '2033-03-10'].map(refusal)).toEqual([
    'TOP_UP_PERIOD 4.가.(1)(나)',
    undefined,
    undefined,
    'TOP_UP_PERIOD 4.가.(1)(나)',
  ]);
  contract.post('2031-04-10', 'withdraw', { amount: '1000000' });
  expect(contract.allowance('2031-04-10', 'topUp').max).toBe(String(62 * 2_000_000));
});

test('§5.가.(2) an extension is asked for in its window, with the 환급률 reached', () => {
  const refusal = (date) => single().refusal(date, 'extendIndexPeriod');
  expect(['2031-02-09', '2031-02-10', '2031-02-28', '2031-03-04'].map(refusal)).toEqual([
    'DEADLINE 5.가.(2)',
    undefined,
    undefined,
    'DEADLINE 5.가.(2)',
  ]);
  const poor = monthly({}, { termYears: 7, paymentYears: 5 }).payOnTime();
  expect(poor.refusal('2028-02-10', 'extendIndexPeriod')).toBe('NOT_OFFERED 5.가.(2)');
});

test('§5.가.(3) the first evaluation year starts from the day after the contract to monthiversary 1', () => {
  const check = (indexStartDate) => refusals({ ...terms, indexStartDate });
  expect(['2026-03-10', '2026-03-11', '2026-04-10', '2026-04-11'].map(check)).toEqual([
    ['PERIOD'],
    [],
    [],
    ['PERIOD'],
  ]);
});

test('§5.가.(4), (5) the 공시이율 can be chosen until five business days before, and the choice carries on', () => {
  const contract = single({ indexRate: '0.1' });
  expect(contract.refusal('2027-04-06', 'chooseIndex', { linked: false })).toBe('DEADLINE 5.가.(5)');
  contract.post('2027-04-05', 'chooseIndex', { linked: false });
  expect(contract.lines(INDEX_LINE, '2026-03-10', '2030-01-01')).toHaveLength(1);
  expectWithinAWon(contract.value('2029-04-10'), contract.value('2027-04-10') * 1.03 ** 2);
});

test('§5.가.(6) a suspended year earns the 공시이율 and cannot be chosen', () => {
  const contract = single({
    indexRate: '0.1',
    market: { isIndexSuspended: (start) => start === '2027-04-10' },
  });
  expect(contract.refusal('2027-01-04', 'chooseIndex', { linked: true })).toBe('NOT_OFFERED 5.가.(6)');
  expect(
    ['2027-04-10', '2028-04-10', '2029-04-10'].map((day) => contract.lines(INDEX_LINE, day).length),
  ).toEqual([1, 0, 1]);
});

test('§5.다.(1)(나) the chosen participation rate is used', () => {
  const contract = single({
    market: { indexRate: (_start, option) => ['0.05', '0.08'][option], participations: () => ['0.5', '0.8'] },
  });
  contract.post('2026-03-10', 'chooseIndex', { linked: true, participationOption: 1 });
  expectWithinAWon(contract.lines(INDEX_LINE, '2027-04-10')[0], 1_600_000 - OPENING * 0.015);
});

test('§5.다.(2) the notional counts premiums due and paid, less one', () => {
  const interest = (contract) => contract.lines(INDEX_LINE, '2027-04-10')[0];
  const onTime = (indexRate) => interest(monthly({ indexRate }).payOnTime(14));
  expect(onTime('0.06') - onTime('0.05')).toBe(120_000);
  const behind = (indexRate) => interest(monthly({ indexRate }).payOnTime(11));
  expect(behind('0.06') - behind('0.05')).toBe(100_000);
});

test('§5.다.(3), (4) a surrender gets the index interest only once the evaluation year has ended', () => {
  const contract = single({ indexRate: '0.1' }, { indexStartDate: '2026-04-01' });
  const extra = (date) => item(contract.decide(date, 'surrender').receipt, INDEX_LINE);
  expect(extra('2027-03-31')).toBe(0);
  const fixedInterest = OPENING * (1.015 ** ((11 + 22 / 31) / 12) - 1);
  expectWithinAWon(extra('2027-04-01'), 2_000_000 - fixedInterest);
  expect(item(contract.decide('2027-04-01', 'claimDeath').receipt, INDEX_LINE)).toBe(extra('2027-04-01'));
});

test('§5.다.(4) a lapse after the evaluation year has ended keeps its interest', () => {
  const contract = monthly({ indexRate: '0.1' }, { indexStartDate: '2026-03-15' }).payOnTime(12);
  contract.notify('2027-03-11');
  expect(item(contract.post('2027-06-01', 'surrender'), INDEX_LINE)).toBeGreaterThan(1_000_000);
});

test('a missing index result is a refusal, never zero', () => {
  const indexRate = () => {
    throw new MarketDataMissing('종가가 없습니다.');
  };
  const contract = single({ market: { indexRate } });
  expect(contract.refusal('2027-04-09', 'borrow', { amount: '1' })).toBeUndefined();
  expect(contract.refusal('2027-04-10', 'borrow', { amount: '1' })).toBe('MARKET_DATA_MISSING');
  expect(() => contract.on('2027-04-10')).toThrow(MarketDataMissing);
});

test('§6 the index-period rate is fixed for a year at a time, and the general rate follows it', () => {
  const indexPeriodDeclared = [
    { from: '2026-02-16', rate: '0.04' },
    { from: '2026-03-16', rate: '0.09' },
    { from: '2027-03-16', rate: '0.05' },
    { from: '2027-04-16', rate: '0.001' },
  ];
  const contract = single({
    market: { indexPeriodDeclared, declared: [{ from: '2026-01-01', rate: '0.001' }] },
  });
  contract.post('2026-03-10', 'chooseIndex', { linked: false });
  // 13 months at 4%, 12 at 5%, then the guarantees: 2.5% to month 60, 2.0% in month 61, and 1.5% after.
  const expected = 20_000_000 * 1.04 ** (13 / 12) * 1.05 * 1.025 ** (35 / 12) * 1.02 ** (1 / 12) * 1.015;
  expect(contract.value('2032-04-10')).toBe(Math.floor(expected));
});

describe('§7 reinstatement', () => {
  const lapsed = () => {
    const contract = monthly({ indexRate: '0.1' }).payOnTime(6);
    contract.notify('2026-09-14');
    return contract;
  };

  test('§7.가 is open for two years', () => {
    expect(lapsed().allowance('2026-10-01', 'reinstate').until).toBe('2028-09-29');
  });

  test('§7.다 before the next payment day keeps the index interest', () => {
    const contract = lapsed();
    contract.post('2027-04-09', 'reinstate');
    expect(contract.lines(INDEX_LINE, '2027-04-10')).toHaveLength(1);
  });

  test('§7.나 after it forfeits that interest and the next, and earns the 공시이율', () => {
    const contract = lapsed();
    contract.post('2027-04-10', 'reinstate');
    expect(contract.lines(INDEX_LINE, '2026-03-10', '2028-04-10')).toEqual([]);
    expect(contract.on('2027-04-10').index.linked).toBe(false);
  });
});

test('§8 감액 waits for the end of the index period and keeps to the premium limits', () => {
  const contract = monthly().payOnTime();
  expect(contract.refusal('2031-04-09', 'reduce', { amount: '500000' })).toBe('REDUCTION 8.라');
  expect(contract.allowance('2031-04-10', 'reduce')).toMatchObject({ min: '200000', max: '999999' });
});

test('§9.가 within the index period: twice a year, from index interest alone, with no fee', () => {
  const contract = single({ indexRate: '0.1' });
  expect(contract.refusal('2027-04-09', 'withdraw', { amount: '100000' })).toBe('WITHDRAWAL_LIMIT 9.가');
  expect(contract.allowance('2028-01-01', 'withdraw').max).toBe('1690000');
  for (const amount of ['100000', '100000']) contract.post('2028-01-01', 'withdraw', { amount });
  expect(contract.refusal('2028-01-01', 'withdraw', { amount: '100000' })).toBe('WITHDRAWAL_COUNT 9.가');
  expect(contract.allowance('2028-03-10', 'withdraw').max).toBe('1490000');
});

test('§9.나, §9.다 after it: half the surrender value, a fee from the fifth, and no more than was paid', () => {
  const contract = single();
  expect(contract.allowance('2031-04-10', 'withdraw').max).toBe(
    String(Math.floor(contract.value('2031-04-10') / 20_000) * 10_000),
  );
  for (let count = 0; count < 12; count += 1) contract.post('2031-04-10', 'withdraw', { amount: '100000' });
  expect(contract.lines('수수료', '2031-04-10')).toEqual(Array(8).fill(-200));
  expect(contract.refusal('2031-04-10', 'withdraw', { amount: '100000' })).toBe('WITHDRAWAL_COUNT 9.나.(1)');
  expect(single({ indexRate: '0.5' }).allowance('2031-04-10', 'withdraw')).toMatchObject({
    max: '20000000',
    clause: '9.다',
  });
});

test('§11.가 보험가입금액 counts ten years at most', () => {
  expect(quote({ ...terms, termYears: 12, paymentYears: 12 }).quote.sumInsured).toBe('120000000');
});

test('§11.나, §11.다 연체이자 at the 공시이율, loans at 1.5% above it', () => {
  const late = monthly({ declaredRate: '0.03' }).payOnTime(1);
  late.lapse('2026-04-11');
  // Two months and one at 3% on the discounted premium of 992,500.
  expect(item(late.post('2026-06-10', 'reinstate'), '연체이자')).toBe(4962 + 2481);
  const contract = single();
  contract.post('2026-03-10', 'borrow', { amount: '1000000' });
  expect(contract.on('2027-03-10').loanBalance).toBe('1045000');
});

test.each([
  [500_000, 0],
  [500_100, 1],
  [1_000_000, 7_500],
  [1_500_000, 17_500],
  [2_000_000, 27_500],
  [3_000_000, 52_500],
  [10_000_000, 262_500],
])('§11.라 a premium of %i is discounted by %i', (premium, discount) => {
  expect(quote({ ...terms, basePremium: String(premium) }).quote).toMatchObject({
    discount: String(discount),
    premiumPayable: String(premium - discount),
  });
});

test('§11.마 converts with no further condition', () => {
  const contract = single();
  contract.post('2026-03-10', 'convert', { rider: 'annuity', form: 'INHERITANCE' });
  expect(contract.on('2026-03-10').benefitsDue).toBe(String(Math.floor((19_900_000 * 0.03) / 1.03)));
});

test('§11.아 the standard scenarios show an index rate of 0%', () => {
  const { illustrations, notices } = quote(terms, { indexRate: '0.05' }).quote;
  expect(illustrations.map(({ indexRate }) => indexRate)).toEqual(['0', '0', '0', '0.05']);
  expect(notices.map(({ clause }) => clause)).toContain('11.아');
});

describe('§11.카 the maturity guarantee, under heavy charges', () => {
  const heavy = {
    on: basisWith('powerdex-plus/monthly', {
      charges: [{ kind: 'acquisition', phase: 'paying', rate: '0.3' }],
    }),
  };

  test('raises the accounts to the premiums before discount, on the last day only', () => {
    const contract = monthly(heavy).payOnTime();
    expect(contract.value('2036-03-09')).toBeLessThan(70_000_000);
    expect(contract.on('2036-03-10')).toMatchObject({ accountValue: '84000000', premiumsPaid: '83370000' });
  });

  test('falls in proportion with a withdrawal and with a 감액', () => {
    const contract = monthly(heavy).payOnTime();
    const before = contract.value('2034-01-01');
    contract.post('2034-01-01', 'withdraw', { amount: '10000000' });
    const afterWithdrawal = (84_000_000 * (before - 10_000_000)) / before;
    expectWithinAWon(contract.value('2036-03-10'), afterWithdrawal);
    contract.post('2035-01-01', 'reduce', { amount: '250000' });
    expectWithinAWon(contract.value('2036-03-10'), afterWithdrawal / 4);
  });
});

test('worked example', () => {
  const row = scenario(TERMS.powerdexSingle, 'INDEX_ASSUMED', {
    basis: free.on,
    rates: { indexPeriodDeclared: '0.03' },
    indexRate: '0.06',
  });
  expect(single({ indexRate: '0.06' }).lines(INDEX_LINE, '2027-04-10')).toEqual([899_260]);
  expect(row.rowAt(13).accountValue).toBe(String(Math.floor(OPENING * 1.015) + 899_260));
});
