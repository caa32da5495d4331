import { issue, MONTHLY } from '../../servicing/ledger/support';
import { expectAccessible, screenshots, usePortal } from '../support';

const portal = usePortal();

test("an admin names a bank's column, and sees which rows are not premiums", async () => {
  const { number } = await issue(portal.api, MONTHLY, '2026-01-10');
  const page = await portal.open('admin', '/admin/receipts');
  const rows = [
    '받은날,출금액,입금액,잔액,메모',
    `2026-02-10,0,300000,900000,${number}`,
    '2026-02-11,500,0,899500,수수료',
  ];
  const file = { name: '가상 은행.csv', mimeType: 'text/csv', buffer: Buffer.from(rows.join('\n')) };
  await page.getByLabel('CSV 또는 xlsx 파일').setInputFiles(file);
  await page.getByLabel('받은날 열').selectOption({ label: '입금일' });
  await page.getByText('3행: 출금입니다.').waitFor();
  await expectAccessible(page);
  await screenshots(page, 'receipts-columns');
  await page.getByRole('button', { name: '1건 300,000원 수납' }).click();
  await page.getByText('1건 300,000원 수납을 마쳤습니다.').waitFor();
});
