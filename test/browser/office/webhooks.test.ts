import { once } from 'node:events';
import { createServer } from 'node:http';
import { apply } from '../../servicing/contracts/support';
import { expectAccessible, screenshots, usePortal } from '../support';

// The spawned server inherits it, and may then call the receiver that this test starts.
process.env.WEBHOOKS_ALLOW_PRIVATE = 'true';
const portal = usePortal();
const receiver = createServer((_request, response) => response.end());

beforeAll(() => once(receiver.listen(0, '127.0.0.1'), 'listening'));
afterAll(() => receiver.close());

test('an admin registers an endpoint, sees deliveries in its log, changes its secret and stops it', async () => {
  const page = await portal.open('admin', '/admin/webhooks');
  const press = (name) => page.getByRole('button', { name, exact: true }).click();
  await press('웹훅 등록');
  await page.locator('[name=url]').fill('주소 아님');
  await press('등록');
  // A blank owner is a missing field, and never every contract.
  await page.locator('[name=owner][aria-invalid=true]').waitFor();
  await screenshots(page, 'webhook-new');
  await page.getByRole('radio', { name: '모든 계약' }).check();
  await page.getByText('회사가 운영하는 시스템에만').waitFor();
  await press('등록');
  await page.getByText('https://로 시작하는 주소').waitFor();
  await page.locator('[name=url]').fill(`http://127.0.0.1:${receiver.address().port}/hook`);
  await press('등록');
  const dialog = page.getByRole('dialog', { name: '웹훅 서명 키' });
  const secret = await dialog.getByRole('textbox').inputValue();
  expect(secret).toMatch(/^whsec_/);

  await Promise.all([once(receiver, 'request'), apply(portal.api.agent)]);
  await page.reload();
  await page.getByRole('row').filter({ hasText: '청약 접수' }).waitFor();
  await Promise.all([once(receiver, 'request'), press('시험 전송')]);
  await page
    .getByRole('row')
    .filter({ hasText: /^시험 전송.*HTTP 200/ })
    .waitFor();
  await screenshots(page, 'webhooks');

  await press('키 교체');
  await expectAccessible(page);
  await screenshots(page, 'webhook-rotation');
  await press('교체');
  expect(await dialog.getByRole('textbox').inputValue()).not.toBe(secret);
  await page.keyboard.press('Escape');
  await press('중지');
  await page.getByText('중지됨').waitFor();
  await expectAccessible(page);
});
