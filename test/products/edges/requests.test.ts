import { decidePosting, simulate } from '../../../server/engine';
import { Contract } from '../../engine/contract';
import { basis, policyFor, quote, TERMS } from '../../engine/support';

describe("bonus-savings §5.나.(1)(가) the customer's own 월정기 day", () => {
  function paidOn(day, contractDate = '2026-03-10') {
    const entries = [
      { date: '2030-12-20', action: { kind: 'setRegularTopUp', amount: '100000' } },
      { date: '2030-12-20', action: { kind: 'setRegularTopUpDay', day } },
    ];
    const contract = new Contract({ ...TERMS.savings, contractDate }).payOnTime();
    contract.entries.push(...entries);
    const days = [];
    for (let at = Date.parse('2030-12-21'); days.length < 4; at += 86_400_000) {
      const date = new Date(at).toISOString().slice(0, 10);
      if (contract.refusal(date, 'payRegularTopUp')) continue;
      contract.post(date, 'payRegularTopUp');
      days.push(date.slice(5));
    }
    return { days, contract, entries };
  }

  test('applies once the pay period is over, and a short month uses its last day', () => {
    expect(paidOn(31).days).toEqual(['01-10', '02-10', '03-31', '04-30']);
    expect(paidOn(5).days).toEqual(['01-10', '02-10', '03-05', '04-05']);
    expect(paidOn(30, '2025-12-31').days).toEqual(['01-30', '02-28', '03-30', '04-30']);
  });

  test('a what-if pays on the same days', () => {
    const { contract, entries } = paidOn(25);
    const { illustration } = simulate(policyFor(TERMS.savings), entries);
    const charges = contract.policy.issuedCover.chargesIn(63).deduction.toNumber();
    expect(illustration.rowAt(62).accountValue - charges).toBe(contract.value(contract.day(62)));
  });

  test('is a real day, on a plan whose filing has it', () => {
    const refusal = (terms, day) =>
      new Contract(terms).payOnTime(1).refusal('2026-03-20', 'setRegularTopUpDay', { day });
    expect([0, 32].map((day) => refusal(TERMS.savings, day))).toEqual(
      Array(2).fill('INVALID_INPUT 5.나.(1)(가)'),
    );
    expect(refusal(TERMS.moneyPlan, 5)).toBe('TOP_UP_PERIOD');
  });
});

describe('bonus-savings §13.나 a request for a 감액', () => {
  function requested() {
    const contract = new Contract(TERMS.savings).payOnTime(13);
    contract.post('2027-03-15', 'requestReduction', { amount: '200000' });
    return contract;
  }

  test('waits 30 days for its answer, and silence changes nothing', () => {
    const contract = requested();
    expect(contract.on('2027-05-01')).toMatchObject({
      basePremium: '300000',
      reductionRequest: { amount: '200000', requestedOn: '2027-03-15', answerBy: '2027-04-14' },
    });
    expect(contract.refusal('2027-03-16', 'requestReduction', { amount: '100000' })).toBe('REDUCTION 13.나');
  });

  test.each([
    ['reduce', { amount: '200000' }, '200000'],
    ['declineReduction', { explanation: '서류 미비' }, '300000'],
  ])('is answered by %s', (kind, details, basePremium) => {
    const contract = requested();
    contract.post('2027-03-25', kind, details);
    expect(contract.on('2027-03-25')).toMatchObject({ basePremium, reductionRequest: undefined });
    expect(contract.refusal('2027-03-26', 'declineReduction', details)).toBe('NOTHING_DUE 13.나');
  });

  test('is held to the limits of a 감액', () => {
    const ask = (terms) =>
      new Contract(terms).payOnTime(1).refusal('2026-03-20', 'requestReduction', { amount: '29999' });
    expect([TERMS.savings, TERMS.powerdex].map(ask)).toEqual(['REDUCTION 13', 'REDUCTION 8.라']);
  });
});

describe('money-plan §10 rider claims', () => {
  const riders = ['accidental-injury', 'hospital', 'cancer', 'term'].map((code) => ({
    code,
    sumInsured: '20000000',
  }));
  const terms = { ...TERMS.moneyPlan, riders };
  const insured = (options = {}) => new Contract(terms, options).payOnTime(12);

  test.each([
    [{ rider: 'cancer' }, '20000000'],
    [{ rider: 'accidental-injury', disabilityRate: '0.15' }, '3000000'],
    [{ rider: 'hospital', days: 10 }, '140000'],
    [{ rider: 'hospital', days: 200 }, '2400000'],
  ])('%j pays %s, marked as assumed, and moves no account', (claim, paidOut) => {
    const contract = insured();
    const receipt = contract.post('2026-07-01', 'claimRider', claim);
    expect(receipt).toMatchObject({
      paidOut,
      items: [{ label: expect.stringContaining('가정'), clause: '10' }],
    });
    expect(contract.on('2027-03-01')).toEqual(insured().on('2027-03-01'));
    expect(contract.refusal('2026-07-01', 'claimRider', claim)).toBe('RIDER 10');
  });

  test.each([
    ['2026-06-07', { rider: 'cancer' }, 'RIDER 10'],
    ['2026-06-08', { rider: 'cancer' }, undefined],
    ['2026-07-01', { rider: 'term' }, 'RIDER 10'],
    ['2026-07-01', { rider: 'cancer', days: 4 }, 'INVALID_INPUT'],
    ['2026-07-01', { rider: 'hospital', days: 3 }, 'INVALID_INPUT'],
    ['2026-07-01', { rider: 'hospital' }, 'INVALID_INPUT'],
    ['2026-07-01', { rider: 'accidental-injury', disabilityRate: '0.02' }, 'INVALID_INPUT'],
    ['2026-07-01', { rider: 'accidental-injury', disabilityRate: '15' }, 'INVALID_INPUT'],
  ])('on %s, %j gives %s', (date, claim, refusal) => {
    expect(insured().refusal(date, 'claimRider', claim)).toBe(refusal);
  });

  test('no day is paid twice or ahead, and cancer is paid once', () => {
    const contract = insured();
    contract.post('2026-07-10', 'claimRider', { rider: 'hospital', days: 10 });
    const stay = (date) => contract.refusal(date, 'claimRider', { rider: 'hospital', days: 5 });
    expect(['2026-07-04', '2026-07-06', '2026-07-19', '2026-07-20'].map(stay)).toEqual([
      undefined,
      'RIDER 10',
      'RIDER 10',
      undefined,
    ]);
    const ongoing = { date: '2026-08-01', action: { kind: 'claimRider', rider: 'hospital', days: 10 } };
    expect(decidePosting(contract.policy, contract.entries, ongoing, '2026-08-09').violations).toMatchObject([
      { field: 'days' },
    ]);
    contract.post('2026-09-01', 'claimRider', { rider: 'cancer' });
    expect(contract.refusal('2027-01-05', 'claimRider', { rider: 'cancer' })).toBe('RIDER 10');
  });

  test('an event under cover is paid after the contract has ended, and one in a lapse never', () => {
    const contract = insured();
    contract.post('2027-03-01', 'claimDeath');
    contract.post('2026-10-01', 'claimRider', { rider: 'cancer' });
    expect(contract.reverse(contract.entries.length - 1).violations).toEqual([]);
    const lapsed = insured();
    const date = lapsed.lapse('2027-03-10');
    lapsed.post('2027-06-01', 'reinstate');
    const cancerOn = (day) => lapsed.refusal(day, 'claimRider', { rider: 'cancer' });
    expect([date, '2027-08-29', '2027-08-30'].map(cancerOn)).toEqual([
      'CONTRACT_STATUS',
      'RIDER 10',
      undefined,
    ]);
  });

  test("an insurer's basis sets the benefit, and the quote says what it is", () => {
    const hospital = {
      ...basis.riders.hospital,
      tags: { benefit: 'published' },
      benefit: { share: '0.002' },
    };
    const on = { ...basis, riders: { ...basis.riders, hospital } };
    const { items } = insured({ on }).post('2026-07-01', 'claimRider', { rider: 'hospital', days: 2 });
    expect(items).toMatchObject([{ label: '무배당 입원특약Ⅱ 보험금', amount: '80000' }]);
    expect(quote(terms).quote.benefits.map(({ description }) => description)).toContain(
      '입원 1일마다 가입금액의 0.1%, 처음 3일 제외, 1회 입원당 120일 한도 (가정한 지급 기준)',
    );
  });

  test('a quote names no sum for a stay, and the share of the sum insured for the rest', () => {
    const cancer = { ...basis.riders.cancer, benefit: { share: '0.5' } };
    const { benefits } = quote(terms, { basis: { ...basis, riders: { ...basis.riders, cancer } } }).quote;
    expect(benefits.slice(-4).map(({ amount }) => amount)).toEqual([
      '20000000',
      undefined,
      '10000000',
      '20000000',
    ]);
  });
});
