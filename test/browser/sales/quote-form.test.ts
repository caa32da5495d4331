import type { Page } from 'playwright-core';
import {
  choose,
  compose,
  enterCustomer,
  expectAccessible,
  notesOf,
  saveQuoteOnForm,
  screenshots,
  settled,
  usePortal,
} from '../support';

const portal = usePortal();

async function openSavingsQuote(user: 'agent' | 'admin' = 'agent') {
  const page = await portal.open(user, '/quotes/new');
  await enterCustomer(page, '홍가상', '850315-1');
  await choose(page, '보너스주는저축보험');
  await expectPremium(page, '300,000원');
  return page;
}

async function expectPremium(page: Page, premium: string) {
  await page.getByRole('status').getByText(premium, { exact: true }).waitFor();
  await settled(page);
}

async function savedQuotes(search: string) {
  const { savedQuotes } = await portal.api.admin.query(
    `query ($search: String) {
      savedQuotes(filter: { search: $search }) {
        nodes { policyholder { name birthDate } insured { name birthDate } terms { basePremium contractDate } }
      }
    }`,
    { search },
  );
  return savedQuotes.nodes;
}

test('a pasted 주민등록번호 gives the age and sex, and its serial is neither kept nor sent', async () => {
  const page = await portal.open('agent', '/quotes/new');
  const sent: string[] = [];
  page.on('request', (request) => sent.push(request.url() + request.postData()));
  await expectAccessible(page);
  await screenshots(page, 'quote-blank');

  await enterCustomer(page, '홍가상', '851020-2999999');
  expect(await page.getByLabel('생년월일').inputValue()).toBe('851020-2');
  expect(await page.getByRole('radio', { name: '여자' }).isChecked()).toBe(true);
  await page.getByText('보험나이 40세 · 다음 상령일 2026-04-20 19일 남음').waitFor();
  await choose(page, '보너스주는저축보험');
  await expectPremium(page, '300,000원');
  expect(sent.join() + (await page.evaluate('JSON.stringify(sessionStorage)'))).not.toContain('999999');
});

test('a year of either century is asked about, and only what the person qualifies for is offered', async () => {
  const page = await portal.open('agent', '/quotes/new');
  await enterCustomer(page, '홍가상', '100315');
  await page.getByRole('button', { name: '1910년 3월 15일' }).waitFor();
  await page.getByRole('button', { name: '2010년 3월 15일' }).click();
  await page.getByText('보험나이 16세').waitFor();

  await choose(page, '건강해지는 연금보험');
  await page.getByLabel('생년월일').fill('670315-1');
  await page.getByRole('radio', { name: '7년납' }).waitFor({ state: 'detached' });
  expect(await page.getByLabel('연금개시나이').locator('option').allTextContents()).toEqual(['69세', '70세']);
  await expectPremium(page, '400,000원');

  await page.getByLabel('생년월일').fill('1955.3.15');
  await (await notesOf(page.getByLabel('생년월일'))).getByText('사업방법서').waitFor();
  expect(await page.getByRole('radio', { name: '하나머니플랜보험' }).isDisabled()).toBe(true);
  await expectAccessible(page);
  await screenshots(page, 'quote-too-old');
});

test('a broken rule shows at its field with the clause, and an unclear amount cannot be saved', async () => {
  const page = await openSavingsQuote();
  const premium = page.getByLabel('월 기본보험료');
  await premium.fill('1천');
  await (await notesOf(premium)).getByText(/가입 한도를 벗어납니다.*사업방법서/).waitFor();
  expect(await page.getByRole('table').count()).toBe(0);

  await premium.fill('1억 2천');
  await premium.press('Enter');
  await (await notesOf(premium)).getByText('단위가 빠져').waitFor();
  expect(await savedQuotes('홍가상')).toEqual([]);
});

test('under a Korean IME no syllable is lost and Enter saves once', async () => {
  const page = await openSavingsQuote();
  await page.getByLabel('월 기본보험료').clear();
  await compose(page.getByLabel('월 기본보험료'), '45만');
  await expectPremium(page, '450,000원');

  await page.getByLabel('이름').focus();
  await page.getByLabel('이름').clear();
  const { pressEnter } = await compose(page.getByLabel('이름'), '남궁한글');
  await pressEnter();
  await page.keyboard.press('Enter');
  await page.getByRole('heading', { name: /^가입설계 Q/ }).waitFor();
  expect(await savedQuotes('남궁')).toMatchObject([
    { policyholder: { name: '남궁한글' }, terms: { basePremium: '450000' } },
  ]);
});

test('neither a lost connection nor an expired session loses what was typed', async () => {
  const page = await openSavingsQuote();
  await page.context().setOffline(true);
  await page.getByLabel('월 기본보험료').fill('35만');
  await page.getByText('서버에 연결할 수 없습니다').waitFor();
  expect(await page.getByText('300,000원').count()).toBe(0);

  await page.context().clearCookies();
  await page.context().setOffline(false);
  const { username, password } = await portal.credentialsOf('agent');
  await page.getByLabel('아이디').fill(username);
  await page.getByLabel('비밀번호').fill(password);
  await page.keyboard.press('Enter');
  await expectPremium(page, '350,000원');
  expect(await page.getByLabel('이름').inputValue()).toBe('홍가상');
});

test('an admin enters an older contract whose policyholder is not the insured', async () => {
  const page = await openSavingsQuote('admin');
  await page.getByLabel('계약일').fill('2024.1.31');
  await page.getByText('보험나이 39세').waitFor();
  await page.getByLabel('계약자가 피보험자와 다릅니다').check();
  await page.getByLabel('피보험자 이름').fill('나피보');
  await page.getByLabel('계약자 이름').fill('나계약');
  await page.getByLabel('계약자 생년월일').fill('600101');
  await expectAccessible(page);
  await screenshots(page, 'quote-admin');
  await saveQuoteOnForm(page);
  expect(await savedQuotes('나계약')).toMatchObject([
    {
      policyholder: { name: '나계약', birthDate: '1960-01-01' },
      insured: { name: '나피보', birthDate: '1985-03-15' },
      terms: { contractDate: '2024-01-31' },
    },
  ]);
});

test('a target amount becomes the premium that reaches it', async () => {
  const page = await openSavingsQuote();
  await choose(page, '5년납');
  const { solve } = await portal.api.agent.query(`{
    solve(
      terms: { product: "bonus-savings", plan: "monthly", birthDate: "1985-03-15", sex: MALE, termYears: 10, paymentYears: 5 }
      target: { surrenderValue: { months: 120, amount: "30000000" } }
    ) { quote { basePremium } }
  }`);
  await page.getByRole('button', { name: '목표 금액으로 찾기' }).click();
  await page.getByLabel('목표 해약환급금').fill('3천만');
  await page.getByText('실제 납입할 보험료').waitFor();
  await expectAccessible(page);
  await screenshots(page, 'quote-solve');
  await page.getByRole('button', { name: '이 금액으로 설계' }).click();
  expect((await page.getByLabel('월 기본보험료').inputValue()).replaceAll(',', '')).toBe(
    solve.quote.basePremium,
  );
  expect(await savedQuotes('홍가상')).toEqual([]);
});
