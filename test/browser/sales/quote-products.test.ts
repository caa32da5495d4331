import type { Page } from 'playwright-core';
import { formatNumber, formatWon } from '../../../shared/format';
import {
  choose,
  enterCustomer,
  expectAccessible,
  saveQuoteOnForm,
  screenshots,
  settled,
  usePortal,
} from '../support';

const portal = usePortal();

const CASES = [
  {
    name: '보너스주는저축보험',
    terms: { product: 'bonus-savings', plan: 'single', termYears: 10, basePremium: '120000000' },
    async fill(page: Page) {
      await choose(page, '거치형');
      await page.getByLabel('일시납 기본보험료').fill('1억 2천만');
    },
  },
  {
    name: '하나머니플랜보험',
    terms: {
      product: 'money-plan',
      plan: 'monthly',
      termYears: 10,
      paymentYears: 5,
      units: 2,
      basePremium: '900000',
      riders: [{ code: 'cancer', sumInsured: '20000000' }],
    },
    async fill(page: Page) {
      await choose(page, '10년 만기');
      await choose(page, '5년납');
      await page.getByLabel('구좌 수').fill('2');
      await page.getByLabel('월 기본보험료').fill('９００，０００원');
      await page.getByRole('checkbox', { name: '암보장특약' }).check();
      await page.getByLabel('암보장특약 가입금액').fill('2천만');
    },
  },
  {
    name: '파워덱스플러스',
    terms: {
      product: 'powerdex-plus',
      plan: 'monthly',
      termYears: 10,
      paymentYears: 5,
      basePremium: '1000000',
    },
    indexRate: '0.045',
    async fill(page: Page) {
      await choose(page, '10년 만기');
      await choose(page, '5년납');
      await page.getByLabel('월 기본보험료').fill('100만');
      await page.getByLabel('가정 주가지수연동이율').fill('4.5');
    },
  },
  {
    name: '더블찬스종신보험',
    terms: { product: 'double-chance', plan: 'waiver-general', paymentYears: 7, sumInsured: '100000000' },
    async fill(page: Page) {
      await choose(page, /^납입면제형.*일반형/);
      await choose(page, '7년납');
      await page.getByLabel('보험가입금액').fill('1억');
    },
  },
  {
    name: '건강해지는 연금보험',
    terms: {
      product: 'healthy-annuity',
      plan: 'monthly',
      paymentYears: 10,
      basePremium: '500000',
      annuity: { startAge: 60, form: 'CERTAIN', years: 20, reserveRatio: '0.2' },
    },
    async fill(page: Page) {
      await choose(page, '10년납');
      await page.getByLabel('월 기본보험료').fill('50만');
      await page.getByLabel('연금개시나이').selectOption('60세');
      await page.getByLabel('연금지급형태').selectOption('확정연금형');
      await page.getByLabel('지급기간').selectOption('20년');
      await page.getByLabel('노후행복자금 비율').selectOption('20%');
    },
  },
];

const FIGURES = `premiumPayable comparison { standardPremium }
  illustrations { label rows { surrenderValue } annuity { yearlyAmount reserve } }`;

async function quoteByApi({ terms, indexRate }: (typeof CASES)[number]) {
  const { quote } = await portal.api.agent.query(
    `query ($terms: TermsInput!, $indexRate: Rate) {
      quote(terms: $terms, indexRate: $indexRate) { violations { message } quote { ${FIGURES} } }
    }`,
    { terms: { ...terms, birthDate: '1985-03-15', sex: 'FEMALE' }, indexRate },
  );
  expect(quote.violations).toEqual([]);
  return quote.quote;
}

async function expectFigures(page: Page, expected: Awaited<ReturnType<typeof quoteByApi>>) {
  await page.getByText(formatWon(expected.premiumPayable)).first().waitFor();
  await settled(page);
  for (const { label, rows, annuity } of expected.illustrations) {
    if (expected.illustrations.length > 1) await page.getByRole('tab', { name: label }).click();
    const shown = page.getByRole('table', { name: `해약환급금, ${label}` }).locator('tbody td:nth-child(4)');
    await shown.first().waitFor();
    expect(await shown.allTextContents()).toEqual(
      rows.map((row: { surrenderValue: string }) => formatNumber(row.surrenderValue)),
    );
    if (annuity)
      expect(await page.getByRole('tabpanel').innerText()).toContain(formatWon(annuity.yearlyAmount));
  }
  if (expected.comparison) await page.getByText(formatWon(expected.comparison.standardPremium)).waitFor();
  await page
    .getByRole('img', { name: /해약환급금과 납입보험료/ })
    .locator('svg')
    .first()
    .waitFor();
}

test.each(CASES)(
  '$terms.product is quoted, saved and copied with the figures of the API',
  async (quoteCase) => {
    const expected = await quoteByApi(quoteCase);
    const page = await portal.open('agent', '/quotes/new');
    await enterCustomer(page, '홍가상', '850315-2');
    await choose(page, quoteCase.name);
    await quoteCase.fill(page);
    await expectFigures(page, expected);
    await expectAccessible(page);
    await screenshots(page, `quote-${quoteCase.terms.product}`);

    const id = await saveQuoteOnForm(page);
    await expectFigures(page, expected);
    const { savedQuote } = await portal.api.agent.query(
      `query ($id: ID!) { savedQuote(id: $id) { quote { ${FIGURES} } } }`,
      { id },
    );
    expect(savedQuote.quote).toEqual(expected);

    await page.getByRole('link', { name: '복사해서 새로 설계' }).click();
    await page.getByRole('heading', { name: '새 설계' }).waitFor();
    await expectFigures(page, expected);
  },
);
