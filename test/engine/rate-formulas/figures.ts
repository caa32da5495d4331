import type { RateSeries } from '../../../server/engine/rate-formulas';
import { findProduct } from '../../../server/products';
import { dec } from '../../../shared/money';
import { monthsEnding } from '../../../shared/months';

/** Made-up figures for the rates of June 2026, round enough to work by hand. */
export const MONTH = '2026-06';

export function rulesOf(product: string, series: RateSeries = 'DECLARED') {
  const rules = findProduct(product)?.rateRules?.series.find((each) => each.series === series);
  if (!rules) throw new Error(`${product} declares no ${series} rate.`);
  return rules;
}

export const eok = (amount: number) => dec(amount).times(100_000_000).toString();

/** Percentages for months in a row, the last of them `lag` months before June. */
export function yields(series: string, lag: number, percents: number[]) {
  return Object.fromEntries(
    monthsEnding(MONTH, lag, percents.length).map((month, index) => [
      `${series}.${month}`,
      dec(percents[index] ?? 0)
        .div(100)
        .toString(),
    ]),
  );
}

// Assets climb from 9,600억 by 50억 a month, but for one month-end that stands 1,200억 above the line.
const monthEnds = monthsEnding(MONTH, 1, 13).map((month, index) => [
  `assets.${month}`,
  eok(9600 + 50 * index + (index === 6 ? 1200 : 0)),
]);

export const WEIGHTED: Record<string, string> = {
  ...yields('KTB_5Y', 2, [2.7, 3.0, 3.3]),
  ...yields('CORPORATE_3Y', 2, [3.6, 3.6, 4.2]),
  ...yields('MSB_1Y', 2, [2.4, 2.7, 2.4]),
  ...yields('CD_91D', 2, [3.0, 2.7, 2.6]),
  ...Object.fromEntries(monthEnds),
  investmentIncome: eok(441),
  investmentExpense: eok(41),
  governmentBonds: eok(6125),
  corporateBonds: eok(2874),
  stabilizationBonds: eok(701),
  depositCertificates: eok(300),
  openingReserve: eok(8000),
  assetDuration: '6.4',
  premiumIncome: eok(2000),
};

export const EQUAL_THIRDS: Record<string, string> = {
  ...yields('KTB_3Y', 1, [2.7, 3.0, 3.3]),
  ...yields('CORPORATE_3Y', 1, [3.6, 3.6, 4.2]),
  ...yields('DEPOSIT_1Y', 1, [2.9, 2.6, 2.5]),
  investmentIncome: eok(230),
  investmentExpense: eok(30),
  'assets.2025-11': eok(9900),
  'assets.2026-05': eok(10_300),
};

export const BOND_HOLDINGS: Record<string, string> = {
  ...yields('KTB_3Y', 1, [2.7, 3.0, 3.3]),
  ...yields('CORPORATE_3Y', 1, [3.6, 3.6, 4.2]),
  investmentIncome: eok(500),
  investmentExpense: eok(50),
  'assets.2025-05': eok(9800),
  'assets.2026-05': eok(10_650),
  treasuryBookValue: eok(625),
  bondBookValue: eok(1000),
};

export const SPECIAL_ACCOUNT: Record<string, string> = {
  ...yields('KTB_5Y', 1, [2.9, 3.0, 3.1, 3.3, 3.4, 3.5]),
  ...yields('SPECIAL_AAA_5Y', 1, [3.3, 3.4, 3.5, 3.7, 3.8, 3.9]),
  investmentIncome: eok(230),
  investmentExpense: eok(30),
  'assets.2025-11': eok(9900),
  'assets.2026-05': eok(10_300),
};
