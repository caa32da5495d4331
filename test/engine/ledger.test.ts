import { decidePosting, simulate } from '../../server/engine';
import { Contract, item } from './contract';
import { codes, policyFor, scenario, TERMS } from './support';

const savings = (months) => new Contract(TERMS.savings).payOnTime(months);

test('nothing is dated before the contract or after today', () => {
  const { policy, entries } = savings(1);
  const on = (date) =>
    codes(
      decidePosting(policy, entries, { date, action: { kind: 'topUp', amount: '1' } }, '2026-03-20')
        .violations,
    );
  expect(['2026-03-09', '2026-03-10', '2026-03-20', '2026-03-21'].map(on)).toEqual([
    ['TRANSACTION_DATE'],
    [],
    [],
    ['TRANSACTION_DATE'],
  ]);
});

test('a backdated entry or a reversal that breaks a later entry is refused, and names it', () => {
  const contract = savings(3);
  contract.post('2026-04-20', 'topUp', { amount: '1200000' });
  contract.post('2026-05-20', 'withdraw', { amount: '1400000' });
  expect(contract.decide('2026-03-20', 'topUp', { amount: '1' })).toMatchObject({
    blockedBy: 3,
    violations: [
      { code: 'TOP_UP_LIMIT', message: expect.stringContaining('2026-04-20 추가납입 1,200,000원') },
    ],
  });
  expect(contract.reverse(3)).toMatchObject({ blockedBy: 4, violations: [{ code: 'WITHDRAWAL_LIMIT' }] });
  expect([contract.reverse(4).violations, contract.reverse(3).violations]).toEqual([[], []]);
});

test('an entry that a corrected rate has put past its limit stays, and blocks nothing', () => {
  const generous = new Contract(TERMS.savingsSingle, { declaredRate: '0.1' }).payOnTime();
  generous.post('2028-03-10', 'borrow', { amount: generous.allowance('2028-03-10', 'borrow').max });
  const corrected = Object.assign(new Contract(TERMS.savingsSingle), { entries: generous.entries });
  expect(corrected.on('2028-03-10').loanBalance).toBe(generous.on('2028-03-10').loanBalance);
  expect(corrected.refusal('2027-01-01', 'topUp', { amount: '1000' })).toBeUndefined();
});

test.each(['surrender', 'claimDeath', 'withdrawApplication', 'cancelForDefect'])(
  'after %s no money is taken, on any date',
  (kind) => {
    const contract = savings(1);
    contract.post('2026-03-20', kind);
    for (const date of ['2026-03-15', '2026-03-20', '2026-04-10']) {
      expect(contract.refusal(date, 'payPremium', { months: 1 })).toBe('CONTRACT_STATUS');
    }
    expect(contract.on('2030-01-01')).toMatchObject({
      accountValue: '0',
      surrenderValue: '0',
      deathBenefit: '0',
    });
    expect(contract.reverse(0).blockedBy).toBe(1);
  },
);

test('a premium does not revive a lapsed or matured contract', () => {
  const contract = savings(2);
  contract.notify('2026-05-12');
  expect(contract.refusal('2026-06-01', 'payPremium', { months: 1 })).toBe('CONTRACT_STATUS');
  expect(savings(59).refusal('2036-03-10', 'payPremium', { months: 1 })).toBe('CONTRACT_STATUS');
});

test('a receipt that turns up late undoes the notice and the lapse', () => {
  const contract = savings(2);
  contract.notify('2026-05-12');
  expect(contract.on('2026-06-01').status).toBe('LAPSED');
  contract.post('2026-05-10', 'payPremium', { months: 1 });
  expect(contract.on('2026-06-01')).toEqual(savings(3).on('2026-06-01'));
});

test('a late premium is credited when paid; its risk premium did not wait', () => {
  const contract = savings(1);
  expect(contract.statement('2026-04-10').lines.map(({ label }) => label)).toEqual(['이자', '위험보험료']);
  contract.post('2026-04-20', 'payPremium', { months: 1 });
  expect(contract.lines('관리비용', '2026-04-20')).toEqual([-11_910]);
  expect(contract.value('2026-04-20')).toBeLessThan(savings(2).value('2026-04-20'));
});

test('maturity is paid once, net of the loan', () => {
  const contract = savings(60);
  contract.post('2035-03-10', 'borrow', { amount: '1000000' });
  const amount = String(scenario(TERMS.savings, 'CURRENT').rowAt(120).accountValue - 1_038_500);
  expect(contract.replay('2036-04-01').dueActions()).toEqual([{ kind: 'payBenefits', amount }]);
  expect(item(contract.post('2036-04-01', 'payBenefits', { amount }), '대출')).toBe(-1_038_500);
  expect([contract.replay('2036-04-01').dueActions(), contract.replay('2036-04-01').nextEventDate()]).toEqual(
    [[], undefined],
  );
  expect(contract.refusal('2030-01-01', 'topUp', { amount: '1' })).toBe('CONTRACT_STATUS');
});

test('청약철회 returns every premium until 15 days after the policy came or 30 after applying', () => {
  const contract = savings(0);
  contract.post('2026-03-10', 'payPremium', { months: 3 });
  contract.post('2026-03-11', 'topUp', { amount: '100000' });
  expect(contract.refusal('2026-04-10', 'withdrawApplication')).toBe('DEADLINE');
  expect(contract.refusal('2026-03-28', 'withdrawApplication', { policyReceivedOn: '2026-03-12' })).toBe(
    'DEADLINE',
  );
  expect(
    contract.refusal('2026-03-27', 'withdrawApplication', { policyReceivedOn: '2026-03-12' }),
  ).toBeUndefined();
  expect(contract.post('2026-04-09', 'withdrawApplication').paidOut).toBe('1000000');
});

test('품질보증해지 adds interest at the loan rate, within three months', () => {
  const contract = savings(2);
  expect(contract.refusal('2026-06-11', 'cancelForDefect')).toBe('DEADLINE');
  // 3.85% on one premium for three months and on the other for two.
  expect(contract.post('2026-06-10', 'cancelForDefect').paidOut).toBe(String(600_000 + 2887 + 1925));
});

test.each([
  [
    'a waiver',
    { ...TERMS.wholeLife, plan: 'waiver-general' },
    [['payPremium', { months: 12 }], ['waivePremiums']],
  ],
  [
    'a 감액 with a loan',
    TERMS.savingsSingle,
    [
      ['payPremium', { months: 1 }],
      ['borrow', { amount: '30000000' }],
      ['reduce', { amount: '10000000' }],
    ],
  ],
  [
    '생활자금',
    TERMS.savingsSingle,
    [
      ['payPremium', { months: 1 }],
      ['startLivingFund', { frequency: 'MONTHLY' }],
    ],
  ],
])('after %s, 청약철회 leaves the customer neither richer nor poorer', (_name, terms, actions) => {
  const contract = new Contract({ ...terms, contractDate: '2026-04-10' });
  const receipts = actions.map(([kind, details]) => contract.post('2026-04-10', kind, details));
  receipts.push(contract.post('2026-05-10', 'withdrawApplication'));
  expect(receipts.reduce((net, { received, paidOut }) => net + (received - paidOut), 0)).toBe(0);
});

test('품질보증해지 returns what a reinstatement took too', () => {
  const contract = savings(1);
  contract.notify('2026-04-13');
  const { received } = contract.post('2026-05-10', 'reinstate');
  expect(item(contract.post('2026-05-10', 'cancelForDefect'), '받은 금액')).toBe(300_000 + Number(received));
});

describe('cash that has moved is never re-priced', () => {
  test('by reversing or backdating a 감액 under later premiums', () => {
    const contract = savings(1);
    contract.post('2026-03-20', 'reduce', { amount: '30000' });
    contract.payOnTime(3);
    expect(contract.reverse(1)).toMatchObject({ blockedBy: 2, violations: [{ code: 'CONFLICT' }] });
    expect(savings(3).refusal('2026-03-20', 'reduce', { amount: '30000' })).toBe('CONFLICT');
  });

  test('by backdating a withdrawal before a 감액, though a top-up may go there', () => {
    const contract = new Contract(TERMS.savingsSingle).payOnTime();
    contract.post('2027-01-01', 'reduce', { amount: '5000000' });
    expect(contract.refusal('2026-06-01', 'withdraw', { amount: '30000000' })).toBe('CONFLICT');
    expect(contract.refusal('2026-06-01', 'topUp', { amount: '1000000' })).toBeUndefined();
  });

  test('but premiums entered out of order settle their 연체이자 by date', () => {
    const contract = savings(1);
    contract.post('2026-05-10', 'payPremium', { months: 1 });
    contract.post('2026-04-10', 'payPremium', { months: 1 });
    expect(contract.replay('2026-05-10').receipts[1].received).toBe('300000');
  });
});

test('monthiversaries of the 31st and of a leap day never drift', () => {
  const dueDates = (contractDate, counts) =>
    counts.map(
      (count) =>
        new Contract({ ...TERMS.savings, contractDate }).payOnTime(count).on('2028-03-01').nextPremiumDate,
    );
  expect(dueDates('2024-01-31', [1, 2, 13, 14])).toEqual([
    '2024-02-29',
    '2024-03-31',
    '2025-02-28',
    '2025-03-31',
  ]);
  expect(dueDates('2024-02-29', [12, 13, 48])).toEqual(['2025-02-28', '2025-03-29', '2028-02-29']);
});

test('a simulation answers in the order given, and a refused step offers the most allowed', () => {
  const topUp = (date, amount) => ({ date, action: { kind: 'topUp', amount } });
  const { outcomes } = simulate(policyFor(TERMS.savings), [
    topUp('2026-04-10', '700001'),
    topUp('2026-03-10', '500000'),
    topUp('2026-03-09', '1'),
    topUp('9999-01-01', '1'),
  ]);
  expect(outcomes.map(({ violations }) => codes(violations))).toEqual([
    ['TOP_UP_LIMIT'],
    [],
    ['TOP_UP_PERIOD'],
    ['TOP_UP_PERIOD'],
  ]);
  expect(outcomes[0].allowance.max).toBe('700000');
});

test('a simulation pays 월정기 추가납입 by itself, and can start from a real history', () => {
  const { policy, entries } = savings(12);
  const regular = { date: '2027-03-01', action: { kind: 'setRegularTopUp', amount: '100000' } };
  const { illustration } = simulate(policy, [regular], { from: { entries, asOf: '2027-03-01' } });
  expect(illustration.rowAt(12)).toEqual(scenario(TERMS.savings, 'CURRENT').rowAt(12));
  expect(illustration.rowAt(24).premiumsPaid).toBe(String(24 * 300_000 + 11 * 100_000));
});
