import type { Page } from 'playwright-core';
import { formatWon } from '../../../shared/format';
import { codes, quote, TERMS } from '../../engine/support';
import { saveQuote, trySaveQuote } from '../../sales/quotes/support';
import { expectAccessible, notesOf, screenshots, settled, usePortal } from '../support';

const portal = usePortal({ today: '2026-03-10' });

const cardOf = (page: Page, name: string) =>
  page.locator('section', { has: page.getByRole('heading', { name }) }).first();

async function cellsOf(page: Page, criterion: string) {
  await settled(page);
  const heading = page.getByRole('rowheader', { name: criterion, exact: true });
  await heading.waitFor();
  return page.getByRole('row').filter({ has: heading }).getByRole('cell').allInnerTexts();
}

test('finds what a budget buys, compares two of them, and goes on to a quote', async () => {
  const page = await portal.open('agent', '/finder');
  await page.getByLabel('생년월일').fill('860310-1');
  await page.getByLabel('월 예산').fill('30만');
  await page.getByText('가입할 수 있는 상품 7개').waitFor();
  await page.getByRole('row', { name: /머니플랜.*400,000원 이상/ }).waitFor();
  await expectAccessible(page);
  await screenshots(page, 'finder');

  await cardOf(page, '파워덱스').getByLabel('비교에 담기').check();
  await cardOf(page, '연금보험').getByLabel('비교에 담기').check();
  await page.getByRole('button', { name: '담은 상품 비교' }).click();
  expect(await cellsOf(page, '보험료')).toEqual(['월 300,000원', '월 300,000원']);
  expect(page.url()).not.toContain('1986');

  await page.goBack();
  await cardOf(page, '연금보험').getByRole('button', { name: '이 조건으로 설계' }).click();
  await page.waitForURL('**/quotes/new');
  expect(
    await page
      .getByRole('textbox', { name: /보험료/ })
      .first()
      .inputValue(),
  ).toBe('300,000');
});

test('compares four saved quotes, at another time and rate, and prints them with the chart', async () => {
  const all = [TERMS.moneyPlan, TERMS.wholeLife, TERMS.powerdex, TERMS.annuity, TERMS.savings];
  const saved = [];
  for (const terms of all) saved.push(await saveQuote(portal.api.agent, terms));
  const valuesAt = (months: number, scenario: number) =>
    all.slice(0, 4).map((terms) => {
      const { illustrations } = quote(terms).quote;
      return formatWon(illustrations.at(scenario).rowAt(months).surrenderValue);
    });

  const page = await portal.open('agent', `/compare?ids=${saved[0].id}`);
  await page.getByRole('button', { name: '설계 고르기' }).click();
  for (const { number } of saved.slice(1, 4)) await page.getByLabel(number).check();
  expect(await page.getByLabel(saved[4].number).isDisabled()).toBe(true);
  await expectAccessible(page);
  await screenshots(page, 'compare-picker');
  await page.getByRole('button', { name: '비교하기' }).click();
  await page.getByRole('button', { name: /^D\..*빼기/ }).waitFor();
  await page.reload();
  expect(await cellsOf(page, '해약환급금')).toEqual(valuesAt(120, -1));
  await expectAccessible(page);
  await screenshots(page, 'compare');

  const path = process.env.SCREENSHOT_DIR && `${process.env.SCREENSHOT_DIR}/compare.pdf`;
  const printed = await page.pdf({ format: 'A4', path });
  expect(printed.toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(2);
  await page.emulateMedia({ media: 'print' });
  expect((await page.locator('figure svg').last().boundingBox())?.width).toBeGreaterThan(300);
  expect(await page.getByRole('button').count()).toBe(0);
  await page.emulateMedia({ media: 'screen' });

  await page.getByLabel('비교 시점', { exact: true }).selectOption({ label: '5년 뒤' });
  await page.getByLabel('이율 가정').selectOption({ label: '최저보증이율' });
  expect(await cellsOf(page, '해약환급금')).toEqual(valuesAt(60, 0));
  await page.getByRole('button', { name: /^A\..*빼기/ }).click();
  await page.getByRole('button', { name: /^D\..*빼기/ }).waitFor({ state: 'detached' });
  expect(await cellsOf(page, '해약환급금')).toEqual(valuesAt(60, 0).slice(1));

  const other = await portal.open('otherAgent', `/compare?ids=${saved[0].id}`, 'phone');
  await other.getByText('저장된 설계를 찾을 수 없습니다').waitFor();
});

test('an admin narrows a plan, and quotes obey', async () => {
  const page = await portal.open('admin', '/admin/limits');
  await page.getByRole('button', { name: /보너스주는저축보험.*거치형\) 설정/ }).click();
  const maxAge = page.getByLabel('최고 보험나이');
  await maxAge.fill('81');
  await page.getByRole('button', { name: '저장' }).click();
  await (await notesOf(maxAge)).getByText('15~80세').waitFor();
  await expectAccessible(page);
  await screenshots(page, 'limits-dialog');

  await maxAge.fill('39');
  await page.getByLabel('최고 기본보험료').fill('1억');
  await page.getByRole('button', { name: '저장' }).click();
  await page.getByRole('row', { name: /39세 이하.*1억원 이하/ }).waitFor();
  await expectAccessible(page);
  await screenshots(page, 'limits');
  expect(codes((await trySaveQuote(portal.api.agent, TERMS.savingsSingle)).violations)).toEqual([
    'ISSUE_AGE',
  ]);
});
