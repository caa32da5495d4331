import { dec } from '../../../shared/money';
import { TERMS } from '../../engine/support';
import { fileInput } from '../../pricing/market/support';
import { VIOLATIONS } from '../../sales/quotes/support';
import type { ApiClient, Json } from '../../support';

const DECLARED_RATE = `id effectiveFrom rate version isCorrected exceptionReason correctionReason
  publishedBy { name } working { baseRate minRate maxRate inputs { key value } steps { label value clause } }`;

export async function publish(client: ApiClient, input: object) {
  const query = `mutation ($input: PublishRateInput!) {
    publishRate(input: $input) { ${VIOLATIONS} declaredRate { ${DECLARED_RATE} } }
  }`;
  return (await client.query(query, { input })).publishRate;
}

export async function published(client: ApiClient, input: object) {
  const { violations, declaredRate } = await publish(client, input);
  expect(violations).toEqual([]);
  return declaredRate;
}

export async function importRates(client: ApiClient, content: string | Buffer, options = {}) {
  const query =
    'mutation ($input: ImportInput!) { importRates(input: $input) { violations { message } added changed unchanged notes } }';
  return (await client.query(query, { input: { file: fileInput(content), ...options } })).importRates;
}

export async function seriesOf(client: ApiClient, product: string, fields: string, series = 'DECLARED') {
  const { rateSeries } = await client.query(`{ rateSeries(product: "${product}") { series ${fields} } }`);
  return rateSeries.find((each: Json) => each.series === series);
}

export async function historyOf(client: ApiClient, product: string, series = 'DECLARED') {
  const fields = `history(includeCorrected: true) { nodes { ${DECLARED_RATE} } }`;
  return (await seriesOf(client, product, fields, series)).history.nodes;
}

export function asFigures(values: Record<string, string>) {
  return Object.entries(values).map(([key, value]) => ({ key, value }));
}

/** The company's side of a formula's values, as the API takes them. */
export function companyFigures(values: Record<string, string>) {
  return Object.entries(values).flatMap(([key, value]) => (/^[A-Z]/.test(key) ? [] : [{ key, value }]));
}

const YIELD_HEADERS: Record<string, string> = {
  KTB_3Y: '국고채(3년)',
  KTB_5Y: '국고채(5년)',
  CORPORATE_3Y: '회사채(3년 AA-)',
  MSB_1Y: '통안증권(1년)',
  CD_91D: 'CD(91일)',
  DEPOSIT_1Y: '정기예금(1년)',
  SPECIAL_AAA_5Y: 'special_aaa_5y',
};

/** The market's side of a formula's values, as a file of made-up yields. */
export function yieldsFile(values: Record<string, string>) {
  const keys = Object.keys(values).filter((key) => /^[A-Z]/.test(key));
  const series = [...new Set(keys.map((key) => key.split('.')[0] ?? ''))];
  const months = [...new Set(keys.map((key) => key.split('.')[1]))];
  const rows = months.map((month) => [
    month,
    ...series.map((each) => `${dec(values[`${each}.${month}`] ?? 0).times(100)}%`),
  ]);
  return [['연월', ...series.map((each) => YIELD_HEADERS[each])], ...rows]
    .map((row) => row.join(','))
    .join('\n');
}

export async function quoted(client: ApiClient, terms: object = TERMS.moneyPlan) {
  const query = `query ($terms: TermsInput!) { quote(terms: $terms) { quote {
    basisVersion premiumPayable rates { declared isSample } illustrations { scenario rows(months: [120]) { surrenderValue } }
  } } }`;
  const { illustrations, ...quote } = (await client.query(query, { terms })).quote.quote;
  return {
    ...quote,
    atMaturity: illustrations.find(({ scenario }: Json) => scenario === 'CURRENT').rows[0].surrenderValue,
  };
}
