import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { expectAccessible, screenshots, usePortal } from '../support';

const portal = usePortal();

async function upload(page: Page, content: string) {
  const file = { name: '가상 명단.csv', mimeType: 'text/csv', buffer: Buffer.from(content) };
  await page.getByLabel('CSV 또는 xlsx 파일').setInputFiles(file);
  await page.getByRole('button', { name: '설계 시작' }).click();
}

test('an agent uploads a list, reads each result, downloads them and opens one', async () => {
  const page = await portal.open('agent', '/quotes/bulk');
  await upload(page, '이름,생년월일\n가상고객,860310');
  await page.getByText('1행: 머리글에 상품 열이 없습니다.').waitFor();

  await upload(
    page,
    [
      '이름,생년월일,성별,상품,보험종류,보험기간,납입기간,보험료,가입금액',
      '가상고객1,860310,남,파워덱스,,10,7,100만,',
      '가상고객2,1990.5.2,여,더블찬스,납입면제형 일반형,종신,7,,1억',
      '가상고객3,500101,여,파워덱스,,10,7,100만,',
      '가상고객4,19860230,여,하나머니플랜,,10,5,50만,',
    ].join('\n'),
  );
  await page.getByText('4명 가운데 2명을 설계했습니다.').waitFor();
  await page.getByRole('cell', { name: '992,500원' }).waitFor();
  await expectAccessible(page);
  await screenshots(page, 'bulk-quoted');

  await page.reload();
  await page.getByRole('tab', { name: '설계 불가 2' }).click();
  await page.getByText(/달력에 없는 날짜/).waitFor();
  await expectAccessible(page);
  await screenshots(page, 'bulk-refused');

  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('link', { name: 'CSV로 받기' }).click(),
  ]);
  expect(readFileSync(await download.path(), 'utf8')).toContain('가상고객3,설계 불가');

  await page.getByRole('tab', { name: '설계 완료 2' }).click();
  await page.getByRole('button', { name: '2행 설계 열기' }).click();
  await page.getByRole('heading', { name: /파워덱스플러스/ }).waitFor();
});

test('a long list shows its progress and can be stopped', async () => {
  const page = await portal.open('otherAgent', '/quotes/bulk');
  await upload(
    page,
    `생년월일,성별,상품,보험기간,납입기간,보험료\n${'860310,남,파워덱스,12,12,100만\n'.repeat(5000)}`,
  );
  await page.getByRole('progressbar', { name: '일괄 설계 진행률' }).waitFor();
  await page.getByRole('button', { name: '중단하고 삭제' }).click();
  await page.getByRole('heading', { name: '설계 결과' }).waitFor({ state: 'detached' });
  expect((await portal.api.otherAgent.query('{ bulkQuotes { totalCount } }')).bulkQuotes.totalCount).toBe(0);
});

test('a user says which column is which and picks the terms, and the layout is remembered', async () => {
  const page = await portal.open('admin', '/quotes/bulk');
  const list = '고객명,태어난 날,성별,연락처\n가상고객,1986-03-10,남,없음';
  const file = { name: '가상 연락처.csv', mimeType: 'text/csv', buffer: Buffer.from(list) };
  await page.getByLabel('CSV 또는 xlsx 파일').setInputFiles(file);
  await page.getByLabel('태어난 날 열').selectOption({ label: '생년월일' });
  await page.getByLabel('기본 상품').selectOption('bonus-savings');
  await page.getByText('고객 1명이 들어 있습니다.').waitFor();
  await page.getByLabel('보험기간').fill('10');
  await page.getByLabel('납입기간').fill('5');
  await page.getByRole('textbox', { name: '기본보험료' }).fill('30만');
  await expectAccessible(page);
  await screenshots(page, 'bulk-columns');
  await page.getByRole('button', { name: '설계 시작' }).click();
  await page.getByRole('cell', { name: '300,000원' }).first().waitFor();

  await page.getByLabel('CSV 또는 xlsx 파일').setInputFiles(file);
  await page.getByText('전에 지정한 대로 읽었습니다.').waitFor();
});
