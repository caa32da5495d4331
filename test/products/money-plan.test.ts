import { Contract, item } from '../engine/contract';
import {
  expectAgeEdges,
  expectAmountEdges,
  freeBasis,
  quote,
  refusals,
  scenario,
  TERMS,
} from '../engine/support';

const terms = TERMS.moneyPlan;
const free = freeBasis('money-plan/monthly');
const contractOn = (options = {}) => new Contract(terms, options);

/** 500,000 at the start of each of `months` months. */
function accumulated(rate, months) {
  const growth = (1 + rate) ** (1 / 12);
  return Math.floor((500_000 * growth * (growth ** months - 1)) / (growth - 1));
}

const PERIODS = [
  [7, 3],
  [7, 5],
  [7, 7],
  [10, 3],
  [10, 5],
  [10, 7],
  [10, 10],
];

test.each(PERIODS)('§2, §3 term %i, pay %i: 만15세 to 70 less the term', (termYears, paymentYears) => {
  for (const sex of ['MALE', 'FEMALE'])
    expectAgeEdges({ ...terms, termYears, paymentYears, sex }, 70 - termYears);
});

test('§2 offers no other period', () => {
  expect(refusals({ ...terms, termYears: 7, paymentYears: 10 })).toEqual(['PERIOD']);
});

test('§5 the premium is 40만 to 100만원 for each 구좌', () => {
  expectAmountEdges(terms, 400_000, 1_000_000);
  expectAmountEdges({ ...terms, units: 3 }, 1_200_000, 3_000_000);
});

test('§5 top-ups are twelve premiums in each policy year, after the pay period too', () => {
  const contract = contractOn().payOnTime();
  contract.post('2026-03-10', 'topUp', { amount: '6000000' });
  expect(contract.refusal('2027-03-09', 'topUp', { amount: '1' })).toBe('TOP_UP_LIMIT 5');
  expect(contract.allowance('2027-03-10', 'topUp').max).toBe('6000000');
  expect(contract.allowance('2036-03-09', 'topUp').max).toBe('6000000');
});

test('§7 보험가입금액', () => {
  expect(quote(terms).quote.sumInsured).toBe('30000000');
});

test('§8.⑥ the guarantee is 3.0%, and the quote says why its scenarios coincide', () => {
  expect(scenario(terms, 'CURRENT', { basis: free }).rowAt(48).accountValue).toBe(
    String(accumulated(0.03, 48)),
  );
  const notices = (declared) => quote(terms, { rates: { declared } }).quote.notices.map(({ code }) => code);
  expect(notices('0.03')).toContain('SCENARIOS_COINCIDE');
  expect(notices('0.031')).not.toContain('SCENARIOS_COINCIDE');
});

test.each([
  [11, 0.03],
  [12, 0.04],
  [23, 0.04],
  [24, 0.045],
  [35, 0.045],
  [36, 0.05],
])('§8.⑧ at 5%, a surrender after %i months earns %f from day one', (months, rate) => {
  const row = scenario(terms, 'CURRENT', { basis: free, rates: { declared: '0.05' } }).rowAt(months);
  expect([row.surrenderValue, row.accountValue]).toEqual(
    [accumulated(rate, months), accumulated(0.05, months)].map(String),
  );
});

describe('§10 riders', () => {
  const riders = ['term', 'accidental-death', 'accidental-injury', 'hospital', 'cancer'].map((code) => ({
    code,
    sumInsured: '10000000',
  }));

  test('are added to the premium but to no account or 환급률', () => {
    const [plain, covered] = [quote(terms).quote, quote({ ...terms, riders }).quote];
    // 1,000만원 × 0.03% × 10 years × 1.3, over 60 premiums.
    expect(covered.riders[1].premium).toBe('650');
    expect(covered.premiumPayable - 500_000).toBe(
      covered.riders.reduce((total, { premium }) => total + Number(premium), 0),
    );
    expect(covered.illustrations[0].rowAt(60)).toEqual(plain.illustrations[0].rowAt(60));
  });

  test('pay on the deaths that they cover', () => {
    const contract = new Contract({ ...terms, riders }).payOnTime(1);
    const paid = (accidental) => contract.decide('2026-03-20', 'claimDeath', { accidental }).receipt.paidOut;
    const main = Number(contract.on('2026-03-20').deathBenefit);
    expect([paid(false) - main, paid(true) - main]).toEqual([10_000_000, 20_000_000]);
  });

  test('an unknown, repeated or oversized one is refused', () => {
    for (const wrong of [
      [{ code: 'dental', sumInsured: '10000000' }],
      [riders[0], riders[0]],
      [{ code: 'term', sumInsured: '0' }],
    ]) {
      expect(refusals({ ...terms, riders: wrong })).toEqual(['RIDER']);
    }
  });
});

describe('§11.가 중도인출', () => {
  test('opens on the first anniversary and costs 0.5%', () => {
    const contract = contractOn().payOnTime(24);
    expect(contract.refusal('2027-03-09', 'withdraw', { amount: '1000' })).toBe('WITHDRAWAL_PERIOD 11.가');
    contract.post('2027-03-10', 'withdraw', { amount: '1000001' });
    expect(contract.lines('수수료', '2027-03-10')).toEqual([-5000]);
  });

  test('only reason ⑥ is held to 25% and four a year', () => {
    const contract = contractOn().payOnTime(48);
    const quarter = Math.floor(contract.on('2030-01-01').surrenderValue / 4);
    const over = { amount: String(quarter + 1) };
    expect(contract.refusal('2030-01-01', 'withdraw', over)).toBe('WITHDRAWAL_LIMIT 11.가.⑥');
    contract.post('2030-01-01', 'withdraw', { ...over, reason: 'RETIREMENT' });
    for (let count = 0; count < 4; count += 1) contract.post('2030-01-01', 'withdraw', { amount: '1' });
    expect(contract.refusal('2030-01-01', 'withdraw', { amount: '1' })).toBe('WITHDRAWAL_COUNT 11.가.⑥');
    expect(
      contract.refusal('2030-01-01', 'withdraw', { amount: '1', reason: 'INCOME_DROP' }),
    ).toBeUndefined();
  });

  test('leaves enough for the charges to come', () => {
    const contract = contractOn().payOnTime();
    const whole = {
      amount: String(Math.floor(contract.value('2035-03-10') / 1.005)),
      reason: 'LONG_TREATMENT',
    };
    expect(contract.refusal('2035-03-10', 'withdraw', whole)).toBe('WITHDRAWAL_LIMIT 11.가');
  });
});

test('§11.나 연체이자 and loans are at the 공시이율, not the guarantee', () => {
  const lapsed = contractOn().payOnTime(1);
  lapsed.lapse('2026-04-11');
  // Two months and one at 2.25%.
  expect(item(lapsed.post('2026-06-10', 'reinstate'), '연체이자')).toBe(1875 + 937);
  const contract = contractOn().payOnTime();
  contract.post('2028-03-10', 'borrow', { amount: '1000000' });
  expect(contract.on('2029-03-10').loanBalance).toBe('1037500');
});

test('§11.다 twelve months may be paid at once, the current one included', () => {
  const contract = contractOn();
  expect(contract.refusal('2026-03-10', 'payPremium', { months: 13 })).toBe('PREMIUM_LIMIT 11.다');
  contract.post('2026-03-10', 'payPremium', { months: 12 });
  expect(contract.lines('선납보험료 이자', '2026-09-10')).toEqual([Math.floor(500_000 * (1.03 ** 0.5 - 1))]);
});

test('loans and reinstatement follow the standard terms, and 감액 is not offered', () => {
  const contract = contractOn().payOnTime(12);
  expect(contract.refusal('2027-01-01', 'borrow', { amount: '100000' })).toBeUndefined();
  expect(contract.refusal('2027-01-01', 'reduce', { amount: '400000' })).toBe('NOT_OFFERED');
  contract.notify('2027-03-11');
  expect(contract.allowance('2027-05-01', 'reinstate').until).toBe('2030-03-26');
});

test('worked example', () => {
  const risk = Math.floor((2_500_000 * 0.00123 * 0.85) / 12);
  const value = Math.floor((500_000 - 13_150 - 13_650 - risk) * 1.03 ** (1 / 12));
  expect([risk, value, value - (420_000 * 59) / 60]).toEqual([217, 474_149, 61_149]);
  expect(scenario(terms, 'CURRENT').rowAt(1)).toMatchObject({
    accountValue: '474149',
    surrenderValue: '61149',
  });
});
