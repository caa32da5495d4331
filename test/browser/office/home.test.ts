import { fillAgenda } from '../../office/home/support';
import { expectAccessible, screenshots, usePortal } from '../support';

const portal = usePortal();

test('the home page lists what needs doing, each with its next step', async () => {
  const { unsigned } = await fillAgenda(portal.api);
  const page = await portal.open('agent', '/');
  await page.getByRole('row', { name: /상령임박.*14일 남음.*인상/ }).waitFor();
  await page.getByRole('row', { name: /수익자를 확인해 주세요/ }).waitFor();
  await expectAccessible(page);
  expect(await page.getByRole('table').count()).toBe(6);
  await screenshots(page, 'home');
  await page.getByRole('link', { name: '서명 받기' }).click();
  await page.waitForURL(`**/quotes/${unsigned.id}/confirmation`);

  await (await portal.open('admin', '/', 'phone')).getByText('심사를 기다리는 청약 1건').waitFor();
  await (await portal.open('otherAgent', '/', 'tablet')).getByText('지금 챙길 일이 없습니다').waitFor();
});
