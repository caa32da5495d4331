import { YIELD_LABELS } from '../../../shared/yield-series';
import type { Choice } from '../../platform/tables';

/** A name as the table reader reduces it, with the words that ECOS, KOFIA and e-나라지표 put around it. */
function named(core: string): RegExp[] {
  return [new RegExp(`^(최종호가수익률)?${core}(등급)?(월?평균|pct|(유통)?수익률|금리|이율){0,2}$`)];
}

const years = (count: number): string => `${count}(y|년(물|만기)?)`;
const treasury = (count: number): RegExp[] => named(`(ktb|국고(채권?)?|국채)${years(count)}`);

export const YIELD_SERIES = {
  KTB_3Y: { label: YIELD_LABELS.KTB_3Y, aliases: treasury(3) },
  KTB_5Y: { label: YIELD_LABELS.KTB_5Y, aliases: treasury(5) },
  KTB_10Y: { label: YIELD_LABELS.KTB_10Y, aliases: treasury(10) },
  CORPORATE_3Y: {
    label: YIELD_LABELS.CORPORATE_3Y,
    aliases: named(`(corp|corporate|회사채i?)(공모|무보증|장외|aa){0,3}${years(3)}(무보증|aa){0,2}`),
  },
  MSB_1Y: {
    label: YIELD_LABELS.MSB_1Y,
    aliases: named(`(msb|통안증권|통안채|통화안정증권)(${years(1)}|364일물?)`),
  },
  CD_91D: {
    label: YIELD_LABELS.CD_91D,
    aliases: named('(cd|양도성예금증서){1,2}((유통)?수익률|금리)?91[d일]?물?'),
  },
  DEPOSIT_1Y: { label: YIELD_LABELS.DEPOSIT_1Y, aliases: named(`(deposit|정기예금)${years(1)}`) },
  SPECIAL_AAA_5Y: {
    label: YIELD_LABELS.SPECIAL_AAA_5Y,
    aliases: named(`(special|특수채)(aaa)?${years(5)}(aaa)?`),
  },
} satisfies Record<string, Omit<Choice<never>, 'value'>>;

export type YieldSeries = keyof typeof YIELD_SERIES;

export const ALL_YIELD_SERIES = Object.keys(YIELD_SERIES) as YieldSeries[];
