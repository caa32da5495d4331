import { Decimal, ONE, sum } from '../../../shared/money';
import { type Month, monthsBefore, monthsEnding } from '../../../shared/months';
import { capitalAtWork, type Indicator, investmentResults, weightedAverage } from './indicators';
import { monthEndAssets, yearlyFigure, yieldName } from './inputs';
import type { WeightedFormula } from './rules';
import {
  type MonthFormula,
  roundToStep,
  showAmount,
  showRate,
  UnworkableFigures,
  type Worksheet,
} from './worksheet';

const WEIGHT_STEP = '0.005';
const MAX_ALPHA = '0.6';
// The three months end with 전전월: a rate for June averages February, March and April.
const YIELD_LAG = 2;

const HOLDINGS = [
  { series: 'KTB_5Y', balance: yearlyFigure('governmentBonds', '국공채 직전년도 평균 잔고(a)') },
  { series: 'CORPORATE_3Y', balance: yearlyFigure('corporateBonds', '회사채 직전년도 평균 잔고(b)') },
  { series: 'MSB_1Y', balance: yearlyFigure('stabilizationBonds', '통화안정증권 직전년도 평균 잔고(c)') },
  { series: 'CD_91D', balance: yearlyFigure('depositCertificates', 'CD 직전년도 평균 잔고(d)') },
] as const;
const RESERVE = yearlyFigure('openingReserve', '직전년도초 적립액(A)');
const DURATION = yearlyFigure('assetDuration', '직전년도말 자산 듀레이션(B)', 'YEARS');
const PREMIUMS = yearlyFigure('premiumIncome', '직전년도 보험료 수입(C)');

export function weightedFormula({ assets, clauses }: WeightedFormula, month: Month): MonthFormula {
  const holdings = HOLDINGS.map((holding) => ({
    ...holding,
    average: weightedAverage(holding.series, month, YIELD_LAG),
  }));
  const assetReturn = netReturn(assets, month);

  function externalRate(sheet: Worksheet): Decimal {
    const total = sum(holdings.map(({ balance }) => sheet.read(balance)));
    if (total.isZero()) {
      throw new UnworkableFigures(
        '네 가지 평균 잔고가 모두 0이면 가중치를 구할 수 없습니다.',
        HOLDINGS[0].balance,
      );
    }
    const parts = holdings.map(({ series, balance, average }, index) => {
      const rate = average.work(sheet, clauses.yields);
      const share = sheet.read(balance).div(total);
      const beta = sheet.rate(
        `${yieldName(series)} 가중치(β${index + 1})`,
        `${showAmount(sheet.read(balance))} ÷ ${showAmount(total)} = ${showRate(share)}, 0.5%p 단위 반올림`,
        roundToStep(share, WEIGHT_STEP),
        clauses.beta,
      );
      sheet.yearlyWeights.push(beta.toString());
      return { rate, beta };
    });
    return sheet.rate(
      '객관적인 외부지표금리',
      parts.map(({ rate, beta }) => `${showRate(rate)} × ${showRate(beta)}`).join(' + '),
      sum(parts.map(({ rate, beta }) => rate.times(beta))),
      clauses.external,
    );
  }

  return {
    inputs: [
      ...holdings.flatMap(({ average }) => average.inputs),
      ...assetReturn.inputs,
      ...holdings.map(({ balance }) => balance),
      RESERVE,
      DURATION,
      PREMIUMS,
    ],
    work(sheet) {
      const external = externalRate(sheet);
      const internal = assetReturn.work(sheet, clauses.assets);
      const alpha = externalWeight(sheet, clauses.alpha);
      const rest = ONE.minus(alpha);
      const reference = sheet.rate(
        '공시기준이율',
        `${showRate(external)} × ${showRate(alpha)} + ${showRate(internal)} × ${showRate(rest)}`,
        external.times(alpha).plus(internal.times(rest)),
        clauses.base,
      );
      return { reference };
    },
  };
}

/** 운용자산이익률: the yield on assets less the rate of investment expense. */
function netReturn(assets: WeightedFormula['assets'], month: Month): Indicator {
  const { income, expense } = investmentResults(12);
  const monthEnds = (
    assets === 'everyMonthEnd'
      ? monthsEnding(month, 1, 13)
      : [monthsBefore(month, 13), monthsBefore(month, 1)]
  ).map(monthEndAssets);
  return {
    inputs: [income, expense, ...monthEnds],
    work(sheet, clause) {
      const balances = monthEnds.map((input) => sheet.read(input));
      const periods = balances.length - 1;
      const pairs = sum(balances.slice(0, -1)).plus(sum(balances.slice(1)));
      const net = sheet.read(income).minus(sheet.read(expense));
      const shownAssets =
        periods === 1
          ? balances.map(showAmount).join(' + ')
          : `월초·월말 운용자산의 12개월 합 ${showAmount(pairs)} ÷ 12`;
      const capital = sheet.amount(
        '기초·기말 운용자산 − 투자손익',
        `${shownAssets} − (${showAmount(sheet.read(income))} − ${showAmount(sheet.read(expense))})`,
        capitalAtWork(pairs.div(periods), net, income),
        clause,
      );
      const onCapital = (label: string, amount: Decimal): Decimal =>
        sheet.rate(
          label,
          `2 × ${showAmount(amount)} ÷ ${showAmount(capital)}`,
          amount.times(2).div(capital),
          clause,
        );
      const earned = onCapital('운용자산수익률', sheet.read(income));
      const spent = onCapital('투자지출률', sheet.read(expense));
      return sheet.rate(
        '운용자산이익률',
        `${showRate(earned)} − ${showRate(spent)}`,
        earned.minus(spent),
        clause,
      );
    },
  };
}

function externalWeight(sheet: Worksheet, clause: string): Decimal {
  const [reserve, duration, premiums] = [sheet.read(RESERVE), sheet.read(DURATION), sheet.read(PREMIUMS)];
  if (duration.isZero()) throw new UnworkableFigures('자산 듀레이션은 0보다 커야 합니다.', DURATION);
  if (reserve.plus(premiums).isZero()) {
    throw new UnworkableFigures('적립액과 보험료 수입이 모두 0이면 가중치를 구할 수 없습니다.', RESERVE);
  }
  const share = reserve.div(duration).plus(premiums).div(reserve.plus(premiums));
  const [a, c] = [showAmount(reserve), showAmount(premiums)];
  const alpha = sheet.rate(
    '외부지표금리의 가중치(α)',
    `(${a} ÷ ${duration.toString()} + ${c}) ÷ (${a} + ${c}) = ${showRate(share)}, 0.5%p 단위 반올림, 최대 60%`,
    Decimal.min(roundToStep(share, WEIGHT_STEP), MAX_ALPHA),
    clause,
  );
  sheet.yearlyWeights.unshift(alpha.toString());
  return alpha;
}
