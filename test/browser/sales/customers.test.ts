import { saveWholeLife, sign } from '../../sales/confirmations/support';
import { createCustomer, customerOf } from '../../sales/customers/support';
import { issueContract, SAVINGS } from '../../servicing/contracts/support';
import { compose, expectAccessible, screenshots, usePortal } from '../support';

const portal = usePortal();

test('adds a customer under a Korean IME, edits them, finds them by 초성, and erases them', async () => {
  await createCustomer(portal.api.agent, { name: '박수진', birthDate: '1990-10-15', sex: 'FEMALE' });
  const page = await portal.open('agent', '/customers');
  await page.getByRole('button', { name: '고객 등록' }).click();
  await page.getByLabel('생년월일').fill('850315-2');
  await (await compose(page.getByLabel('이름'), '한지민')).pressEnter();
  await page.getByRole('heading', { name: '한지민' }).waitFor();
  const id = page.url().split('/').at(-1) as string;

  await page.getByRole('button', { name: '수정' }).click();
  await page.getByLabel('연락처').fill('01012345678');
  await page.getByLabel('메모').fill('<b>오후</b>에 연락');
  await expectAccessible(page);
  await page.getByRole('button', { name: '저장', exact: true }).click();
  await page.getByRole('link', { name: '010-1234-5678' }).waitFor();
  await page.locator('p', { hasText: '<b>오후</b>에 연락' }).waitFor();
  expect(await customerOf(portal.api.agent, id)).toMatchObject({ birthDate: '1985-03-15', sex: 'FEMALE' });

  await page.goto('/customers');
  await page.getByRole('row', { name: /박수진.*14일 남음/ }).waitFor();
  await expectAccessible(page);
  await screenshots(page, 'customers');
  await page.getByRole('searchbox').fill('ㅎㅈㅁ');
  await page.getByRole('link', { name: '박수진' }).waitFor({ state: 'detached' });
  await page.getByRole('link', { name: '한지민' }).click();

  await page.getByRole('button', { name: '삭제', exact: true }).click();
  await page.getByLabel('되돌릴 수 없음을 확인했습니다').check();
  await expectAccessible(page);
  await page.getByRole('button', { name: '영구 삭제' }).click();
  await page.getByText('찾는 고객이 없습니다').waitFor();
  expect(await customerOf(portal.api.agent, id)).toBeNull();
});

test("shows a customer's contracts, quotes and forms, and will not erase them", async () => {
  const contract = await issueContract(portal.api, SAVINGS);
  const signed = await saveWholeLife(portal.api.agent, {}, { phone: '010-2222-3333' });
  await sign(portal.api.agent, signed);
  const unsigned = await saveWholeLife(portal.api.agent, { paymentYears: 10 });

  const page = await portal.open('agent', `/customers/${signed.customer.id}`);
  await page.getByRole('link', { name: contract.number }).waitFor();
  const forms = page.getByRole('table', { name: '확인서' });
  await forms.getByRole('row', { name: new RegExp(`${signed.number}.*2026-04-01 서명`) }).waitFor();
  await forms.getByRole('row', { name: new RegExp(`${unsigned.number}.*서명 전`) }).waitFor();
  await expectAccessible(page);
  await screenshots(page, 'customer');

  await page.getByRole('button', { name: '삭제', exact: true }).click();
  await page.getByLabel('되돌릴 수 없음을 확인했습니다').check();
  await page.getByRole('button', { name: '영구 삭제' }).click();
  await page.getByRole('alert').getByText('청약한 기록이 있는 고객은 삭제할 수 없습니다').waitFor();
  await page.keyboard.press('Escape');
  await page.getByRole('main').getByRole('link', { name: '상품 찾기' }).click();
  await page.getByText('홍길동 님 · 보험나이 35세').waitFor();

  const other = await portal.open('otherAgent', `/customers/${signed.customer.id}`, 'phone');
  await other.getByText('고객을 찾을 수 없습니다').waitFor();
});
