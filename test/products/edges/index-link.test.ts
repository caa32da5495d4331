import { indexHistory } from '../../../server/engine/ledger/index-history';
import { MarketDataMissing } from '../../../server/engine/model/market';
import { indexRateWording } from '../../../server/servicing/notices/wording';
import { Contract } from '../../engine/contract';
import { TERMS } from '../../engine/support';

const LINE = '주가지수연동이자';
/** Its evaluation years end on 2 April, a week before their payment days. */
const EARLY = { indexStartDate: '2026-04-03' };
const early = (terms, options = {}) => new Contract({ ...terms, ...EARLY }, { indexRate: '0.1', ...options });

test('§5.가.(3) every evaluation year counts from the first, leap year or not', () => {
  const starts = [];
  const indexRate = (start) => (starts.push(start), '0');
  const terms = { ...TERMS.powerdexSingle, contractDate: '2023-01-31' };
  new Contract(terms, { market: { indexRate } }).payOnTime().on('2026-03-01');
  expect(starts).toEqual(['2023-02-28', '2024-02-28', '2025-02-28']);
});

test('§5.가.(5), §7.다 a 부활 after year 2 began keeps year 1 and loses year 2', () => {
  const contract = early(TERMS.powerdex).payOnTime(11);
  contract.lapse('2027-02-10');
  contract.post('2027-04-06', 'reinstate');
  contract.entries.push(...early(TERMS.powerdex).payOnTime(26).entries.slice(13));
  expect(contract.lines(LINE, '2027-04-10')).toHaveLength(1);
  expect(contract.on('2027-04-10').index.linked).toBe(false);
  expect(contract.lines(LINE, '2028-04-10')).toEqual([]);
  expect(indexHistory(contract.policy, contract.entries, '2028-04-10')).toMatchObject([
    { linked: true, lostToLapse: false },
    { linked: false, lostToLapse: true },
  ]);
});

test('§5.다.(5), §7.나 a year whose payment day passed in a lapse did not apply', () => {
  const contract = early(TERMS.powerdex).payOnTime(11);
  contract.lapse('2027-02-10');
  contract.post('2027-05-03', 'reinstate');
  expect(indexHistory(contract.policy, contract.entries, '2027-05-03')).toMatchObject([
    { linked: false, lostToLapse: true, rate: '0.1' },
  ]);
  const { paragraphs } = indexRateWording(
    contract.policy,
    indexHistory(contract.policy, contract.entries, '2027-05-03'),
  );
  expect(paragraphs[1]).toContain('실효되어 주가지수연동이율을 적용하지 않았고');
});

test.each([
  ['②', '2026-04-03', '2027-04-02', 12],
  ['②', '2026-04-03', '2027-04-03', 11],
  ['③', '2026-03-16', '2027-03-31', 12],
  ['③', '2026-03-16', '2027-04-01', 11],
])(
  '§5.다.(2)(가)%s from %s, premium 13 paid on %s makes a notional of %i',
  (_, indexStartDate, paidOn, count) => {
    const interestAt = (indexRate) => {
      const contract = new Contract({ ...TERMS.powerdex, indexStartDate }, { indexRate }).payOnTime(12);
      contract.post(paidOn, 'payPremium', { months: 1 });
      return contract.lines(LINE, '2027-04-10')[0];
    };
    expect(interestAt('0.11') - interestAt('0.1')).toBe(count * 10_000);
  },
);

describe('§5.다.(4) between the end of a year and its payment day', () => {
  test('a valuation shows what would be paid', () => {
    const contract = early(TERMS.powerdexSingle).payOnTime();
    expect(contract.on('2027-04-02').index.earnedInterest).toBe('0');
    const shown = contract.on('2027-04-03');
    expect(Number(shown.index.earnedInterest)).toBeGreaterThan(1_700_000);
    expect(contract.decide('2027-04-03', 'surrender').receipt.paidOut).toBe(shown.surrenderValue);
    expect(contract.decide('2027-04-03', 'claimDeath').receipt.paidOut).toBe(shown.deathBenefit);
    expect(contract.allowance('2027-04-03', 'convert').max).toBe(shown.surrenderValue);
  });

  test('a lacking close is told, and holds up the payout alone', () => {
    const indexRate = () => {
      throw new MarketDataMissing('종가가 없습니다.');
    };
    const contract = early(TERMS.powerdex, { market: { indexRate } }).payOnTime(12);
    contract.post('2027-04-05', 'payPremium', { months: 1 });
    expect(contract.on('2027-04-05').index.earnedInterest).toBeUndefined();
    expect(contract.refusal('2027-04-05', 'surrender')).toBe('MARKET_DATA_MISSING');
  });
});

test('§5.다.(1)(나)② only an announced 참여율 can be chosen, and the allowance lists them', () => {
  const contract = early(TERMS.powerdexSingle, {
    market: { participations: () => ['1', '0.8'] },
  }).payOnTime();
  expect(contract.allowance('2027-03-02', 'chooseIndex').options).toEqual([
    { code: '0', name: '참여율 100%' },
    { code: '1', name: '참여율 80%' },
  ]);
  const choose = (participationOption) =>
    contract.refusal('2027-03-02', 'chooseIndex', { linked: true, participationOption });
  expect([-1, 1, 2].map(choose)).toEqual([
    'INVALID_INPUT 5.다.(1)(나)②',
    undefined,
    'INVALID_INPUT 5.다.(1)(나)②',
  ]);
});

test('§5.가.(4) year 1 is chosen with the application, however soon it starts', () => {
  const terms = { ...TERMS.powerdexSingle, indexStartDate: '2026-03-12' };
  const applied = new Contract(
    { ...terms, indexChoice: { linked: false } },
    { indexRate: '0.1' },
  ).payOnTime();
  expect(applied.lines(LINE, '2027-04-10')).toEqual([]);
  const posted = new Contract(terms, { indexRate: '0.1' }).payOnTime();
  expect(posted.refusal('2026-03-11', 'chooseIndex', { linked: false })).toBe('DEADLINE 5.가.(5)');
  posted.post('2026-03-10', 'chooseIndex', { linked: false });
  expect(posted.on('2027-04-10')).toEqual(applied.on('2027-04-10'));
});
