import { simulate } from '../../../server/engine';
import { Contract, expectWithinAWon } from '../../engine/contract';
import { policyFor, TERMS } from '../../engine/support';

const LUMP_SUM = { ...TERMS.savingsSingle, basePremium: '100000000' };

function withdrawAll(contract, date, details = {}) {
  const mostFor = () =>
    contract.decide(date, 'withdraw', { ...details, amount: '900000000000' }).violations[0];
  for (let most = mostFor(); /최대/.test(most.message); most = mostFor()) {
    const amount = /최대 ([\d,]+)원/.exec(most.message)[1].replaceAll(',', '');
    contract.post(date, 'withdraw', { ...details, amount });
  }
}

test('double-chance §10.나 the rider account is net of the loan that rests on it', () => {
  for (const paid of [13, 50]) {
    const contract = new Contract({ ...TERMS.wholeLife, paymentYears: 5 }).payOnTime(paid);
    const date = contract.day(paid - 1);
    contract.post(date, 'topUp', { amount: '4000000' });
    contract.postMost(date, 'borrow');
    expect(contract.postMost(date, 'withdraw').paidOut).toBe('784000');
    expect(contract.allowance(date, 'withdraw').refusal).toMatchObject({ code: 'WITHDRAWAL_LIMIT' });
  }
});

describe('the keep-back is net of loans', () => {
  test('bonus-savings §10.가.(3), and a 거치형 never lapses', () => {
    const contract = new Contract(LUMP_SUM).payOnTime();
    contract.postMost('2026-03-10', 'borrow');
    withdrawAll(contract, '2026-03-10');
    const { issuedCover } = contract.policy;
    const charges = Array.from({ length: 119 }, (_, at) =>
      issuedCover.chargesIn(at + 2).deduction.toNumber(),
    );
    const left = contract.value('2026-03-10') - contract.on('2026-03-10').loanBalance;
    const spare = left - charges.reduce((total, each) => total + each);
    expect([spare >= 0, spare < 102_000]).toEqual([true, true]);
    const late = contract.on(contract.day(119));
    expect(Number(late.loanBalance)).toBeGreaterThan(Number(late.accountValue));
    expect([late.unmetDeductions, contract.replay(contract.day(119)).dueActions()]).toEqual(['0', []]);
  });

  test('money-plan §11.가', () => {
    const contract = new Contract(TERMS.moneyPlan).payOnTime();
    contract.postMost(contract.day(60), 'borrow');
    withdrawAll(contract, contract.day(60), { reason: 'RETIREMENT' });
    expect(contract.on(contract.day(62)).unmetDeductions).toBe('0');
    expect(contract.value(contract.day(60)) - contract.on(contract.day(60)).loanBalance).toBeGreaterThan(
      100_000,
    );
  });
});

test('bonus-savings §5.나 생활자금 does not restore the top-up limit, and a 중도인출 does', () => {
  const contract = new Contract(TERMS.savingsSingle).payOnTime();
  contract.postMost('2026-03-10', 'topUp');
  contract.post('2026-03-10', 'startLivingFund', { frequency: 'MONTHLY' });
  expect(Number(contract.on('2029-03-10').withdrawn)).toBeGreaterThan(2_000_000);
  expect(contract.allowance('2029-03-10', 'topUp').refusal.code).toBe('TOP_UP_LIMIT');
  contract.post('2029-03-10', 'withdraw', { amount: '100000' });
  expect(contract.allowance('2029-03-10', 'topUp').max).toBe('100000');
});

test("bonus-savings §10.나.(3) the first 생활자금 is net of its month's deduction", () => {
  const contract = new Contract(LUMP_SUM).payOnTime();
  contract.post(contract.day(24), 'startLivingFund', { frequency: 'MONTHLY' });
  expectWithinAWon(contract.on(contract.day(25)).benefitsDue, 173_947);
});

test('bonus-savings §5.나.(1) prepaid premiums count towards the room for a 월정기', () => {
  const contract = new Contract({ ...TERMS.savings, basePremium: '100000' });
  contract.post('2026-03-10', 'payPremium', { months: 7 });
  contract.post('2026-03-10', 'topUp', { amount: '1000000' });
  expect(contract.allowance('2026-03-10', 'setRegularTopUp').max).toBe('400000');
  contract.post('2026-03-10', 'setRegularTopUp', { amount: '100000' });
  expect(contract.post('2026-04-10', 'payRegularTopUp').received).toBe('100000');
});

test.each([
  ['savings', 6],
  ['annuity', 5],
])('%s: the ten-year cap counts prepaid premiums', (plan, ahead) => {
  // A rate this high makes the cap the only ceiling that binds.
  const contract = new Contract(
    { ...TERMS[plan], paymentYears: 10, basePremium: '1000000' },
    { declaredRate: '0.3' },
  );
  contract.payOnTime(111).post(contract.day(110), 'payPremium', { months: ahead });
  expect(contract.allowance(contract.day(110), 'withdraw').max).toBe(`${111 + ahead}000000`);
});

test('money-plan §11.가 after four withdrawals for reason ⑥, reasons ①–⑤ are open and shown so', () => {
  const contract = new Contract(TERMS.moneyPlan).payOnTime();
  const reasons = () => contract.allowance('2029-04-01', 'withdraw').options.map(({ code }) => code);
  expect(reasons()).toHaveLength(6);
  for (let count = 0; count < 4; count += 1) contract.post('2029-04-01', 'withdraw', { amount: '10000' });
  expect(reasons()).toEqual([
    'RETIREMENT',
    'EMPLOYER_CLOSED',
    'BUSINESS_CLOSED',
    'LONG_TREATMENT',
    'INCOME_DROP',
  ]);
  const { max: amount } = contract.allowance('2029-04-01', 'withdraw');
  expect(contract.refusal('2029-04-01', 'withdraw', { amount })).toBe('WITHDRAWAL_COUNT 11.가.⑥');
  contract.post('2029-04-01', 'withdraw', { amount, reason: 'INCOME_DROP' });
});

test.each([
  ['savings', '150000'],
  ['wholeLife', '50000000'],
])('%s: a 감액 by half shows its payout, and the 환급률 counts it', (plan, amount) => {
  const policy = policyFor(TERMS[plan]);
  const halved = simulate(policy, [{ date: '2034-03-09', action: { kind: 'reduce', amount } }]);
  const [row, plain] = [halved, simulate(policy, [])].map(({ illustration }) => illustration.rowAt(96));
  expect(row.partSurrendered).toBe(halved.outcomes[0].receipt.paidOut);
  expect(Number(row.refundRatio)).toBeCloseTo(Number(plain.refundRatio), 3);
});
