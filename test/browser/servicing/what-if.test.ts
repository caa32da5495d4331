import type { Page } from 'playwright-core';
import { saveQuote } from '../../sales/quotes/support';
import { issue, ledgerOf, MONTHLY, payOnTime } from '../../servicing/ledger/support';
import { expectAccessible, screenshots, settled, usePortal } from '../support';

const portal = usePortal({ today: '2026-04-01' });
const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true });

async function addStep(page: Page, name: string, values: Record<string, string>) {
  await button(page, name).click();
  const step = page.getByRole('listitem', { name, exact: true });
  for (const [label, value] of Object.entries(values)) await step.getByLabel(label).fill(value);
}

async function difference(page: Page, figure: string) {
  await settled(page);
  return page
    .getByRole('row', { name: new RegExp(`^${figure}`) })
    .getByRole('cell')
    .last()
    .innerText();
}

test('an agent builds a timeline on a quote, takes the most allowed, saves it and reopens it', async () => {
  const { id } = await saveQuote(portal.api.agent, MONTHLY);
  const page = await portal.open('agent', `/quotes/${id}/what-if`);
  expect(await difference(page, '해약환급금')).toBe('–');

  await addStep(page, '매월 추가납입', { 날짜: '2027-04-10', '월 금액': '10만' });
  await addStep(page, '매월 추가납입 중지', { 날짜: '2028-04-10' });
  expect(await difference(page, '납입보험료')).toBe('+1,200,000원');
  await addStep(page, '추가납입일 지정', { 날짜: '2028-05-10', '납입기간 후 납입일': '25' });
  await addStep(page, '이율 변경', { 날짜: '2029-04-01', '바뀐 공시이율': '3.5' });
  await addStep(page, '중도인출', { 날짜: '2031-06-01', 금액: '1억' });
  await page.getByText(/한도를 넘습니다/).waitFor();
  await expectAccessible(page);
  await screenshots(page, 'what-if-refused');

  const offer = button(page, /^최대 .*으로 바꾸기$/);
  const most = /[\d,]+원/.exec(await offer.innerText())?.[0];
  await offer.click();
  expect(await difference(page, '인출 누계')).toBe(`+${most}`);
  const change = await difference(page, '해약환급금');

  await page.getByLabel('가정의 이름').fill('학자금');
  await button(page, '저장').click();
  await button(page, '학자금 열기').waitFor();
  const later = await portal.open('agent', `/quotes/${id}/what-if`);
  await button(later, '학자금 열기').click();
  expect(await difference(later, '해약환급금')).toBe(change);
  expect(await later.getByLabel('납입기간 후 납입일').inputValue()).toBe('25');
  await expectAccessible(later);
  await screenshots(later, 'what-if-quote');
});

test('an agent tries a loan on a contract in force, which stays as it was', async () => {
  const contract = await issue(portal.api, MONTHLY, '2024-01-10');
  await payOnTime(portal.api, contract, 27);
  const page = await portal.open('agent', `/contracts/${contract.id}`, 'phone');
  await page.getByRole('link', { name: '만약에' }).click();
  await addStep(page, '대출', { 금액: '300만' });
  await addStep(page, '감액', { '감액 후 보험료': '1,000' });
  await button(page, /^최저 .*으로 바꾸기$/).click();
  expect(await difference(page, '납입보험료')).toMatch(/^-/);
  expect(await difference(page, '대출로 받은 돈')).toBe('+3,000,000원');
  expect(await difference(page, '대출 원리금')).toMatch(/^\+/);
  expect(await difference(page, '감액분 환급금 누계')).toMatch(/^\+/);
  const figure = async (name: string) => {
    const cell = page
      .getByRole('row', { name: new RegExp(`^${name}`) })
      .getByRole('cell')
      .nth(-2);
    return Number((await cell.innerText()).replace(/[^\d.]/g, ''));
  };
  const returned = (await figure('해약환급금')) + (await figure('감액분 환급금 누계'));
  expect(await figure('환급률')).toBeCloseTo((100 * returned) / (await figure('납입보험료')), 1);
  await expectAccessible(page);
  await screenshots(page, 'what-if-contract');
  expect(await ledgerOf(portal.api.agent, contract)).toHaveLength(27);
});
