import { TOTP } from 'otpauth';
import { usePortal } from '../support';

const portal = usePortal({ env: { REQUIRE_ADMIN_TOTP: 'true' } });

test('an admin who must enrol keeps the recovery codes in view until they are put away', async () => {
  const { password } = await portal.credentialsOf('admin');
  const page = await portal.open('admin', '/admin/health');
  const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
  await press('2단계 인증 설정');
  await page.getByRole('dialog').getByLabel('비밀번호').fill(password);
  await press('확인');
  const secret = await page.getByLabel('설정 키').inputValue();
  await page.locator('[name=code]').fill(new TOTP({ secret }).generate());
  // The portal asks for the session again, as it also does on coming back from a password manager.
  await Promise.all([
    page.waitForResponse((reply) => Boolean(reply.request().postData()?.includes('CurrentSession'))),
    press('확인'),
  ]);
  const codes = await page.getByLabel('복구 코드').inputValue();
  await page.getByText('복구 코드가 10개 남았습니다').waitFor();
  expect(await page.getByRole('dialog').getByLabel('복구 코드').inputValue()).toBe(codes);

  await press('보관했습니다');
  await page.getByRole('heading', { name: '운영 상태' }).waitFor();
});
