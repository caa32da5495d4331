import { addDays } from '../../shared/dates';
import { dec } from '../../shared/money';
import { openPolicy } from '../../server/engine';
import { dueDayOf, interestOnPayout } from '../../server/engine/law/payout-interest';
import { taxStandingOf, withholdingOn } from '../../server/engine/law/tax';
import { constantMarket } from '../../server/engine/model/market';
import { PRODUCTS } from '../../server/products';
import { basis, TERMS } from './support';

function policyAt(declared: string) {
  const product = PRODUCTS.find(({ code }) => code === TERMS.savings.product)!;
  return openPolicy(
    product,
    { ...TERMS.savings, contractDate: '2020-01-10' },
    basis,
    constantMarket({ declared }),
  );
}

const WAITING = {
  isClaim: false,
  arisenOn: '2026-01-02',
  unclaimedSince: null,
  prepaid: '0',
  claimedOn: null,
  dueOn: null,
};

describe('interest on payouts', () => {
  test('1억 paid 100 days late at a loan rate of 4% bears 2,136,986, and a surrender no surcharge', () => {
    const policy = policyAt(dec('0.04').minus(basis.loan.spread).toString());
    const terms = { ...WAITING, principal: '100000000', claimedOn: '2026-01-02', dueOn: '2026-01-07' };
    const paidOn = addDays(terms.dueOn, 100);
    expect(interestOnPayout(policy, { ...terms, isClaim: true }, paidOn).toString()).toBe('2136986');
    expect(interestOnPayout(policy, terms, paidOn).toString()).toBe('1095890');
    expect(interestOnPayout(policy, terms, terms.dueOn).toString()).toBe('0');
  });

  test('1,000만 claimed two years after maturity at 2.5% is 10,226,250, and earns nothing after three', () => {
    const terms = { ...WAITING, principal: '10000000', unclaimedSince: '2027-03-01' };
    const after = (day: string) => interestOnPayout(policyAt('0.025'), terms, day).toString();
    expect(['2029-03-01', '2030-03-01', '2040-03-01'].map(after)).toEqual(['226250', '328512', '328512']);
  });

  test('the due day counts business days', () => {
    expect([false, true].map((hasInquiry) => dueDayOf('2025-10-02', hasInquiry))).toEqual([
      '2025-10-14',
      '2025-10-23',
    ]);
  });
});

describe('tax', () => {
  test('each tax is cut down to 10 won, and never passes the cash', () => {
    expect(withholdingOn(dec(2_685_435))).toEqual({ incomeTax: '375960', localTax: '37590' });
    expect(withholdingOn(dec(1_000_000), dec(11_000))).toEqual({ incomeTax: '10000', localTax: '1000' });
    expect(withholdingOn(dec(-5), dec(100))).toEqual({ incomeTax: '0', localTax: '0' });
  });

  const holding = (premium: number, premiumCount: number, more = {}) => ({
    contractDate: '2020-01-10',
    premium: dec(premium),
    premiumCount,
    topUps: [],
    mostPrepaid: 0,
    ...more,
  });
  const topUp = (amount: number) => ({ topUps: [{ date: '2021-05-01', amount: String(amount) }] });
  const EARLIER = { contractDate: '2019-01-10' };

  test.each([
    ['1억 at once', true, holding(100_000_000, 1), []],
    ['a won more by a top-up', false, holding(100_000_000, 1, topUp(1)), []],
    ['2억 up to 2017-03-31', true, holding(200_000_000, 1, { contractDate: '2017-03-31' }), []],
    ['2억 a day later', false, holding(200_000_000, 1, { contractDate: '2017-04-01' }), []],
    ['a second 6,000만', false, holding(60_000_000, 1), [holding(60_000_000, 1, EARLIER)]],
    [
      'the same after the first has ended',
      true,
      holding(60_000_000, 1),
      [holding(60_000_000, 1, { ...EARLIER, endedOn: '2019-12-01' })],
    ],
    ['1억 beside a monthly contract', true, holding(100_000_000, 1), [holding(1_500_000, 120, EARLIER)]],
    ['150만 a month', true, holding(1_500_000, 120), []],
    ['the same with a top-up', false, holding(1_500_000, 120, topUp(10_000)), []],
    ['the same with 7 months prepaid', false, holding(1_500_000, 120, { mostPrepaid: 7 }), []],
    ['two of 100만 a month', false, holding(1_000_000, 120), [holding(1_000_000, 120, EARLIER)]],
    ['a broken monthly route within 1억', true, holding(1_000_000, 60, topUp(10_000_000)), []],
    ['300만 a month up to 2017-03-31', true, holding(3_000_000, 120, { contractDate: '2017-03-31' }), []],
    ['a 확정연금 before year ten', false, holding(50_000_000, 1, { certainAnnuityFrom: '2029-01-10' }), []],
  ])('%s: exempt is %s', (_name, isExempt, own, earlier) => {
    expect(taxStandingOf(own, '2030-01-10', earlier).isExempt).toBe(isExempt);
  });

  test("nothing is exempt a day short of ten years, and the customer's statement counts", () => {
    expect(taxStandingOf(holding(1_000_000, 1), '2030-01-09')).toEqual({
      isExempt: false,
      reason: expect.stringContaining('2030-01-10'),
    });
    expect(
      taxStandingOf(holding(1_000_000, 1), '2030-01-10', [], { totalPremiums: '99000001' }).isExempt,
    ).toBe(false);
  });
});
