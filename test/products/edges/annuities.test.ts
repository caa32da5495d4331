import { addMonths } from '../../../shared/dates';
import { Contract, expectWithinAWon } from '../../engine/contract';
import { quote, TERMS } from '../../engine/support';

const START = 240;
const FORMS = ['CERTAIN', 'LIFE', 'DOUBLE_CARE', 'INHERITANCE'];

/** Started at 5%, and at `later` from the next monthiversary. */
function annuityOf(form, later) {
  const declared = [
    { from: '2026-01-01', rate: '0.05' },
    { from: '2046-04-10', rate: later },
  ];
  const contract = new Contract(
    { ...TERMS.annuity, annuity: { startAge: 60, form } },
    { market: { declared } },
  );
  const payment = (year) => Number(contract.on(contract.day(START + 12 * year)).annuities[0].yearlyAmount);
  return { contract: contract.payOnTime(), payment };
}

const FIRST_YEAR = 1.05 ** (1 / 12) * 1.02 ** (11 / 12);

describe('healthy-annuity §11.가, 나 payments follow the 공시이율', () => {
  test.each(FORMS)('%s: level at a constant rate, lower after a fall and higher after a rise', (form) => {
    const [level, fallen, risen] = ['0.05', '0.02', '0.07'].map((later) => annuityOf(form, later).payment);
    expect([1, 2, 9].map(level)).toEqual(Array(3).fill(level(0)));
    expect([fallen(0), fallen(2), fallen(9)]).toEqual([level(0), fallen(1), fallen(1)]);
    expect([fallen(1) < 0.9 * level(0), risen(1) > 1.05 * level(0)]).toEqual([true, true]);
  });

  test('상속연금형 pays the interest on what the fund has really grown to', () => {
    const { contract, payment } = annuityOf('INHERITANCE', '0.02');
    const fund = payment(0) * 20 * FIRST_YEAR;
    expectWithinAWon(payment(2), (fund * 0.02) / 1.02);
    expect(Math.abs(contract.on(contract.day(START + 30)).deathBenefit - fund)).toBeLessThan(25);
  });

  test('확정연금형 spreads what is left over the payments left', () => {
    const { payment } = annuityOf('CERTAIN', '0.02');
    const inAdvance = (rate, years) => ((1 - (1 + rate) ** -years) * (1 + rate)) / rate;
    expectWithinAWon(payment(1), (payment(0) * (inAdvance(0.05, 10) - 1) * FIRST_YEAR) / inAdvance(0.02, 9));
  });
});

describe('double-chance §20.나 a conversion is priced on the whole schedule of rates', () => {
  function converted(date, form) {
    const contract = new Contract({ ...TERMS.wholeLife, paymentYears: 5 }).payOnTime();
    const fund = Number(contract.allowance(date, 'convert').max);
    contract.post(date, 'convert', { rider: 'new-annuity', form });
    const payment = (year) => Number(contract.on(addMonths(date, 12 * year)).annuities[0].yearlyAmount);
    return { fund, payment };
  }

  test('a won buys the same the day before the rate falls as on the day, but for a year of age', () => {
    const bought = (form) =>
      ['2036-03-09', '2036-03-10']
        .map((date) => converted(date, form))
        .map(({ fund, payment }) => payment(0) / fund);
    const [eve, day] = bought('CERTAIN');
    expect(eve / day).toBeCloseTo(1, 4);
    const [younger, older] = bought('LIFE');
    expect([younger < older, younger > 0.97 * older]).toEqual([true, true]);
  });

  test.each(['CERTAIN', 'LIFE'])('%s stays level across the fall', (form) => {
    const { payment } = converted('2032-02-29', form);
    expect([1, 4, 5, 9].map(payment)).toEqual(Array(4).fill(payment(0)));
  });
});

test('healthy-annuity §11.바 a quote shows the last guarantee without an end, since it outlasts the start', () => {
  expect(quote(TERMS.annuity).quote.rates.minimumGuarantee).toEqual([
    { fromMonth: 1, toMonth: 120, rate: '0.02' },
    { fromMonth: 121, rate: '0.01' },
  ]);
});
