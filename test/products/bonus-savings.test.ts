import { Contract, expectWithinAWon, item } from '../engine/contract';
import {
  basis,
  basisWith,
  expectAgeEdges,
  expectAmountEdges,
  freeBasis,
  quote,
  refusals,
  scenario,
  TERMS,
} from '../engine/support';

const monthly = (options = {}) => new Contract(TERMS.savings, options);
const single = (options = {}) => new Contract(TERMS.savingsSingle, options).payOnTime();
const freeSingle = { on: freeBasis('bonus-savings/single'), declaredRate: '0.03' };
const costly = {
  on: basisWith('bonus-savings/single', {
    charges: [{ kind: 'acquisition', to: 1, rate: '0.2' }],
    deathCover: '0',
  }),
};
const step = (from, rate) => ({ from, rate });

test.each([
  ['monthly', 5, 'MALE', 69],
  ['monthly', 5, 'FEMALE', 70],
  ['monthly', 7, 'MALE', 70],
  ['monthly', 7, 'FEMALE', 70],
  ['monthly', 10, 'MALE', 70],
  ['monthly', 10, 'FEMALE', 70],
  ['single', undefined, 'MALE', 80],
  ['single', undefined, 'FEMALE', 80],
])('§2 %s, pay %s, %s: 만15세 to %i', (plan, paymentYears, sex, maxAge) => {
  expectAgeEdges({ ...TERMS.savingsSingle, plan, paymentYears, sex }, maxAge);
});

test('§2 offers no other period', () => {
  expect(refusals({ ...TERMS.savings, paymentYears: 3 })).toEqual(['PERIOD']);
  expect(refusals({ ...TERMS.savings, termYears: 7 })).toEqual(['PERIOD']);
  expect(refusals({ ...TERMS.savingsSingle, paymentYears: 5 })).toEqual(['PERIOD']);
});

test('§5.가 least premiums', () => {
  expectAmountEdges(TERMS.savings, 30_000);
  expectAmountEdges(TERMS.savingsSingle, 5_000_000);
});

test('§5.나 top-ups run from day one to the eve of the ninth anniversary', () => {
  const contract = single();
  expect(contract.refusal('2026-03-10', 'topUp', { amount: '1' })).toBeUndefined();
  expect(contract.refusal('2035-03-09', 'topUp', { amount: '1' })).toBeUndefined();
  expect(contract.refusal('2035-03-10', 'topUp', { amount: '1' })).toBe('TOP_UP_PERIOD 5.나.(2)(가)');
  expect(contract.allowance('2027-01-01', 'topUp').max).toBe('100000000');
});

test('§5.나.(1)(다) the limit is 200% of premiums due or prepaid, less top-ups, plus withdrawals', () => {
  const contract = monthly().payOnTime(3);
  expect(contract.allowance('2026-05-20', 'topUp').max).toBe('1800000');
  contract.post('2026-05-20', 'payPremium', { months: 2 });
  contract.post('2026-05-20', 'topUp', { amount: '1000000' });
  contract.post('2026-05-20', 'withdraw', { amount: '200000' });
  expect(contract.allowance('2026-05-20', 'topUp').max).toBe(String(5 * 600_000 - 1_000_000 + 200_000));
});

test("§5.나.(1)(라) the company's lower limit holds for its year alone", () => {
  const contract = single({
    market: { topUpCuts: [{ year: 2027, multiple: '0.5', treasuryYield: '0.01' }] },
  });
  expect(contract.allowance('2027-12-31', 'topUp')).toMatchObject({
    max: '25000000',
    clause: '5.나.(2)(다)',
  });
  expect(contract.allowance('2028-01-01', 'topUp').max).toBe('100000000');
});

test.each([
  ['0.011', '100000000'],
  ['0.009', '25000000'],
])(
  '§5.나.(1)(라) a cut at a yield of %s leaves %s once the guarantee falls to 1.0%%',
  (treasuryYield, later) => {
    const contract = single({ market: { topUpCuts: [{ year: 2031, multiple: '0.5', treasuryYield }] } });
    expect(contract.allowance('2031-01-09', 'topUp').max).toBe('25000000');
    expect(contract.allowance('2031-12-31', 'topUp').max).toBe(later);
  },
);

describe('§5.나.(1)(가) 월정기 추가납입', () => {
  test('starts, changes and stops from the next calendar month', () => {
    const contract = monthly().payOnTime(12);
    contract.post('2026-04-05', 'setRegularTopUp', { amount: '100000' });
    expect(contract.refusal('2026-04-10', 'payRegularTopUp')).toMatch('NOTHING_DUE');
    expect(contract.post('2026-05-10', 'payRegularTopUp').received).toBe('100000');
    expect(contract.refusal('2026-05-11', 'payRegularTopUp')).toMatch('NOTHING_DUE');
    contract.post('2026-05-31', 'setRegularTopUp', { amount: '150000' });
    contract.post('2026-06-01', 'stopRegularTopUp');
    expect(contract.post('2026-06-10', 'payRegularTopUp').received).toBe('150000');
    expect(contract.refusal('2026-07-10', 'payRegularTopUp')).toMatch('NOTHING_DUE');
  });

  test('comes with the base premium, and a missed month is not claimed', () => {
    const contract = monthly().payOnTime(2);
    contract.post('2026-03-10', 'setRegularTopUp', { amount: '100000' });
    expect(contract.refusal('2026-05-10', 'payRegularTopUp')).toMatch('TOP_UP_PERIOD');
    expect(contract.payOnTime(3).post('2026-05-10', 'payRegularTopUp').received).toBe('100000');
  });

  test('stops by itself at the limit', () => {
    const contract = monthly().payOnTime(12);
    contract.post('2026-03-10', 'setRegularTopUp', { amount: '900000' });
    contract.post('2026-04-10', 'payRegularTopUp');
    contract.post('2026-05-10', 'payRegularTopUp');
    expect(contract.on('2026-06-09').regularTopUp).toBe('900000');
    expect(contract.on('2026-06-10').regularTopUp).toBeUndefined();
  });
});

test('§7 six months may be prepaid, and their interest is credited on the due day', () => {
  const contract = monthly({ declaredRate: '0.03' });
  expect(contract.refusal('2026-03-10', 'payPremium', { months: 8 })).toBe('PREMIUM_LIMIT 7');
  expect(contract.post('2026-03-10', 'payPremium', { months: 7 }).received).toBe('2100000');
  expect(contract.on('2026-03-10')).toMatchObject({
    premiumsPaid: '2100000',
    prepaidBalance: '1800000',
    paidMonths: 7,
  });
  expect(contract.lines('선납보험료 이자', '2026-09-10')).toEqual([Math.floor(300_000 * (1.03 ** 0.5 - 1))]);
  expect(contract.on('2026-09-10').prepaidBalance).toBe('0');
});

test('§8 a lapsed contract can be reinstated for three years, unless it was surrendered', () => {
  const contract = monthly().payOnTime(12);
  expect(contract.notify('2027-03-11')).toBe('2027-03-25');
  expect(contract.on('2027-03-26')).toMatchObject({ status: 'LAPSED', statusSince: '2027-03-26' });
  expect(contract.refusal('2030-03-26', 'reinstate')).toBeUndefined();
  expect(contract.refusal('2030-03-27', 'reinstate')).toBe('DEADLINE 8');
  contract.post('2027-04-01', 'surrender');
  expect(contract.refusal('2027-04-02', 'reinstate')).toBe('CONTRACT_STATUS');
});

test('§9 연체이자 is at the month-weighted 공시이율', () => {
  const declared = [step('2026-01-01', '0.024'), step('2026-05-10', '0.036')];
  const contract = monthly({ market: { declared } }).payOnTime(1);
  contract.lapse('2026-04-11');
  const receipt = contract.post('2026-07-10', 'reinstate');
  // One month at 2.4% and two at 3.6% average 3.2%, for a quarter of a year. Then two months and one at 3.6%.
  expect([item(receipt, '연체이자'), receipt.received]).toEqual([2400 + 1800 + 900, '1205100']);
});

describe('§10.가 중도인출', () => {
  test('twelve a policy year, the first four free', () => {
    const contract = single();
    for (let count = 0; count < 11; count += 1) contract.post('2026-04-01', 'withdraw', { amount: '500000' });
    contract.post('2026-04-01', 'withdraw', { amount: '2000000' });
    expect(contract.lines('수수료', '2026-04-01')).toEqual([...Array(7).fill(-1000), -2000]);
    expect(contract.refusal('2027-03-09', 'withdraw', { amount: '1' })).toBe('WITHDRAWAL_COUNT 10.가.(1)');
    expect(contract.refusal('2027-03-10', 'withdraw', { amount: '100000' })).toBeUndefined();
  });

  test('10만원 or more in steps of 1만원, up to 70% of the surrender value net of loans', () => {
    const contract = single(freeSingle);
    for (const amount of ['90000', '105000']) {
      expect(contract.refusal('2026-03-10', 'withdraw', { amount })).toBe('WITHDRAWAL_UNIT 10.가.(2)');
    }
    contract.post('2026-03-10', 'borrow', { amount: '10000000' });
    expect(contract.allowance('2026-03-10', 'withdraw')).toMatchObject({
      max: '28000000',
      clause: '10.가.(2)',
    });
  });

  test('never more in all than was paid, and never the money for later charges', () => {
    const rich = single({ declaredRate: '0.2' });
    expect(rich.allowance('2035-03-10', 'withdraw')).toMatchObject({ max: '50000000', clause: '10.가.(3)' });
    const drained = single();
    for (let round = 0; round < 2; round += 1) {
      drained.post('2026-04-10', 'withdraw', { amount: drained.allowance('2026-04-10', 'withdraw').max });
    }
    const last = drained.allowance('2026-04-10', 'withdraw');
    drained.post('2026-04-10', 'withdraw', { amount: last.max });
    expect(last.clause).toBe('10.가.(3)');
    expect(drained.value('2036-03-09')).toBeGreaterThan(0);
  });
});

describe('§10.나 생활자금인출', () => {
  test('opens once every premium is paid', () => {
    expect(monthly().payOnTime(59).refusal('2031-02-01', 'startLivingFund', { frequency: 'MONTHLY' })).toBe(
      'WITHDRAWAL_PERIOD 10.나',
    );
  });

  test("pays the period's interest less its charges, which leaves the account level", () => {
    const contract = single();
    contract.post('2027-08-10', 'startLivingFund', { frequency: 'MONTHLY' });
    const [interest] = contract
      .lines('이자', '2027-10-10')
      .map((amount) => amount + contract.lines('이자', '2027-09-11', '2027-10-09')[0]);
    const deductions = [
      ...contract.lines('위험보험료', '2027-09-10'),
      ...contract.lines('관리비용', '2027-09-10'),
    ];
    expectWithinAWon(-contract.lines('생활자금', '2027-10-10')[0], interest + deductions[0] + deductions[1]);
    expectWithinAWon(contract.value('2027-12-10'), contract.value('2027-10-10'));
  });

  test('yearly payments left unclaimed earn interest and join the maturity benefit, with none on that day', () => {
    const contract = single(freeSingle);
    contract.post('2026-03-10', 'startLivingFund', { frequency: 'YEARLY', accumulate: true });
    expect(contract.on('2028-03-10')).toMatchObject({
      accountValue: '50000000',
      unclaimedLivingFund: '3045000',
    });
    expect(contract.on('2036-03-10').withdrawn).toBe(String(9 * 1_500_000));
    expectWithinAWon(contract.on('2036-03-10').benefitsDue, Math.floor(50_000_000 * 1.03 ** 10) + 1_500_000);
    expect(contract.post('2028-03-10', 'claimLivingFund').paidOut).toBe('3045000');
    contract.post('2028-03-10', 'stopLivingFund');
    expect(contract.on('2030-03-10').unclaimedLivingFund).toBe('0');
  });
});

test('§11.나 a new rate applies from its first day', () => {
  const declared = [step('2026-03-01', '0.02'), step('2026-04-01', '0.04')];
  const contract = single({ ...freeSingle, market: { declared } });
  expect(contract.value('2026-04-10')).toBe(Math.floor(50_000_000 * 1.02 ** (22 / 372) * 1.04 ** (9 / 372)));
});

test('§11.바 the guarantee is 1.25% for five years, then 1.0%', () => {
  const contract = single({ ...freeSingle, declaredRate: '0.001' });
  expect(contract.value('2035-03-10')).toBe(Math.floor(50_000_000 * 1.0125 ** 5 * 1.01 ** 4));
});

test('§12 a loan bears the 공시이율 plus the spread and is netted from a surrender and at a lapse', () => {
  const contract = single(freeSingle);
  expect(contract.refusal('2026-03-10', 'borrow', { amount: '40000001' })).toBe('LOAN_LIMIT 12');
  contract.post('2026-03-10', 'borrow', { amount: '10000000' });
  expect(contract.on('2027-03-10').loanBalance).toBe('10450000');
  expect(contract.refusal('2027-03-10', 'repay', { amount: '10450001' })).toBe('LOAN_LIMIT 12');
  contract.post('2027-03-10', 'repay', { amount: '450000' });
  expect(contract.post('2027-03-10', 'surrender').paidOut).toBe('41500000');

  const lapsing = monthly().payOnTime(12);
  lapsing.post('2027-03-01', 'borrow', { amount: '1000000' });
  lapsing.notify('2027-03-11');
  const [before, after] = [lapsing.on('2027-03-25'), lapsing.on('2027-03-26')];
  expect(after.loanBalance).toBe('0');
  expect(Math.abs(before.surrenderValue - before.loanBalance - after.surrenderValue)).toBeLessThan(300);
});

test('§13 a 감액 surrenders that share, and later premiums and the bonus follow the new premium', () => {
  const contract = monthly().payOnTime(24);
  const before = contract.value('2028-03-01');
  expect(contract.refusal('2028-03-01', 'reduce', { amount: '29999' })).toBe('REDUCTION 13');
  expect(contract.refusal('2028-03-01', 'reduce', { amount: '300000' })).toBe('REDUCTION 13');
  expectWithinAWon(contract.post('2028-03-01', 'reduce', { amount: '100000' }).paidOut, (before * 2) / 3);
  expect(contract.on('2028-03-01')).toMatchObject({ premiumPayable: '100000', sumInsured: '18000000' });
  expect(contract.on('2028-03-10').sumInsured).toBe('6000000');
  expect(contract.payOnTime().lines('납입완료보너스', '2031-03-10')).toEqual([69_000]);
});

test('§14 the 납입완료보너스 is 1.15% of all premiums, waits for the last, and accrues on death', () => {
  expect(monthly().payOnTime().lines('납입완료보너스', '2031-03-10')).toEqual([207_000]);
  const late = monthly().payOnTime(59);
  late.post('2031-03-20', 'payPremium', { months: 1 });
  expect([late.lines('납입완료보너스', '2031-03-10'), late.lines('납입완료보너스', '2031-03-20')]).toEqual([
    [],
    [207_000],
  ]);
  const row = scenario(TERMS.savings, 'CURRENT').rowAt(30);
  expect(row.deathBenefit - row.accountValue).toBe(1_500_000 + 103_500);
});

test('§15 the 만기유지보너스 is 3% at maturity, in no earlier surrender value, and accrues on death', () => {
  const contract = single(freeSingle);
  expect(contract.on('2036-03-10')).toMatchObject({
    status: 'MATURED',
    benefitsDue: String(Math.floor(50_000_000 * 1.03 ** 10) + 1_500_000),
  });
  expect(contract.post('2031-03-10', 'claimDeath').paidOut).toBe(
    String(Math.floor(50_000_000 * 1.03 ** 5) + 750_000),
  );
});

test('§16.가 보험가입금액', () => {
  expect([quote(TERMS.savings).quote.sumInsured, quote(TERMS.savingsSingle).quote.sumInsured]).toEqual([
    '18000000',
    '50000000',
  ]);
});

test('§16.나 the death benefit is no less than premiums paid net of withdrawals', () => {
  const contract = single(costly);
  contract.post('2026-04-01', 'withdraw', { amount: '1000000' });
  expect(contract.on('2026-04-01').deathBenefit).toBe('49000000');
});

test('§16.나 a 감액 after a withdrawal lowers what is left of the premiums in proportion', () => {
  const contract = single(costly);
  contract.post('2026-04-01', 'withdraw', { amount: '25000000' });
  contract.post('2026-04-01', 'reduce', { amount: '25000000' });
  expect(contract.on('2026-04-10').deathBenefit).toBe('12500000');
});

describe('§16.다 conversion', () => {
  const life = { rider: 'free-annuity', form: 'LIFE' };

  test('needs the period, a surrender value that covers the premiums, and no loan', () => {
    expect(monthly().payOnTime().refusal('2031-03-09', 'convert', life)).toBe('CONVERSION 16.다.(1)①');
    expect(single().refusal('2028-03-09', 'convert', life)).toBe('CONVERSION 16.다.(1)①');
    expect(single({ declaredRate: '0' }).refusal('2028-03-10', 'convert', life)).toBe(
      'CONVERSION 16.다.(1)②',
    );
    const contract = single();
    contract.post('2028-03-10', 'borrow', { amount: '1' });
    expect(contract.refusal('2028-03-10', 'convert', life)).toBe('CONVERSION 16.다.(1)③');
  });

  test('buys an annuity with the surrender value and cannot be undone by a premium', () => {
    const contract = single(freeSingle);
    contract.post('2028-03-10', 'convert', { rider: 'free-annuity', form: 'CERTAIN', years: 5 });
    const factor = (1 - 1.03 ** -5) / (1 - 1 / 1.03);
    const yearlyAmount = String(Math.floor((53_045_000 * 0.995) / factor));
    expect(contract.on('2028-03-10')).toMatchObject({
      status: 'CONVERTED',
      accountValue: '0',
      benefitsDue: yearlyAmount,
    });
    expect(contract.on('2040-01-01').benefitsDue).toBe(String(5 * yearlyAmount));
    expect(contract.refusal('2028-04-01', 'topUp', { amount: '1' })).toBe('CONTRACT_STATUS');
  });

  test("a life annuity is paid on the better of the contract's and the day's mortality", () => {
    const amountOn = (mortalityFactor) => {
      const current = { ...basis, annuityPayout: { ...basis.annuityPayout, mortalityFactor } };
      const contract = single({ market: { basisOn: () => current } });
      contract.post('2030-03-10', 'convert', life);
      return Number(contract.on('2030-03-10').benefitsDue);
    };
    expect(amountOn('0.1')).toBe(amountOn('0.2'));
    expect(amountOn('0.5')).toBeGreaterThan(amountOn('0.2'));
  });
});

test('§16.사 a quote compares the charges on a base premium and on a top-up', () => {
  const notice = quote(TERMS.savings).quote.notices.find(({ clause }) => clause === '16.사');
  expect(notice.message).toMatch(/11,910원\(3\.97%\).*6,000원\(2%\)/);
});

test('worked example', () => {
  const risk = Math.floor((1_500_000 * 0.00123 * 0.85) / 12);
  const value = Math.floor((300_000 - 8_400 - 3_510 - risk) * 1.0235 ** (1 / 12));
  expect([risk, value, scenario(TERMS.savings, 'CURRENT').rowAt(1).accountValue]).toEqual([
    130,
    288_517,
    '288517',
  ]);
});
