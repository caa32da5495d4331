import { referenceComparison } from '../../server/engine';
import { findProduct } from '../../server/products';
import { Decimal, dec } from '../../shared/money';
import { Contract, expectWithinAWon, item } from '../engine/contract';
import {
  basis,
  expectAgeEdges,
  expectAmountEdges,
  quote,
  refusals,
  scenario,
  TERMS,
} from '../engine/support';

const terms = TERMS.wholeLife;
const PLANS = ['no-waiver-general', 'no-waiver-variable', 'waiver-general', 'waiver-variable'];
const contractOn = (changes = {}) => new Contract({ ...terms, ...changes });
const premiumOf = (changes = {}) => Number(quote({ ...terms, ...changes }).quote.basePremium);
const PREMIUM = premiumOf();
const PAID_UP = '2033-03-10';

test.each(PLANS)('§1 %s is sold, and its 표준형 is not', (plan) => {
  expect(refusals({ ...terms, plan })).toEqual([]);
  expect(refusals({ ...terms, plan: `${plan}-standard` })).toEqual(['NOT_FOR_SALE']);
});

test.each([5, 7, 10])('§2 pay %i: 만15세 to 60', (paymentYears) => {
  for (const sex of ['MALE', 'FEMALE']) expectAgeEdges({ ...terms, paymentYears, sex }, 60);
});

test('§2 there is no term and no other pay period', () => {
  expect(refusals({ ...terms, paymentYears: 20 })).toEqual(['PERIOD']);
  expect(refusals({ ...terms, termYears: 10 })).toEqual(['PERIOD']);
});

test('§3, §5 top-ups are open from day one, up to all base premiums, plus withdrawals', () => {
  const contract = contractOn().payOnTime(12);
  expect(contract.allowance('2026-03-10', 'topUp').max).toBe(String(84 * PREMIUM));
  contract.post('2026-03-10', 'topUp', { amount: '1000000' });
  contract.post('2026-03-10', 'withdraw', { amount: '300000' });
  expect(contract.allowance('2026-03-10', 'topUp').max).toBe(String(84 * PREMIUM - 700_000));
});

test('§7 three to eleven prepaid premiums are discounted at the applied rate; two are not', () => {
  const contract = contractOn().payOnTime(1);
  const received = (months) =>
    Number(contract.decide('2026-03-10', 'payPremium', { months }).receipt.received);
  expect(received(2)).toBe(2 * PREMIUM);
  expect(received(3)).toBe(
    [1, 2, 3].reduce((total, month) => total + Math.floor(PREMIUM / 1.025 ** (month / 12)), 0),
  );
  expect(contract.refusal('2026-03-10', 'payPremium', { months: 12 })).toBe('PREMIUM_LIMIT 7');
  contract.post('2026-03-10', 'payPremium', { months: 11 });
  expect(contract.value('2027-03-01')).toBe(contractOn().payOnTime(12).value('2027-03-01'));
});

test('§8, §9 reinstatement takes the overdue premiums with interest at the 평균공시이율 plus 1%', () => {
  const contract = contractOn().payOnTime(12);
  contract.notify('2027-03-11');
  expect(contract.allowance('2027-04-01', 'reinstate').until).toBe('2030-03-26');
  const receipt = contract.post('2027-05-10', 'reinstate');
  const interest = Math.floor((PREMIUM * 0.035 * 2) / 12) + Math.floor((PREMIUM * 0.035) / 12);
  expect(Number(receipt.received)).toBe(3 * PREMIUM + interest);
  expect(contract.on('2027-05-10')).toMatchObject({ status: 'IN_FORCE', overdueMonths: 0, paidMonths: 15 });
});

describe('§10 중도인출', () => {
  test('while paying, only the 추가납입특약 account, twelve times a year', () => {
    const contract = contractOn().payOnTime(24);
    expect(contract.refusal('2027-06-01', 'withdraw', { amount: '1' })).toBe('WITHDRAWAL_LIMIT 10.나');
    contract.post('2027-06-01', 'topUp', { amount: '1000000' });
    expect(contract.allowance('2027-06-01', 'withdraw').max).toBe('980000');
    for (let count = 0; count < 12; count += 1) contract.post('2027-06-01', 'withdraw', { amount: '1' });
    expect(contract.refusal('2027-06-01', 'withdraw', { amount: '1' })).toBe('WITHDRAWAL_COUNT 10.가');
  });

  test('once paid up: the bonus first, half the base account, and 20% must stay', () => {
    const contract = contractOn().payOnTime();
    const bonus = Math.floor(PREMIUM * 84 * 0.084);
    const base = contract.value(PAID_UP) - bonus;
    expectWithinAWon(contract.allowance(PAID_UP, 'withdraw').max, bonus + base / 2);
    contract.post(PAID_UP, 'withdraw', { amount: String(bonus) });
    expect(contract.on(PAID_UP).deathBenefit).toBe('100000000');
    for (let round = 0; round < 3; round += 1) {
      contract.post(PAID_UP, 'withdraw', { amount: contract.allowance(PAID_UP, 'withdraw').max });
    }
    expectWithinAWon(contract.value(PAID_UP), PREMIUM * 84 * 0.2);
    expect(contract.refusal(PAID_UP, 'withdraw', { amount: '1' })).toBe('WITHDRAWAL_LIMIT 10.라');
  });

  test('never more in all than was paid', () => {
    expect(contractOn().payOnTime().allowance('2086-03-10', 'withdraw').max).toBe(String(84 * PREMIUM));
  });
});

test('§12 a loan bears the applied rate plus the spread', () => {
  const contract = contractOn().payOnTime();
  contract.post(PAID_UP, 'borrow', { amount: '1000000' });
  expect(contract.on('2034-03-10').loanBalance).toBe('1040000');
});

test('§13.나 a top-up refills the base account first, which restores the death benefit', () => {
  const contract = contractOn().payOnTime();
  const bonus = Math.floor(PREMIUM * 84 * 0.084);
  contract.post(PAID_UP, 'withdraw', { amount: String(bonus + 5_000_000) });
  expect(contract.on(PAID_UP).deathBenefit).toBe('95000000');
  contract.post(PAID_UP, 'topUp', { amount: '6000000' });
  expect([contract.lines('(주계약)', PAID_UP), contract.lines('(추가납입특약)', PAID_UP)]).toEqual([
    [5_000_000],
    [1_000_000],
  ]);
  expect(contract.on(PAID_UP).deathBenefit).toBe('100980000');
});

describe('§14, §15, §19.다 when a loan has outgrown the account', () => {
  // At a 15% spread the loan passes the surrender value within two years.
  const indebted = () => {
    const contract = new Contract(terms, {
      on: { ...basis, loan: { limit: '0.8', spread: '0.15' } },
    }).payOnTime();
    contract.post(PAID_UP, 'borrow', { amount: contract.allowance(PAID_UP, 'borrow').max });
    return contract;
  };

  test('a notice is due, and the contract lapses the day after its last', () => {
    const contract = indebted();
    expect(contract.replay('2034-03-11').dueActions()).toEqual([]);
    expect(contract.notify('2035-03-12')).toBe('2035-03-26');
    expect(contract.on('2035-03-27')).toMatchObject({ status: 'LAPSED', surrenderValue: '0' });
    expect(item(contract.post('2035-04-02', 'reinstate'), '연체된 월대체보험료')).toBeGreaterThan(0);
  });

  test('a repayment within the period keeps it in force', () => {
    const contract = indebted();
    contract.notify('2035-03-12');
    contract.post('2035-03-26', 'repay', { amount: '20000000' });
    expect(contract.on('2035-03-27')).toMatchObject({ status: 'IN_FORCE', graceEnds: undefined });
  });

  test('the 버팀목자금 is withheld', () => {
    expect(indebted().lines('버팀목자금', '2036-03-10')).toEqual([]);
  });
});

test('§15.가 a last day that is no business day moves to the next', () => {
  // 2026-09-24 to 26 is 추석, and the 27th a Sunday.
  expect(contractOn({ contractDate: '2026-03-09' }).payOnTime(6).notify('2026-09-10')).toBe('2026-09-28');
});

test('§17 the surrender value is half the 표준형 until the pay period ends with every premium paid', () => {
  const { comparison, standardIllustration, illustrations } = quote(terms).quote;
  expect(Number(comparison.reducedPremium)).toBeLessThan(Number(comparison.standardPremium));
  expect(comparison.rows.map(({ years }) => years)).toEqual([1, 3, 5, 6, 7, 10, 20, 30, 50]);
  for (const month of [12, 60, 83]) {
    expect(Number(illustrations[0].rowAt(month).surrenderValue)).toBe(
      Math.floor(standardIllustration.rowAt(month).surrenderValue / 2),
    );
  }
  const behind = contractOn().payOnTime(83);
  expect(Number(behind.on('2033-03-20').surrenderValue)).toBe(Math.floor(behind.value('2033-03-20') / 2));
  behind.post('2033-03-20', 'payPremium', { months: 1 });
  expect(Number(behind.on('2033-03-20').surrenderValue)).toBe(behind.value('2033-03-20'));
});

test.each([
  ['no-waiver-general', 5, 70, 148],
  ['no-waiver-general', 7, 84, 149],
  ['no-waiver-general', 10, 243, 0],
  ['waiver-general', 5, 72, 153],
  ['waiver-general', 7, 85, 153],
  ['waiver-general', 10, 237, 0],
])('§18, §19 %s, pay %i: bonuses of %i‰ and %i‰', (plan, paymentYears, completion, support) => {
  const contract = contractOn({ plan, paymentYears }).payOnTime();
  const share = (perMille) =>
    Math.floor((premiumOf({ plan, paymentYears }) * 12 * paymentYears * perMille) / 1000);
  expect(contract.lines('납입완료보너스', contract.day(12 * paymentYears))).toEqual([share(completion)]);
  expect(contract.lines('버팀목자금', '2036-03-10')).toEqual(support ? [share(support)] : []);
});

test('§18, §19 after a 감액 the bonuses follow the new premium', () => {
  const contract = contractOn().payOnTime(36);
  const before = Number(contract.on('2029-03-01').surrenderValue);
  expectWithinAWon(contract.post('2029-03-01', 'reduce', { amount: '50000000' }).paidOut, before / 2);
  expect(contract.payOnTime().lines('버팀목자금', '2036-03-10')).toEqual([
    Math.floor((PREMIUM / 2) * 84 * 0.149),
  ]);
});

test('§18.다, §19.나 waived premiums count as paid', () => {
  const plan = 'waiver-general';
  expect(contractOn().payOnTime(12).refusal('2027-03-01', 'waivePremiums')).toBe('NOT_OFFERED');
  const waived = contractOn({ plan }).payOnTime(12);
  waived.post('2027-03-01', 'waivePremiums');
  expect(waived.refusal('2027-03-10', 'payPremium', { months: 1 })).toBe('PREMIUM_LIMIT');
  expect(waived.on('2036-03-10')).toMatchObject({
    surrenderValue: contractOn({ plan }).payOnTime().on('2036-03-10').surrenderValue,
    premiumsPaid: String(12 * premiumOf({ plan })),
  });
  expect(waived.refusal('2030-01-01', 'addFutureMedicalRider')).toBe('RIDER 20.라');
});

test('§20.가 the sum insured is at least one 구좌', () => {
  expectAmountEdges(terms, 10_000_000);
});

describe('§20.나 to 라 conversions', () => {
  const variable = { rider: 'variable-annuity', form: 'LIFE' };
  const fixed = { rider: 'new-annuity', form: 'LIFE' };

  test('the variable annuity is for the 변액연금전환형 alone', () => {
    expect(contractOn().payOnTime().refusal(PAID_UP, 'convert', variable)).toBe('CONVERSION');
  });

  test('a part with no surrender value is not converted', () => {
    const contract = contractOn({ plan: 'no-waiver-variable' }).payOnTime(1);
    contract.post('2026-03-10', 'topUp', { amount: '100000' });
    expect(contract.refusal('2026-03-11', 'convert', { ...variable, share: '0.9' })).toBe('CONVERSION 20.다');
  });

  test('a whole conversion shuts out the other riders', () => {
    const contract = contractOn({ plan: 'no-waiver-variable' }).payOnTime();
    expect(contract.refusal(PAID_UP, 'convert', { ...fixed, share: '0.5' })).toBe('CONVERSION 20.나');
    contract.post(PAID_UP, 'convert', fixed);
    expect(contract.refusal(PAID_UP, 'convert', variable)).toBe('CONTRACT_STATUS');
    expect(contract.refusal(PAID_UP, 'addFutureMedicalRider')).toBe('CONTRACT_STATUS');
  });

  test('a part conversion shuts out the 신연금전환특약 but not the 미래의료기술선택특약', () => {
    const contract = contractOn({ plan: 'no-waiver-variable' }).payOnTime();
    expect(contract.refusal(PAID_UP, 'convert', { ...variable, share: '0.95' })).toBe('CONVERSION 20.다');
    contract.post(PAID_UP, 'convert', { ...variable, share: '0.4' });
    expect(contract.on(PAID_UP)).toMatchObject({
      status: 'IN_FORCE',
      sumInsured: '60000000',
      annuities: [{ paymentsMade: 1 }],
    });
    expect(contract.refusal(PAID_UP, 'convert', fixed)).toBe('CONVERSION 20.다.(2)');
    contract.post(PAID_UP, 'addFutureMedicalRider');
    expect(contract.on(PAID_UP).futureMedicalRider).toBe(true);
  });
});

test('§20.마 death pays the greater of the cover and the surrender value, net of loans', () => {
  const contract = contractOn().payOnTime(12);
  contract.post('2027-02-20', 'borrow', { amount: '100000' });
  expect(contract.post('2027-02-20', 'claimDeath').paidOut).toBe('99900000');
  for (const month of [1, 120, 600, 840]) {
    const { deathBenefit, surrenderValue } = scenario(terms, 'FIXED').rowAt(month);
    expect(Number(deathBenefit)).toBeGreaterThanOrEqual(Math.max(100_000_000, surrenderValue));
  }
});

test('worked example: the reference case of 별첨 제1호', () => {
  const { rows, reducedPremium, standardPremium } = referenceComparison(
    findProduct('double-chance'),
    'no-waiver-general',
    basis,
    '2028-02-29',
  );
  const percent = (years) =>
    dec(rows.find((row) => row.years === years).reduced.refundRatio)
      .times(100)
      .toFixed(1, Decimal.ROUND_HALF_UP);
  expect([1, 3, 5, 7, 10].map(percent)).toEqual(['31.7', '40.1', '42.6', '97.2', '119.1']);
  expect([reducedPremium, standardPremium]).toEqual(['75330', '83950']);
});
