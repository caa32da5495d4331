import { type Decimal, sum } from '../../../shared/money';
import { type Month, monthsBefore, monthsEnding } from '../../../shared/months';
import {
  type FormulaInput,
  type FormulaYield,
  marketYield,
  monthEndAssets,
  monthlyAmount,
  yieldName,
} from './inputs';
import { showAmount, showRate, UnworkableFigures, type Worksheet } from './worksheet';

/** A part that several filings' formulas share. */
export interface Indicator {
  inputs: FormulaInput[];
  work(sheet: Worksheet, clause: string): Decimal;
}

/** Weights 1, 2 and 3 on three months, the latest of them `lag` months before `month`. */
export function weightedAverage(
  series: FormulaYield,
  month: Month,
  lag: number,
  yieldOf = marketYield,
): Indicator {
  const inputs = monthsEnding(month, lag, 3).map((each) => yieldOf(series, each));
  return {
    inputs,
    work(sheet, clause) {
      const yields = inputs.map((input) => sheet.read(input));
      return sheet.rate(
        `${yieldName(series)} 3개월 가중이동평균`,
        `(${yields.map((rate, index) => `${showRate(rate)} × ${index + 1}`).join(' + ')}) ÷ 6`,
        sum(yields.map((rate, index) => rate.times(index + 1))).div(6),
        clause,
      );
    },
  };
}

export function sixMonthAverage(series: FormulaYield, month: Month): Indicator {
  const inputs = monthsEnding(month, 1, 6).map((each) => marketYield(series, each));
  return {
    inputs,
    work(sheet, clause) {
      const yields = inputs.map((input) => sheet.read(input));
      const expression = `(${yields.map(showRate).join(' + ')}) ÷ 6`;
      return sheet.rate(`${yieldName(series)} 6개월 평균`, expression, sum(yields).div(6), clause);
    },
  };
}

export function investmentResults(months: number): { income: FormulaInput; expense: FormulaInput } {
  return {
    income: monthlyAmount('investmentIncome', `직전 ${months}개월 투자수익(I)`),
    expense: monthlyAmount('investmentExpense', `직전 ${months}개월 투자비용(E)`),
  };
}

/** Opening plus closing assets, less the net income that they already hold: twice the capital at work. */
export function capitalAtWork(assets: Decimal, netIncome: Decimal, income: FormulaInput): Decimal {
  const capital = assets.minus(netIncome);
  if (capital.lte(0)) {
    throw new UnworkableFigures(
      '운용자산이 투자손익(I − E)보다 작아 수익률을 구할 수 없습니다. 금액의 단위를 확인해 주세요.',
      income,
    );
  }
  return capital;
}

/** 2(I − E) ÷ (opening + closing − (I − E)), as a yearly rate. A period opens at the month-end before it. */
export function netAssetYield(label: string, month: Month, months: number): Indicator {
  const { income, expense } = investmentResults(months);
  const opening = monthEndAssets(monthsBefore(month, months + 1));
  const closing = monthEndAssets(monthsBefore(month, 1));
  return {
    inputs: [income, expense, opening, closing],
    work(sheet, clause) {
      const net = sheet.amount(
        '투자손익(I − E)',
        `${showAmount(sheet.read(income))} − ${showAmount(sheet.read(expense))}`,
        sheet.read(income).minus(sheet.read(expense)),
        clause,
      );
      const assets = [sheet.read(opening), sheet.read(closing)];
      const toYear = months === 12 ? '' : ` × 12 ÷ ${months}`;
      return sheet.rate(
        label,
        `2 × ${showAmount(net)} ÷ (${assets.map(showAmount).join(' + ')} − ${showAmount(net)})${toYear}`,
        net.times(24).div(capitalAtWork(sum(assets), net, income).times(months)),
        clause,
      );
    },
  };
}
