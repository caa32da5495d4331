import { hindsightInPosting, hindsightInReversal } from '../../../server/engine';
import { addDays } from '../../../shared/dates';
import { Contract } from '../contract';
import { TERMS } from '../support';

test('the largest withdrawal leaves a whole-life loan covered to the won', () => {
  const contract = new Contract({ ...TERMS.wholeLife, paymentYears: 10 }).payOnTime();
  contract.post(contract.day(120), 'borrow', { amount: contract.allowance(contract.day(120), 'borrow').max });
  for (let days = 1; days <= 20; days += 1) {
    const date = addDays(contract.day(168), days);
    contract.post(date, 'withdraw', { amount: contract.allowance(date, 'withdraw').max });
    const { surrenderValue, loanBalance } = contract.on(date);
    expect(surrenderValue).toBe(loanBalance);
    contract.entries.pop();
  }
});

describe('once the rate has changed', () => {
  const declared = [
    { from: '2026-01-01', rate: '0.02' },
    { from: '2026-07-01', rate: '0.05' },
  ];
  const [date, beforeChange, afterChange] = ['2026-04-15', '2026-06-30', '2026-09-15'];
  const opened = () => new Contract(TERMS.savingsSingle, { market: { declared } }).payOnTime();

  test.each(['withdraw', 'borrow', 'topUp'])('only the company may take back a %s from before', (kind) => {
    const contract = opened();
    contract.post(date, kind, { amount: '10000000' });
    const { policy, entries } = contract;
    const refusalOn = (today) => hindsightInReversal(policy, entries, entries[1], today)?.code;
    expect([refusalOn(beforeChange), refusalOn(afterChange)]).toEqual([undefined, 'DEADLINE']);
  });

  test('only the company may backdate a 월정기 추가납입, whose instalments would then be top-ups at a known rate', () => {
    const { policy, entries } = opened();
    const entry = { date, action: { kind: 'setRegularTopUp', amount: '10000000' } };
    const refusalOn = (today) => hindsightInPosting(policy, entries, entry, today)?.code;
    expect([refusalOn(beforeChange), refusalOn(afterChange)]).toEqual([undefined, 'DEADLINE']);
  });
});

test('an annuity that was paid too high shows as a difference, and is not docked unseen from the next', () => {
  const contract = new Contract(TERMS.annuity).payOnTime();
  const [first, second] = [contract.day(240), contract.day(252)];
  const due = contract.on(first).benefitsDue;
  contract.entries.push({
    date: first,
    action: { kind: 'payBenefits', amount: String(Number(due) + 50_000) },
  });
  const { receipts, valuation } = contract.replay(second);
  expect([receipts.at(-1).paidOut, valuation.benefitsDue]).toEqual([due, due]);
});
