import { type DeclaredRateRules, workRate } from '../../../server/engine/rate-formulas';
import { dec } from '../../../shared/money';
import {
  BOND_HOLDINGS,
  eok,
  EQUAL_THIRDS,
  MONTH,
  rulesOf,
  SPECIAL_ACCOUNT,
  WEIGHTED,
  yields,
} from './figures';

function work(rules: DeclaredRateRules, values: Record<string, string>) {
  const { violations, working } = workRate(rules, MONTH, new Map(Object.entries(values)));
  const steps = working?.steps.map(({ label, value }) => [label, dec(value).toDecimalPlaces(8).toString()]);
  return { violations, working, steps: Object.fromEntries(steps ?? []) };
}

describe('bonus-savings §11', () => {
  const rules = rulesOf('bonus-savings');

  it('weighs February to April and the yield on all 13 month-ends', () => {
    const { steps, working } = work(rules, WEIGHTED);
    expect(steps).toEqual({
      '국고채(5년) 3개월 가중이동평균': '0.031', // (2.7 + 6.0 + 9.9) ÷ 6
      '회사채(3년, AA-) 3개월 가중이동평균': '0.039', // (3.6 + 7.2 + 12.6) ÷ 6
      '통화안정증권(1년) 3개월 가중이동평균': '0.025', // (2.4 + 5.4 + 7.2) ÷ 6
      'CD(91일) 3개월 가중이동평균': '0.027', // (3.0 + 5.4 + 7.8) ÷ 6
      '국고채(5년) 가중치(β1)': '0.615', // 61.25% is a half, and rounds up
      '회사채(3년, AA-) 가중치(β2)': '0.285', // 28.74%
      '통화안정증권(1년) 가중치(β3)': '0.07', // 7.01%
      'CD(91일) 가중치(β4)': '0.03',
      '객관적인 외부지표금리': '0.03274', // 1.9065 + 1.1115 + 0.175 + 0.081
      '기초·기말 운용자산 − 투자손익': eok(19_600), // 2 × 9,900 + 2 × 1,200 ÷ 12 − 400
      운용자산수익률: '0.045', // 882 ÷ 19,600
      투자지출률: '0.00418367', // 82 ÷ 19,600
      운용자산이익률: '0.04081633',
      '외부지표금리의 가중치(α)': '0.325', // (1,250 + 2,000) ÷ 10,000
      공시기준이율: '0.03819152', // 1.06405 + 2.755102
    });
    expect(working).toMatchObject({
      minRate: undefined,
      maxRate: undefined,
      yearlyWeights: ['0.325', '0.615', '0.285', '0.07', '0.03'],
    });
    expect(working?.steps[0]).toMatchObject({
      expression: '(2.7% × 1 + 3% × 2 + 3.3% × 3) ÷ 6',
      clause: '11.다.(1)(다)',
    });
  });

  it.each([
    ['7', '0.315'], // 31.43%
    ['7.2', '0.31'], // 31.11%
    ['1.6', '0.6'], // 70%
  ])('rounds α to 0.5%%p and holds it at 60%%: duration %s gives %s', (assetDuration, alpha) => {
    expect(work(rules, { ...WEIGHTED, assetDuration }).steps['외부지표금리의 가중치(α)']).toBe(alpha);
  });

  it('names each missing yield and takes no other month in its place', () => {
    const { violations, working } = work(rules, {
      ...WEIGHTED,
      'KTB_5Y.2026-02': '',
      'KTB_5Y.2026-05': '0.03',
    });
    expect(working).toBeUndefined();
    expect(violations).toEqual([
      {
        code: 'MARKET_DATA_MISSING',
        field: 'KTB_5Y.2026-02',
        message: expect.stringContaining('국고채(5년) 2026년 2월'),
      },
    ]);
  });

  it.each([
    [{ assetDuration: '0' }, 'assetDuration'],
    [{ openingReserve: '0', premiumIncome: '0' }, 'openingReserve'],
    [
      { governmentBonds: '0', corporateBonds: '0', stabilizationBonds: '0', depositCertificates: '0' },
      'governmentBonds',
    ],
    [{ investmentIncome: eok(30_000) }, 'investmentIncome'],
    [{ investmentExpense: '-1' }, 'investmentExpense'],
    [{ 'CD_91D.2026-04': '2.6' }, 'CD_91D.2026-04'],
  ])('refuses %j', (change, field) => {
    expect(work(rules, { ...WEIGHTED, ...change }).violations).toMatchObject([
      { code: 'INVALID_INPUT', field },
    ]);
  });
});

it('healthy-annuity §11 takes the first and last month-end only, and bounds the rate at 80% and 120%', () => {
  expect(work(rulesOf('healthy-annuity'), WEIGHTED).steps).toMatchObject({
    '객관적인 외부지표금리': '0.03274',
    '기초·기말 운용자산 − 투자손익': eok(19_400), // 9,600 + 10,200 − 400
    운용자산이익률: '0.04123711', // 800 ÷ 19,400
    공시기준이율: '0.03847555', // 1.06405 + 2.783505
    최저한도: '0.03078044',
    최고한도: '0.04617066',
  });
});

it('money-plan §8 doubles a half-year of results and averages three market rates', () => {
  expect(work(rulesOf('money-plan'), EQUAL_THIRDS).steps).toEqual({
    '투자손익(I − E)': eok(200),
    내부지표: '0.04', // 400 ÷ 20,000 × 2
    '국고채(3년) 3개월 가중이동평균': '0.031',
    '회사채(3년, AA-) 3개월 가중이동평균': '0.039',
    '정기예금(1년) 3개월 가중이동평균': '0.026', // (2.9 + 5.2 + 7.5) ÷ 6
    외부지표: '0.032',
    공시기준이율: '0.036',
    최저한도: '0.0288',
  });
});

describe('powerdex-plus §6', () => {
  const inIndexPeriod = rulesOf('powerdex-plus', 'INDEX_PERIOD');
  const flat = (percent: number) => ({
    ...yields('KTB_5Y', 1, Array(6).fill(percent)),
    ...yields('SPECIAL_AAA_5Y', 1, Array(6).fill(percent)),
  });

  it('after the index period, mixes two bonds by a holding rounded to 5%p', () => {
    expect(work(rulesOf('powerdex-plus'), BOND_HOLDINGS).steps).toMatchObject({
      내부지표: '0.045', // 900 ÷ 20,000
      '국고채 보유 비율(r)': '0.65', // 62.5% is a half, and rounds up
      외부지표: '0.0338', // 2.015 + 1.365
      공시기준이율: '0.0394',
      최저한도: '0.03152',
      최고한도: '0.04728',
    });
  });

  it('refuses more 국고채 than bonds', () => {
    const { violations } = work(rulesOf('powerdex-plus'), { ...BOND_HOLDINGS, treasuryBookValue: eok(1001) });
    expect(violations).toMatchObject([{ field: 'bondBookValue' }]);
  });

  it('within it, gives the rate itself to two decimals of a percent', () => {
    const { steps, working } = work(inIndexPeriod, SPECIAL_ACCOUNT);
    expect(steps).toMatchObject({
      외부지표: '0.034', // (3.2 + 3.6) ÷ 2
      '특별계정 운용자산수익률': '0.04',
      '조정 후 운용자산수익률': '0.03522879', // log 3 = 0.477121
      '산식에 따른 이율': '0.03486015', // 1.02 + 2.466015
      공시이율: '0.0349',
    });
    expect(working).toMatchObject({ minRate: '0.0349', maxRate: '0.0349' });
  });

  it.each([
    [1, '0.032'], // 0.3 + 2.466 is under 80% of 4%
    [7, '0.04'], // 2.1 + 2.466 is over 4%
  ])('holds it within 80–100%% of the account’s yield when bonds pay %s%%', (percent, rate) => {
    expect(work(inIndexPeriod, { ...SPECIAL_ACCOUNT, ...flat(percent) }).steps['공시이율']).toBe(rate);
  });

  it('gives no rate from a negative yield', () => {
    const { violations } = work(inIndexPeriod, { ...SPECIAL_ACCOUNT, investmentExpense: eok(900) });
    expect(violations).toMatchObject([{ code: 'INVALID_INPUT', field: 'investmentIncome' }]);
  });
});
