import { ONE, sum } from '../../../shared/money';
import type { Month } from '../../../shared/months';
import { type Indicator, netAssetYield, weightedAverage } from './indicators';
import { type FormulaYield, marketYield, midMonthYield, monthlyAmount } from './inputs';
import type { MeanFormula } from './rules';
import { type MonthFormula, roundToStep, showAmount, showRate, UnworkableFigures } from './worksheet';

const HOLDING_STEP = '0.05';
const TREASURIES = monthlyAmount('treasuryBookValue', '전월말 보유 국고채 장부가액');
const ALL_BONDS = monthlyAmount('bondBookValue', '전월말 보유 채권 전체 장부가액');

type AverageOf = (series: FormulaYield) => Indicator;

export function meanFormula(
  { months, external, midMonthYields, clauses }: MeanFormula,
  month: Month,
): MonthFormula {
  const inside = netAssetYield('내부지표', month, months);
  const averageOf: AverageOf = (series) =>
    weightedAverage(series, month, 1, midMonthYields ? midMonthYield : marketYield);
  const outside = external === 'equalThirds' ? equalThirds(averageOf) : bondHoldings(averageOf);
  return {
    inputs: [...outside.inputs, ...inside.inputs],
    work(sheet) {
      const rates = [inside.work(sheet, clauses.internal), outside.work(sheet, clauses.external)];
      const expression = `(${rates.map(showRate).join(' + ')}) ÷ 2`;
      return { reference: sheet.rate('공시기준이율', expression, sum(rates).div(2), clauses.base) };
    },
  };
}

function equalThirds(averageOf: AverageOf): Indicator {
  const averages = (['KTB_3Y', 'CORPORATE_3Y', 'DEPOSIT_1Y'] as const).map(averageOf);
  return {
    inputs: averages.flatMap(({ inputs }) => inputs),
    work(sheet, clause) {
      const rates = averages.map((average) => average.work(sheet, clause));
      return sheet.rate('외부지표', `(${rates.map(showRate).join(' + ')}) ÷ 3`, sum(rates).div(3), clause);
    },
  };
}

function bondHoldings(averageOf: AverageOf): Indicator {
  const treasuryAverage = averageOf('KTB_3Y');
  const corporateAverage = averageOf('CORPORATE_3Y');
  return {
    inputs: [...treasuryAverage.inputs, ...corporateAverage.inputs, TREASURIES, ALL_BONDS],
    work(sheet, clause) {
      const [held, all] = [sheet.read(TREASURIES), sheet.read(ALL_BONDS)];
      if (all.isZero() || held.gt(all)) {
        throw new UnworkableFigures(
          '채권 전체 장부가액은 0보다 크고 국고채 장부가액 이상이어야 합니다.',
          ALL_BONDS,
        );
      }
      const treasury = treasuryAverage.work(sheet, clause);
      const corporate = corporateAverage.work(sheet, clause);
      const share = sheet.rate(
        '국고채 보유 비율(r)',
        `${showAmount(held)} ÷ ${showAmount(all)} = ${showRate(held.div(all))}, 5%p 단위 반올림`,
        roundToStep(held.div(all), HOLDING_STEP),
        clause,
      );
      const rest = ONE.minus(share);
      return sheet.rate(
        '외부지표',
        `${showRate(treasury)} × ${showRate(share)} + ${showRate(corporate)} × ${showRate(rest)}`,
        treasury.times(share).plus(corporate.times(rest)),
        clause,
      );
    },
  };
}
