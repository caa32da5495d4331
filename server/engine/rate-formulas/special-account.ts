import { dec, type Decimal, ONE, sum } from '../../../shared/money';
import type { Month } from '../../../shared/months';
import { investmentResults, netAssetYield, sixMonthAverage } from './indicators';
import type { SpecialAccountFormula } from './rules';
import {
  type FormulaResult,
  type MonthFormula,
  showRate,
  UnworkableFigures,
  type Worksheet,
} from './worksheet';

export function specialAccountFormula(
  { externalWeight, clauses }: SpecialAccountFormula,
  month: Month,
): MonthFormula {
  const averages = [sixMonthAverage('KTB_5Y', month), sixMonthAverage('SPECIAL_AAA_5Y', month)];
  const accountYield = netAssetYield('특별계정 운용자산수익률', month, 6);

  function workFrom(sheet: Worksheet, earned: Decimal): FormulaResult {
    const rates = averages.map((average) => average.work(sheet, clauses.external));
    const external = sheet.rate(
      '외부지표',
      `(${rates.map(showRate).join(' + ')}) ÷ 2`,
      sum(rates).div(2),
      clauses.external,
    );
    // The logarithm is to base 10, of the yield as a fraction.
    const damped = sheet.rate(
      '조정 후 운용자산수익률',
      `${showRate(earned)} − log₁₀(${showRate(earned)} × 50 + 1) ÷ 100`,
      earned.minus(earned.times(50).plus(1).log(10).div(100)),
      clauses.base,
    );
    const [weight, rest] = [dec(externalWeight), ONE.minus(externalWeight)];
    const determined = sheet.rate(
      '산식에 따른 이율',
      `${showRate(external)} × ${showRate(weight)} + ${showRate(damped)} × ${showRate(rest)}`,
      external.times(weight).plus(damped.times(rest)),
      clauses.base,
    );
    return { reference: earned, determined };
  }

  return {
    inputs: [...averages.flatMap(({ inputs }) => inputs), ...accountYield.inputs],
    workFrom,
    work(sheet) {
      const earned = accountYield.work(sheet, clauses.internal);
      if (earned.lt(0)) {
        throw new UnworkableFigures(
          '특별계정 운용자산수익률이 음수이면 그 80%가 100%보다 높아져 공시이율을 정할 수 없습니다.',
          investmentResults(6).income,
        );
      }
      return workFrom(sheet, earned);
    },
  };
}
