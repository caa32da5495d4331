import { addDays } from '../../../shared/dates';
import { Contract, expectWithinAWon, item } from '../../engine/contract';
import { TERMS } from '../../engine/support';

const WHOLE_LIFE = { ...TERMS.wholeLife, paymentYears: 5 };
const MONTHLY_PLANS = ['savings', 'moneyPlan', 'powerdex', 'wholeLife', 'annuity'];
const ONE = { months: 1 };

describe('a late premium', () => {
  test.each(MONTHLY_PLANS)('%s: bears no 연체이자 in force', (plan) => {
    const contract = new Contract(TERMS[plan]).payOnTime(1);
    const { premiumPayable } = contract.on('2026-04-10');
    expect(contract.post('2026-04-13', 'payPremium', ONE).received).toBe(premiumPayable);
    contract.notify('2026-05-12');
    expect(contract.post('2026-05-26', 'payPremium', ONE).received).toBe(premiumPayable);
    expect(contract.on('2026-05-27')).toMatchObject({ status: 'IN_FORCE', graceEnds: undefined });
  });

  test('whole life credits it as of its due day, with the bonus that waited for it', () => {
    const late = new Contract(WHOLE_LIFE).payOnTime(58);
    late.post('2031-04-02', 'payPremium', { months: 2 });
    expect(late.on('2040-01-01')).toEqual(new Contract(WHOLE_LIFE).payOnTime().on('2040-01-01'));
  });

  test('double-chance §15.가 one due on 개천절 2025 is not late before the banks have opened', () => {
    const contract = new Contract({ ...WHOLE_LIFE, contractDate: '2025-09-03' }).payOnTime(1);
    expect(contract.replay('2025-10-04').nextEventDate()).toBe('2025-10-11');
    for (const date of ['2025-10-04', '2025-10-10']) {
      expect([contract.replay(date).dueActions(), contract.on(date).overdueMonths]).toEqual([[], 0]);
      expect(contract.refusal(date, 'noticeArrears', { graceEnds: '2025-10-31' })).toBe('NOTHING_DUE 15.가');
    }
    expect(contract.notify('2025-10-11')).toBe('2025-10-27');
  });

  test('a notice does not ask for a premium that is not yet late, even once the late one turns up', () => {
    const contract = new Contract(TERMS.savings).payOnTime(1);
    // The third premium fell due on Sunday the 10th.
    contract.notify('2026-05-11');
    contract.post('2026-04-10', 'payPremium', ONE);
    expect(contract.on('2026-06-01').status).toBe('IN_FORCE');
  });

  test('healthy-annuity §13.가 a notice never ends on a holiday, in any year', () => {
    const contract = new Contract(TERMS.annuity).payOnTime(22);
    expect(contract.notify('2028-01-13')).toBe('2028-01-31');
    // As 0.1.0 recorded it, ending on 설날.
    contract.entries.at(-1).action.graceEnds = '2028-01-27';
    expect(contract.on('2028-01-31')).toMatchObject({ status: 'IN_FORCE', graceEnds: '2028-01-31' });
  });

  test('a holiday declared on the last day of a notice moves it on', () => {
    const contract = new Contract(TERMS.savings).payOnTime(1);
    expect(contract.notify('2026-04-13')).toBe('2026-04-27');
    const holidays = new Set(['2026-04-27']);
    const after = Object.assign(new Contract(TERMS.savings, { market: { holidays } }), {
      entries: contract.entries,
    });
    expect([after.on('2026-04-28').status, after.on('2026-04-29').status]).toEqual(['IN_FORCE', 'LAPSED']);
  });

  test('double-chance §15.나 a 납입면제 leaves the premium due before it payable, in either order', () => {
    const terms = { ...WHOLE_LIFE, plan: 'waiver-general' };
    const punctual = new Contract(terms).payOnTime(9);
    punctual.post('2026-11-11', 'waivePremiums');
    const steps = [
      ['2026-11-11', 'waivePremiums'],
      ['2026-11-13', 'payPremium', ONE],
    ];
    for (const order of [steps, steps.toReversed()]) {
      const contract = new Contract(terms).payOnTime(8);
      for (const step of order) contract.post(...step);
      expect(contract.on('2035-01-01')).toEqual(punctual.on('2035-01-01'));
      expect(contract.refusal('2026-12-10', 'payPremium', ONE)).toBe('PREMIUM_LIMIT');
    }
    const slow = new Contract(terms).payOnTime(8);
    slow.post('2026-11-11', 'waivePremiums');
    expect(slow.on('2027-01-20').overdueMonths).toBe(1);
    slow.post('2027-01-20', 'payPremium', ONE);
    expect(slow.on('2035-01-01')).toEqual(punctual.on('2035-01-01'));
  });
});

describe('부활', () => {
  test("bonus-savings: after three years the accounts equal a punctual payer's", () => {
    const terms = { ...TERMS.savings, basePremium: '1000000' };
    const contract = new Contract(terms).payOnTime(30);
    contract.lapse(contract.day(30));
    const receipt = contract.post(contract.day(66), 'reinstate');
    expect(item(receipt, '기본보험료')).toBe(30_000_000);
    // Premium k is 66 − k months late, at 2.35%.
    const late = Array.from({ length: 30 }, (_, at) => Math.floor((23_500 * (36 - at)) / 12));
    expect(item(receipt, '연체이자')).toBe(late.reduce((total, each) => total + each));
    expect(contract.value(contract.day(100))).toBe(new Contract(terms).payOnTime().value(contract.day(100)));
  });

  test.each(MONTHLY_PLANS)("%s: with a loan, every figure is the punctual twin's", (plan) => {
    const [contract, twin] = [14, 24].map((paid) => new Contract(TERMS[plan]).payOnTime(paid));
    for (const each of [contract, twin]) each.post('2027-04-20', 'borrow', { amount: '100000' });
    contract.lapse('2027-05-10');
    contract.post('2028-02-20', 'reinstate');
    expect(contract.on('2028-03-01')).toEqual({ ...twin.on('2028-03-01'), statusSince: '2028-02-20' });
  });

  test('healthy-annuity §8 the two years run on past the annuity start', () => {
    const terms = {
      ...TERMS.annuity,
      contractDate: '2019-01-10',
      birthDate: '1961-01-10',
      paymentYears: 5,
      annuity: { startAge: 68, form: 'CERTAIN', years: 10 },
    };
    const contract = new Contract(terms).payOnTime(59);
    contract.post('2027-12-14', 'noticeArrears', { graceEnds: '2027-12-28' });
    expect(contract.allowance('2028-01-01', 'reinstate').until).toBe('2029-12-29');
    expect(contract.refusal('2029-12-30', 'reinstate')).toBe('DEADLINE 8');
    contract.post('2029-12-29', 'reinstate');
    const twin = new Contract(terms).payOnTime();
    expect(contract.on('2031-01-10')).toEqual(twin.on('2031-01-10'));
    expect(contract.on('2029-12-29')).toMatchObject({
      status: 'IN_ANNUITY',
      annuities: [{ paymentsMade: 1 }],
    });
  });
});

describe('double-chance, paid up, with a loan that passes the account', () => {
  /** Borrowed to the limit at year 10, it first fails on monthiversary 284. */
  function overborrowed(borrowedIn = 120) {
    const contract = new Contract(WHOLE_LIFE).payOnTime();
    contract.postMost(contract.day(borrowedIn), 'borrow');
    return contract;
  }

  test('§14, §15.가 the shortfall is found on the monthiversary, and the cover holds through its notice', () => {
    const contract = overborrowed(60);
    const eve = addDays(contract.day(323), -1);
    expect(Number(contract.on(eve).loanBalance)).toBeGreaterThan(contract.value(eve));
    expect([contract.on(eve).unmetDeductions, contract.replay(eve).dueActions()]).toEqual(['0', []]);
    const lastDay = contract.notify(contract.day(323));
    expect(Number(contract.decide(lastDay, 'claimDeath').receipt.paidOut)).toBeGreaterThan(10_000_000);
    expect(contract.on(addDays(lastDay, 1)).status).toBe('LAPSED');
  });

  test.each(['topUp', 'repay'])(
    '§15.나 the amount named keeps it, paid as %s on any day; a won less does not',
    (kind) => {
      for (const day of [0, 14]) {
        for (const [less, status] of [
          [0, 'IN_FORCE'],
          [1, 'LAPSED'],
        ] as const) {
          const contract = overborrowed();
          const lastDay = contract.notify(contract.day(284));
          const amount = String(contract.on(contract.day(284)).unmetDeductions - less);
          contract.post(addDays(contract.day(284), day), kind, { amount });
          expect(contract.on(addDays(lastDay, 1)).status).toBe(status);
        }
      }
    },
  );

  test('§13.가 a top-up is taken for it even when the limit is used up', () => {
    const contract = new Contract(WHOLE_LIFE).payOnTime();
    contract.postMost(contract.day(60), 'topUp');
    contract.postMost(contract.day(120), 'borrow');
    const { unmetDeductions } = contract.on(contract.day(330));
    expect(contract.allowance(contract.day(330), 'topUp')).toMatchObject({
      max: unmetDeductions,
      clause: '13.가',
    });
  });

  test('§8.나, §9 부활 bills the 37 deductions, and the loan on a line of its own', () => {
    const contract = overborrowed();
    contract.notify(contract.day(284));
    const before = contract.on(contract.day(320));
    const receipt = contract.post(contract.day(320), 'reinstate');
    expect([item(receipt, '연체된 월대체보험료'), item(receipt, '연체이자')]).toEqual([609_936, 31_341]);
    expect(item(receipt, '보험계약대출')).toBe(receipt.received - 609_936 - 31_341);
    const after = contract.on(contract.day(320));
    expect(after).toMatchObject({ status: 'IN_FORCE', unmetDeductions: '0' });
    expect(after.premiumsPaid - before.premiumsPaid).toBe(609_936);
    expectWithinAWon(after.loanBalance, Number(after.accountValue));
  });
});

test('double-chance §14 deductions go on into the bonus account', () => {
  const contract = new Contract({ ...WHOLE_LIFE, birthDate: '1966-03-10' }).payOnTime();
  contract.postMost(contract.day(60), 'withdraw');
  const days = Array.from({ length: 46 }, (_, year) => contract.day(12 * year));
  const above = days.map((day) => contract.on(day)).filter((on) => +on.surrenderValue > +on.accountValue);
  expect(above).toEqual([]);
  const [before, at105] = [528, 540].map((month) => contract.on(contract.day(month)));
  expect(at105.surrenderValue).toBe(at105.accountValue);
  expect(Number(at105.surrenderValue)).toBeLessThanOrEqual(Number(before.surrenderValue));
});

test('double-chance §20.다 a death after a part conversion and a lapse is paid, and ends the annuity', () => {
  const contract = new Contract({ ...WHOLE_LIFE, plan: 'no-waiver-variable' }).payOnTime(37);
  contract.post('2029-03-20', 'convert', { rider: 'variable-annuity', form: 'LIFE', share: '0.5' });
  contract.lapse('2029-04-10');
  const shown = contract.on('2029-09-03');
  const receipt = contract.post('2029-09-03', 'claimDeath');
  expect([item(receipt, '사망보험금'), item(receipt, '해약환급금')]).toEqual([
    0,
    Number(shown.surrenderValue),
  ]);
  expect(item(receipt, '보증연금')).toBeGreaterThan(8 * shown.annuities[0].yearlyAmount);
  expect(Number(receipt.paidOut)).toBe(+shown.deathBenefit + +shown.benefitsDue);
  expect(contract.on('2035-01-01')).toMatchObject({
    status: 'DEATH_CLAIMED',
    annuities: [],
    benefitsDue: '0',
  });
});
