import type { Page } from 'playwright-core';
import { expectAccessible, screenshots, usePortal } from '../support';

const portal = usePortal();

async function signIn(page: Page, { username, password }: { username: string; password: string }) {
  await page.getByLabel('아이디').fill(username);
  await page.getByLabel('비밀번호').fill(password);
  await page.keyboard.press('Enter');
}

test('a stranger signs in and arrives at the page they asked for', async () => {
  const credentials = await portal.credentialsOf('agent');
  const page = await portal.open('stranger', '/quotes/new?product=money-plan');
  await page.waitForURL('**/sign-in?*');
  await expectAccessible(page);

  await signIn(page, { ...credentials, password: 'not-the-password' });
  await page.getByText(/비밀번호가/).waitFor();
  await screenshots(page, 'sign-in');

  await signIn(page, credentials);
  await page.waitForURL(`${portal.url}/quotes/new?product=money-plan`);
  await page.getByText('기준일이 2026년 4월 1일로 고정').waitFor();
});

test('signing in never leads to another origin', async () => {
  const otherOrigin = portal.api.url.replace('http:', '');
  const page = await portal.open('stranger', `/sign-in?next=${encodeURIComponent(otherOrigin)}`);
  await page.waitForLoadState('networkidle');
  await signIn(page, await portal.credentialsOf('agent'));
  await page.getByRole('navigation', { name: '주 메뉴' }).waitFor();
  expect(new URL(page.url()).origin).toBe(portal.url);
});

test('an agent sees neither the admin menu nor an admin page, and signing out leaves no draft', async () => {
  const page = await portal.open('agent', '/admin/users');
  await page.getByText('관리자만 볼 수 있습니다').first().waitFor({ state: 'attached' });
  await expectAccessible(page);
  expect(await page.getByRole('link', { name: '청약 심사' }).count()).toBe(0);

  await page.getByRole('link', { name: '새 설계' }).click();
  await page.getByLabel('이름').fill('홍가상');
  await page.getByRole('button', { name: '로그아웃' }).click();
  await page.waitForURL('**/sign-in');
  expect(await page.evaluate('JSON.stringify(sessionStorage)')).not.toContain('홍가상');
  await page.goto('/quotes');
  await page.waitForURL('**/sign-in?*');
});

test('on a phone the menu is a drawer that closes with Escape', async () => {
  const page = await portal.open('admin', '/no-such-page', 'phone');
  await page.getByRole('link', { name: '홈으로' }).waitFor();
  await screenshots(page, 'not-found');
  await page.getByRole('button', { name: '메뉴 열기' }).click();
  await page.getByRole('link', { name: '청약 심사' }).waitFor();
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await page.getByRole('dialog').waitFor({ state: 'hidden' });
});
