import type { Choice } from '../tables';

/** Every market yield that a filed 공시이율 formula reads, and the 10-year 국고채 that ECOS lists beside them. */
export const YIELD_SERIES = {
  KTB_3Y: { label: '국고채(3년)', aliases: [/^(ktb|국고채권?)3(y|년(물|만기)?)(pct|수익률|금리)?$/] },
  KTB_5Y: { label: '국고채(5년)', aliases: [/^(ktb|국고채권?)5(y|년(물|만기)?)(pct|수익률|금리)?$/] },
  KTB_10Y: { label: '국고채(10년)', aliases: [/^(ktb|국고채권?)10(y|년(물|만기)?)(pct|수익률|금리)?$/] },
  CORPORATE_3Y: {
    label: '회사채(3년, AA-)',
    aliases: [/^(corp|corporate|회사채)(무보증)?(aa)?3(y|년(물|만기)?)(aa)?(pct|수익률|금리)?$/],
  },
  MSB_1Y: {
    label: '통안증권(1년)',
    aliases: [/^(msb|통안증권|통안채|통화안정증권)(1y|1년|364일)물?(pct|수익률|금리)?$/],
  },
  CD_91D: { label: 'CD(91일)', aliases: [/^(cd|양도성예금증서)(유통수익률)?91[d일]물?(pct|수익률|금리)?$/] },
  DEPOSIT_1Y: { label: '정기예금(1년)', aliases: [/^(deposit|정기예금)1(y|년(만기)?)(pct|이율|금리)?$/] },
  SPECIAL_AAA_5Y: {
    label: '특수채(5년, AAA)',
    aliases: [/^(special|특수채)(aaa)?5(y|년(물|만기)?)(aaa)?(pct|수익률|금리)?$/],
  },
} satisfies Record<string, Omit<Choice<never>, 'value'>>;

export type YieldSeries = keyof typeof YIELD_SERIES;

export const ALL_YIELD_SERIES = Object.keys(YIELD_SERIES) as YieldSeries[];
