import { YIELD_LABELS } from '../../../shared/yield-series';
import type { Choice } from '../../platform/tables';

/** The names by which files know each series, as the table reader reduces them. */
export const YIELD_SERIES = {
  KTB_3Y: { label: YIELD_LABELS.KTB_3Y, aliases: [/^(ktb|국고채권?)3(y|년(물|만기)?)(pct|수익률|금리)?$/] },
  KTB_5Y: { label: YIELD_LABELS.KTB_5Y, aliases: [/^(ktb|국고채권?)5(y|년(물|만기)?)(pct|수익률|금리)?$/] },
  KTB_10Y: {
    label: YIELD_LABELS.KTB_10Y,
    aliases: [/^(ktb|국고채권?)10(y|년(물|만기)?)(pct|수익률|금리)?$/],
  },
  CORPORATE_3Y: {
    label: YIELD_LABELS.CORPORATE_3Y,
    aliases: [/^(corp|corporate|회사채)(무보증)?(aa)?3(y|년(물|만기)?)(aa)?(pct|수익률|금리)?$/],
  },
  MSB_1Y: {
    label: YIELD_LABELS.MSB_1Y,
    aliases: [/^(msb|통안증권|통안채|통화안정증권)(1y|1년|364일)물?(pct|수익률|금리)?$/],
  },
  CD_91D: {
    label: YIELD_LABELS.CD_91D,
    aliases: [/^(cd|양도성예금증서)(유통수익률)?91[d일]물?(pct|수익률|금리)?$/],
  },
  DEPOSIT_1Y: {
    label: YIELD_LABELS.DEPOSIT_1Y,
    aliases: [/^(deposit|정기예금)1(y|년(만기)?)(pct|이율|금리)?$/],
  },
  SPECIAL_AAA_5Y: {
    label: YIELD_LABELS.SPECIAL_AAA_5Y,
    aliases: [/^(special|특수채)(aaa)?5(y|년(물|만기)?)(aaa)?(pct|수익률|금리)?$/],
  },
} satisfies Record<string, Omit<Choice<never>, 'value'>>;

export type YieldSeries = keyof typeof YIELD_SERIES;

export const ALL_YIELD_SERIES = Object.keys(YIELD_SERIES) as YieldSeries[];
