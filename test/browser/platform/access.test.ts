import { TOTP } from 'otpauth';
import type { Page } from 'playwright-core';
import { ApiClient } from '../../support';
import { expectAccessible, screenshots, usePortal } from '../support';

const portal = usePortal();
const VIEWER = '{ viewer { name scopes channel } }';

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();
const rowOf = (page: Page, text: string) => page.getByRole('row').filter({ hasText: text });

async function inspect(page: Page, name: string) {
  await expectAccessible(page);
  await screenshots(page, name);
}

async function takeSecret(page: Page) {
  const dialog = page.getByRole('dialog', { name: '새 API 키' });
  const secret = await dialog.getByRole('textbox').inputValue();
  await inspect(page, 'key-secret');
  await dialog.getByRole('button', { name: '닫기' }).click();
  return { prefix: secret.slice(0, 11), client: ApiClient.withKey(portal.url, secret) };
}

test('an admin adds an agent, who signs in and changes their password, and is then suspended', async () => {
  const admin = await portal.open('admin', '/admin/users');
  await press(admin, '사용자 등록');
  await admin.locator('[name=username]').fill('hana');
  await admin.locator('[name=name]').fill('정하나');
  await admin.locator('[name=password]').fill('short');
  await press(admin, '등록');
  await admin.getByText('비밀번호는 10자 이상').waitFor();
  await inspect(admin, 'user-new');
  await admin.locator('[name=password]').fill('first password');
  await press(admin, '등록');
  await rowOf(admin, '정하나').getByText('사용 중').waitFor();
  await inspect(admin, 'users');

  const agent = await portal.open('stranger', '/account');
  await agent.locator('[name=username]').fill('hana');
  await agent.locator('[name=password]').fill('first password');
  await press(agent, '로그인');
  await agent.locator('[name=currentPassword]').fill('first password');
  await agent.locator('[name=newPassword]').fill('second password');
  await agent.locator('[name=repeated]').fill('second passwort');
  await press(agent, '변경');
  await agent.getByText('새 비밀번호와 똑같이').waitFor();
  await inspect(agent, 'account');
  await agent.locator('[name=repeated]').fill('second password');
  await press(agent, '변경');
  await agent.getByText('비밀번호를 변경했습니다.').waitFor();

  await press(admin, '정하나 수정');
  await admin.getByLabel('사용 중지').check();
  await press(admin, '저장');
  await rowOf(admin, '정하나').getByText('중지', { exact: true }).waitFor();
  await agent.reload();
  await agent.waitForURL(/sign-in/);
});

test('an admin issues, rotates and revokes a partner key, and finds each step in the audit trail', async () => {
  const page = await portal.open('admin', '/admin/keys');
  await press(page, '키 발급');
  await page.getByLabel('제휴사 이름').fill('가상온라인몰');
  await page.getByLabel('청약·계약 조회').check();
  await page.getByLabel('판매채널').selectOption({ label: '온라인' });
  await inspect(page, 'key-new');
  await press(page, '발급');
  const first = await takeSecret(page);
  const viewer = { name: '가상온라인몰', scopes: ['CATALOG', 'QUOTE', 'APPLY'], channel: 'ONLINE' };
  expect(await first.client.query(VIEWER)).toEqual({ viewer });

  await press(page, `${first.prefix} 교체`);
  await press(page, '교체');
  const second = await takeSecret(page);
  expect(await first.client.errorCode(VIEWER)).toBe('UNAUTHENTICATED');
  expect(await second.client.query(VIEWER)).toEqual({ viewer });
  await inspect(page, 'keys');

  await press(page, `${second.prefix} 폐기`);
  await press(page, '폐기');
  await rowOf(page, second.prefix).getByText('폐기됨').waitFor();
  expect(await second.client.errorCode(VIEWER)).toBe('UNAUTHENTICATED');

  await page.goto('/admin/audit');
  await inspect(page, 'audit');
  await page.getByRole('searchbox').fill(first.prefix);
  await rowOf(page, '폐기').waitFor({ state: 'detached' });
  await rowOf(page, `${first.prefix} 발급`).getByRole('button').click();
  expect(await page.getByRole('dialog').innerText()).toMatch(/박심사[^]*key\.create[^]*ONLINE/);
  await inspect(page, 'audit-entry');
});

test('a user sets up an authenticator app, and signs in with a recovery code', async () => {
  const { username, password } = await portal.credentialsOf('otherAdmin');
  const page = await portal.open('otherAdmin', '/account');
  await press(page, '2단계 인증 설정');
  await page.getByRole('dialog').getByLabel('비밀번호').fill(password);
  await press(page, '확인');
  const secret = await page.getByLabel('설정 키').inputValue();
  await inspect(page, 'totp-qr');
  await page.locator('[name=code]').fill(new TOTP({ secret }).generate());
  await press(page, '확인');
  const [recoveryCode = ''] = (await page.getByLabel('복구 코드').inputValue()).split('\n');
  await press(page, '보관했습니다');
  await page.getByText('복구 코드가 10개 남았습니다').waitFor();

  const again = await portal.open('stranger', '/account');
  await again.locator('[name=username]').fill(username);
  await again.locator('[name=password]').fill(password);
  await press(again, '로그인');
  await again.locator('[name=code]').fill(recoveryCode);
  await inspect(again, 'totp-sign-in');
  await press(again, '로그인');
  await again.getByText('복구 코드가 9개 남았습니다').waitFor();
});
