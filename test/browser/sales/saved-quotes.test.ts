import { compose, expectAccessible, screenshots, settled, usePortal } from '../support';

const portal = usePortal();

const PERSON = { birthDate: '1985-03-15', sex: 'MALE' };
const SAVINGS = {
  ...PERSON,
  product: 'bonus-savings',
  plan: 'single',
  termYears: 10,
  basePremium: '10000000',
};
const WHOLE_LIFE = {
  ...PERSON,
  product: 'double-chance',
  plan: 'waiver-general',
  paymentYears: 7,
  sumInsured: '50000000',
};

async function save(name: string, terms: object) {
  const { saveQuote } = await portal.api.agent.query(
    'mutation ($input: SaveQuoteInput!) { saveQuote(input: $input) { savedQuote { id number customer { id } } } }',
    { input: { terms, policyholder: { name, birthDate: PERSON.birthDate } } },
  );
  return saveQuote.savedQuote;
}

let first: Awaited<ReturnType<typeof save>>;
beforeAll(async () => {
  first = await save('한가상', WHOLE_LIFE);
  for (let count = 0; count < 21; count += 1) await save('오예시', SAVINGS);
});

test('a saved quote is found by paging or by name, and leads on to its documents', async () => {
  const page = await portal.open('agent', '/quotes');
  await page.getByText('전체 22건').waitFor();
  await page.getByRole('button', { name: '다음 페이지' }).click();
  await page.getByRole('link', { name: first.number }).waitFor();
  await expectAccessible(page);
  await screenshots(page, 'saved-quotes');

  await compose(page.getByLabel('설계 검색').last(), '한가상');
  await page.getByText('전체 1건').waitFor();
  await page.getByRole('link', { name: first.number }).click();
  const confirmation = await page.getByRole('link', { name: '확인서 작성' }).getAttribute('href');
  expect(confirmation).toBe(`/quotes/${first.id}/confirmation`);
  expect(await page.getByRole('link', { name: '청약하기' }).count()).toBe(0);
  await expectAccessible(page);
  await screenshots(page, 'saved-quote');

  const pdf = await page.request.get(
    String(await page.getByRole('link', { name: '가입설계서 PDF' }).getAttribute('href')),
  );
  expect(pdf.headers()['content-type']).toContain('application/pdf');

  await page.emulateMedia({ media: 'print' });
  const chart = page
    .getByRole('img', { name: /해약환급금과 납입보험료/ })
    .locator('svg')
    .first();
  expect((await chart.boundingBox())?.width).toBeGreaterThan(300);
  expect(await page.getByRole('navigation').count()).toBe(0);
  await page.emulateMedia({ media: 'screen' });

  await page.goBack();
  await page.getByText('전체 1건').waitFor();
});

test('the form is filled from a customer in the address or in the book', async () => {
  const page = await portal.open(
    'agent',
    `/quotes/new?customerId=${first.customer.id}&product=double-chance`,
    'phone',
  );
  await page.getByRole('heading', { name: '표준형과 비교' }).waitFor();
  expect(await page.getByLabel('이름').inputValue()).toBe('한가상');
  await expectAccessible(page);

  await page.getByRole('button', { name: '고객 불러오기' }).click();
  await page.getByRole('searchbox').fill('ㅇㅇㅅ');
  await page.getByText('전체 1건').waitFor();
  await page.getByRole('button', { name: '오예시' }).click();
  expect(await page.getByLabel('이름').inputValue()).toBe('오예시');
});

test("another agent's quotes look missing", async () => {
  const page = await portal.open('otherAgent', `/quotes/${first.id}`);
  await settled(page);
  expect(await page.getByRole('main').innerText()).toContain('설계를 찾을 수 없습니다');
  await page.getByRole('link', { name: '저장한 설계 보기' }).click();
  await page.getByText('아직 저장한 설계가 없습니다').waitFor();
});
