import { Contract, expectWithinAWon, item } from '../engine/contract';
import {
  basis,
  expectAmountEdges,
  freeBasis,
  oldestAt,
  quote,
  refusals,
  scenario,
  TERMS,
  youngestAt,
} from '../engine/support';

const terms = TERMS.annuity;
const START = '2046-03-10';
const withAnnuity = (annuity) => ({ ...terms, annuity: { ...terms.annuity, ...annuity } });
const contractOn = (annuity = {}, options = {}) => new Contract(withAnnuity(annuity), options);
const illustrated = (annuity) => scenario(withAnnuity(annuity), 'CURRENT').annuity;

// Pay, ages from and to, least years to the start, least premium.
describe.each([
  [5, 16, 57, 13, 200_000],
  [5, 58, 60, 10, 400_000],
  [7, 16, 55, 15, 200_000],
  [7, 56, 58, 12, 400_000],
  [10, 16, 24, 16, 100_000],
  [10, 25, 54, 16, 200_000],
  [15, 16, 25, 17, 100_000],
  [15, 26, 53, 17, 200_000],
  [20, 16, 49, 21, 100_000],
])('§5.가 pay %i, ages %i to %i', (paymentYears, from, to, deferral, least) => {
  test.each([
    [from, youngestAt(from)],
    [to, oldestAt(to)],
  ])('at %i', (age, birthDate) => {
    const startingAt = (startAge) => ({ ...withAnnuity({ startAge }), paymentYears, birthDate });
    const earliest = Math.max(45, age + deferral);
    expect([earliest - 1, earliest, 70, 71].map((startAge) => refusals(startingAt(startAge)))).toEqual([
      ['ANNUITY_START_AGE'],
      [],
      [],
      ['ANNUITY_START_AGE'],
    ]);
    expectAmountEdges(startingAt(70), least);
  });
});

test.each([
  [5, 60],
  [7, 58],
  [10, 54],
  [15, 53],
  [20, 49],
])('§5.가 pay %i stops at age %i and starts at 만15세', (paymentYears, maxAge) => {
  const at = (birthDate) => refusals({ ...withAnnuity({ startAge: 70 }), paymentYears, birthDate });
  expect([at('2011-03-10'), at('2011-03-11'), at(youngestAt(maxAge + 1))]).toEqual([
    [],
    ['ISSUE_AGE'],
    ['ISSUE_AGE'],
  ]);
});

test('§2.나, §2.라 periods and 보험가입금액', () => {
  expect(refusals({ ...terms, paymentYears: 12 })).toEqual(['PERIOD']);
  expect(quote({ ...withAnnuity({ startAge: 65 }), paymentYears: 20 }).quote.sumInsured).toBe('60000000');
});

describe('§2.가 the four forms', () => {
  const principal = (annuity) => (annuity.fund - annuity.reserve) * 0.995;

  test('each takes only its own years', () => {
    for (const wrong of [
      { form: 'LIFE', years: 15 },
      { form: 'CERTAIN', years: 7 },
      { form: 'DOUBLE_CARE', years: 20 },
      { form: 'INHERITANCE', years: 20 },
    ]) {
      expect(refusals(withAnnuity(wrong))).toEqual(['ANNUITY_OPTION']);
    }
  });

  test('a certain annuity pays its years and ends, with the 노후행복자금', () => {
    const choice = { form: 'CERTAIN', years: 5 };
    const contract = contractOn(choice).payOnTime();
    const { yearlyAmount } = illustrated(choice);
    expect(contract.on(START)).toMatchObject({ status: 'IN_ANNUITY', benefitsDue: yearlyAmount });
    contract.post('2049-03-10', 'payBenefits', { amount: String(4 * yearlyAmount) });
    const end = contract.on('2060-01-01');
    expect(end).toMatchObject({ status: 'MATURED', statusSince: '2050-03-10' });
    expect(Number(end.benefitsDue)).toBe(Number(yearlyAmount) + Number(end.accountValue));
  });

  test('a life annuity pays on, and a death within the guarantee gets the rest of it', () => {
    const contract = contractOn({ reserveRatio: '0' }).payOnTime();
    const amount = Number(illustrated({ reserveRatio: '0' }).yearlyAmount);
    expect(contract.on('2086-03-10').benefitsDue).toBe(String(41 * amount));
    const guaranteeLeft = (date) => item(contract.decide(date, 'claimDeath').receipt, '보증연금');
    expect([guaranteeLeft('2053-06-01'), guaranteeLeft('2055-06-01')]).toEqual([
      Math.floor(amount * (1 + 1 / 1.023)),
      0,
    ]);
    expect(contract.refusal('2047-01-01', 'surrender')).toBe('CONTRACT_STATUS');
  });

  test('an inheritance annuity pays interest and leaves the fund', () => {
    const annuity = illustrated({ form: 'INHERITANCE' });
    expectWithinAWon(annuity.yearlyAmount, (principal(annuity) * 0.023) / 1.023);
    const receipt = contractOn({ form: 'INHERITANCE' }).payOnTime().post('2070-01-01', 'claimDeath');
    expectWithinAWon(item(receipt, '상속연금'), principal(annuity));
  });

  test('a double-care annuity doubles after the event and ends at 90', () => {
    const choice = { form: 'DOUBLE_CARE', reserveRatio: '0' };
    const contract = contractOn(choice).payOnTime();
    contract.post('2050-06-01', 'reportCareEvent');
    expect(contract.refusal('2051-06-01', 'reportCareEvent')).toMatch('ANNUITY_OPTION');
    expect(contract.on('2080-01-01')).toMatchObject({
      status: 'MATURED',
      statusSince: '2076-03-10',
      benefitsDue: String((5 + 2 * 26) * illustrated(choice).yearlyAmount),
    });
  });
});

test('§5.나 top-ups run from monthiversary 1 to anniversary 15, or two years before the start', () => {
  const refusal = (contract) => (date) => contract.refusal(date, 'topUp', { amount: '1' })?.split(' ')[0];
  const closed = 'TOP_UP_PERIOD';
  expect(
    ['2026-04-09', '2026-04-10', '2041-03-09', '2041-03-10'].map(refusal(contractOn().payOnTime())),
  ).toEqual([closed, undefined, undefined, closed]);
  expect(['2040-03-09', '2040-03-10'].map(refusal(contractOn({ startAge: 56 }).payOnTime()))).toEqual([
    undefined,
    closed,
  ]);
});

test('§5.나, §5.다 limits to date and for the year, each raised by withdrawals', () => {
  const contract = contractOn().payOnTime();
  expect(contract.allowance('2026-05-10', 'topUp')).toMatchObject({ max: '3000000', clause: '5.나.(2)' });
  expect(contract.allowance('2030-05-10', 'topUp')).toMatchObject({ max: '12000000', clause: '5.나.(3)' });
  contract.post('2029-05-10', 'withdraw', { amount: '700000' });
  expect(contract.allowance('2030-05-10', 'topUp').max).toBe('12700000');
});

test('§7 six months at once; prepaid premiums earn interest only if the contract ends first', () => {
  const contract = contractOn();
  expect(contract.refusal('2026-03-10', 'payPremium', { months: 7 })).toBe('PREMIUM_LIMIT 7');
  contract.post('2026-03-10', 'payPremium', { months: 6 });
  expect(contract.value('2026-09-01')).toBe(contractOn().payOnTime(6).value('2026-09-01'));
  expect(item(contract.post('2026-06-10', 'surrender'), '선납')).toBe(Math.floor(1_000_000 * 1.023 ** 0.25));
});

test('§8, §9, §13 fourteen days of notice, then two years to reinstate with 연체이자', () => {
  const contract = contractOn().payOnTime(12);
  expect(contract.on('2028-01-01').status).toBe('IN_FORCE');
  expect(contract.refusal('2027-03-11', 'noticeArrears', { graceEnds: '2027-03-24' })).toBe('DEADLINE 13.가');
  contract.notify('2027-03-11');
  expect([contract.on('2027-03-25').status, contract.on('2027-03-26').status]).toEqual([
    'IN_FORCE',
    'LAPSED',
  ]);
  expect(contract.refusal('2027-03-26', 'claimDeath')).toBe('CONTRACT_STATUS');
  expect(contract.refusal('2029-03-27', 'reinstate')).toBe('DEADLINE 8');
  expect(item(contract.post('2027-04-10', 'reinstate'), '연체이자')).toBe(Math.floor((500_000 * 0.023) / 12));
});

describe('§10 중도인출', () => {
  test('from monthiversary 1 until the start, twice a month and twelve times a year', () => {
    const contract = contractOn().payOnTime();
    const least = { amount: '100000' };
    for (const date of ['2026-04-09', START])
      expect(contract.refusal(date, 'withdraw', least)).toMatch('WITHDRAWAL_PERIOD');
    for (let month = 60; month < 66; month += 1) {
      for (let count = 0; count < 2; count += 1) contract.post(contract.day(month), 'withdraw', least);
      expect(contract.refusal(contract.day(month), 'withdraw', least)).toBe('WITHDRAWAL_COUNT 10.가');
    }
    expect(contract.refusal(contract.day(66), 'withdraw', least)).toBe('WITHDRAWAL_COUNT 10.가');
    expect(contract.lines('수수료', contract.day(60), contract.day(66))).toEqual(Array(8).fill(-200));
  });

  test('half the surrender value, leaving 500만원', () => {
    const contract = contractOn().payOnTime();
    const inSteps = (amount) => String(Math.floor(amount / 10_000) * 10_000);
    expect(contract.allowance('2027-09-01', 'withdraw')).toMatchObject({
      max: inSteps(contract.on('2027-09-01').surrenderValue - 5_000_000),
      clause: '10.다',
    });
    expect(contract.allowance('2033-09-01', 'withdraw').max).toBe(
      inSteps(contract.on('2033-09-01').surrenderValue / 2),
    );
  });
});

test('§11.바 the guarantee is 2.0% for ten years, then 1.0%', () => {
  const contract = contractOn({}, { on: freeBasis('healthy-annuity/monthly'), declaredRate: '0' }).payOnTime(
    1,
  );
  expect(contract.value('2041-03-10')).toBe(Math.floor(500_000 * 1.02 ** 10 * 1.01 ** 5));
});

test('§12 loans end at the start, netted from the fund', () => {
  const contract = contractOn({ form: 'INHERITANCE', reserveRatio: '0' }).payOnTime();
  contract.post('2045-03-10', 'borrow', { amount: '10000000' });
  const fund = illustrated({}).fund - 10_380_000;
  expectWithinAWon(contract.on(START).benefitsDue, (fund * 0.995 * 0.023) / 1.023);
  expect(contract.on(START).loanBalance).toBe('0');
  expect(contract.refusal(START, 'borrow', { amount: '1' })).toBe('CONTRACT_STATUS');
});

test('§14 the 노후행복자금 is up to 50% in steps of 5%, chosen before the start', () => {
  expect(
    ['0.5', '0.55', '0.12', '-0.05'].map((reserveRatio) => refusals(withAnnuity({ reserveRatio })).length),
  ).toEqual([0, 1, 1, 1]);
  const contract = contractOn().payOnTime();
  contract.post('2046-03-09', 'changeAnnuity', { form: 'LIFE', years: 20, reserveRatio: '0.5' });
  expect(contract.refusal(START, 'changeAnnuity', { form: 'LIFE' })).toBe('CONTRACT_STATUS');
  expectWithinAWon(contract.value(START), (illustrated({}).fund / 2) * 0.995);
  expectWithinAWon(contract.value('2047-03-10'), contract.value(START) * 1.023);
});

test('§15 the 노후행복자금 is withdrawn twelve times a year with no fee', () => {
  const contract = contractOn().payOnTime();
  const opening = contract.value(START);
  expect(contract.refusal(START, 'withdrawReserve', { amount: String(opening + 1) })).toBe(
    'WITHDRAWAL_LIMIT 15.가',
  );
  for (let count = 0; count < 12; count += 1) contract.post(START, 'withdrawReserve', { amount: '1000' });
  expect(contract.value(START)).toBe(opening - 12_000);
  expect(contract.refusal('2047-03-09', 'withdrawReserve', { amount: '1' })).toBe('WITHDRAWAL_COUNT 15.가');
});

describe('§17 conversion', () => {
  const life = { rider: 'annuity', form: 'LIFE' };

  test('before the start: ten years, 1,000만원, the premiums covered, and age 45', () => {
    expect(contractOn().payOnTime().refusal('2036-03-09', 'convert', life)).toBe('CONVERSION 17.다.(1)①');
    expect(contractOn().payOnTime(12).refusal('2036-03-10', 'convert', life)).toBe('CONVERSION 17.다.(1)②');
    const costly = {
      ...basis,
      accounts: {
        'healthy-annuity/monthly': {
          ...basis.accounts['healthy-annuity/monthly'],
          charges: [{ kind: 'acquisition', rate: '0.2' }],
        },
      },
    };
    expect(contractOn({}, { on: costly }).payOnTime().refusal('2036-03-10', 'convert', life)).toBe(
      'CONVERSION 17.다.(1)③',
    );
    const young = new Contract({ ...terms, birthDate: '1992-03-10' }).payOnTime();
    expect(young.refusal('2037-03-09', 'convert', life)).toBe('CONVERSION 17.다.(1)④');
    expect(young.refusal('2037-03-10', 'convert', life)).toBeUndefined();
  });

  test('after it: a 노후행복자금 of 1,000만원, to age 80', () => {
    expect(contractOn({ reserveRatio: '0.05' }).payOnTime().refusal(START, 'convert', life)).toBe(
      'CONVERSION 17.다.(2)①',
    );
    const contract = contractOn().payOnTime();
    expect(contract.refusal('2067-03-10', 'convert', life)).toBe('CONVERSION 17.다.(2)②');
    contract.post('2067-03-09', 'convert', life);
    expect(contract.on('2067-03-09')).toMatchObject({
      status: 'IN_ANNUITY',
      accountValue: '0',
      annuities: [{}, { paymentsMade: 1 }],
    });
  });
});

test('§18 the healthcare service is a recorded consent', () => {
  const contract = contractOn().payOnTime(1);
  contract.post('2026-03-12', 'consentToHealthcare', { consent: true });
  expect([contract.on('2026-03-11').healthcareConsent, contract.on('2026-03-12').healthcareConsent]).toEqual([
    false,
    true,
  ]);
});

test('§19.다, §19.라 a newer life table counts only if it pays more; care incidence never changes', () => {
  const firstPayment = (payout) => {
    const basisOn = () => ({ ...basis, annuityPayout: { ...basis.annuityPayout, ...payout } });
    return Number(
      contractOn({ form: 'DOUBLE_CARE' }, { market: { basisOn } }).payOnTime().on(START).benefitsDue,
    );
  };
  expect(firstPayment({ mortalityFactor: '0.1', careIncidenceFactor: '0' })).toBe(firstPayment({}));
  expect(firstPayment({ mortalityFactor: '0.5' })).toBeGreaterThan(firstPayment({}));
});

test('worked example', () => {
  const annuity = illustrated({ form: 'CERTAIN', years: 10 });
  const factor = (1 - 1.023 ** -10) / (1 - 1 / 1.023);
  expect(annuity).toMatchObject({ fund: '78811383', reserve: '15762276', yearlyAmount: '6934520' });
  expect(Number(annuity.reserve)).toBe(Math.floor(annuity.fund * 0.2));
  expect(Number(annuity.yearlyAmount)).toBe(Math.floor(((annuity.fund - annuity.reserve) * 0.995) / factor));
});
