import type { Page } from 'playwright-core';
import { expectAccessible, screenshots, usePortal } from '../support';

const portal = usePortal();

async function runFirstQuery(page: Page) {
  // The button appears before the editor has loaded, and does nothing until then.
  await page.getByRole('region', { name: 'Query Editor' }).getByText('FirstQuote').waitFor();
  await page.getByRole('button', { name: /^Execute query/ }).click();
  await page.getByRole('region', { name: 'Result Window' }).getByText('"300000"').waitFor();
}

test('a partner with only a key quotes and reads the schema, and nothing leaves the server or is stored', async () => {
  const page = await portal.open('stranger', '/explorer');
  const origins = new Set<string>();
  page.on('request', (request) => origins.add(new URL(request.url()).origin));
  await page.getByText('API 키를 입력해 주세요').waitFor();
  await expectAccessible(page);

  const connect = async (key: string) => {
    await page.getByPlaceholder('API 키').fill(key);
    await page.getByRole('button', { name: '연결' }).click();
  };
  await connect('sg_wrong');
  await page.getByText('연결하지 못했습니다').waitFor();
  await connect(portal.api.partner.headers.authorization?.replace('Bearer ', '') ?? '');
  await page.getByText('가상제휴사 · API 키 · CATALOG, QUOTE').waitFor();

  await runFirstQuery(page);
  await page.getByRole('button', { name: 'Show Documentation Explorer' }).click();
  await page.getByRole('link', { name: 'Mutation', exact: true }).click();
  await page.getByText('Who may call it: admins, partners with the SERVICE scope.').first().waitFor();
  await screenshots(page, 'explorer');
  expect([...origins].filter((origin) => origin !== 'null')).toEqual([portal.url]);
  expect(await page.evaluate('localStorage.length + sessionStorage.length')).toBe(0);
});

test('a signed-in user needs no key', async () => {
  const page = await portal.open('admin', '/explorer');
  await page.getByText('박심사 · 로그인 계정').waitFor();
  await runFirstQuery(page);
  expect(await page.getByRole('link', { name: '포털로' }).getAttribute('href')).toBe('/');
});
