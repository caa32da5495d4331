import { runCycle } from '../../../server/servicing/cycle/run';
import { INDEXED, issue, publishRates } from '../../servicing/ledger/support';
import { expectAccessible, screenshots, usePortal } from '../support';

const portal = usePortal({ today: '2026-04-20' });

test('an admin sees which contract the cycle left undone, and which rate is due', async () => {
  const { api } = portal;
  api.setToday('2025-03-10');
  const { number } = await issue(api, INDEXED, '2025-03-10');
  api.setToday('2026-04-20');
  await publishRates(api, { '2026-04': '2.5%' });
  await runCycle(api.ctx);

  const page = await portal.open('admin', '/');
  await page.getByRole('link', { name: '운영 상태' }).click();
  const row = (text) => page.getByRole('row').filter({ hasText: text });
  await row(number).getByText('시장 데이터 없음').waitFor();
  await row('2026년 5월 1일 적용분').getByText('10일 남음').waitFor();
  await expectAccessible(page);
  await screenshots(page, 'health');
});
