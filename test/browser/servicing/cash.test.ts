import type { Page } from 'playwright-core';
import { addDays, addMonths } from '../../../shared/dates';
import { issueContract } from '../../servicing/contracts/support';
import { expectSound, report, SCAN } from '../../servicing/cash/support';
import { issue, ledgerOf, MONTHLY, SINGLE } from '../../servicing/ledger/support';
import { expectAccessible, screenshots, settled, usePortal } from '../support';

const portal = usePortal({ today: '2026-03-31' });
const { api } = portal;

const press = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true }).click();
const closed = (page: Page) => page.getByRole('dialog').waitFor({ state: 'detached' });

async function inspect(page: Page, name: string) {
  await expectAccessible(page);
  await screenshots(page, name);
}

async function approve(url: string) {
  const second = await portal.open('otherAdmin', url);
  await press(second, /지급 승인$/);
  await second.getByText('이체 대기').waitFor();
}

test('from a bank file with a misfit row, through a late death with two beneficiaries, to a closed month', async () => {
  const contract = await issueContract(api, { ...MONTHLY, contractDate: '2026-01-17' }, { name: '고인수' });
  const page = await portal.open('admin', '/admin/receipts');
  const rows = ['입금일,금액,적요', `2026-02-17,300000,${contract.number}`, '2026-03-17,299879,고인수'];
  await page
    .getByLabel('CSV 또는 xlsx 파일')
    .setInputFiles({ name: '가상 은행.csv', mimeType: 'text/csv', buffer: Buffer.from(rows.join('\n')) });
  await page.getByText('증권번호가 없습니다').waitFor();
  await inspect(page, 'cash-import');
  await press(page, '1건 300,000원 수납, 1건 299,879원 가수금 보관');
  await page.getByRole('tab', { name: '가수금 1' }).click();
  await inspect(page, 'cash-held');
  await press(page, '299,879원 배정·분할');
  await press(page, `고인수 ${contract.number}`);
  await inspect(page, 'cash-assign');
  await press(page, '배정');
  await closed(page);

  await page.goto(`/contracts/${contract.id}`);
  await press(page, '부족분 입금');
  await page.getByLabel('입금일').fill('2026-03-18');
  await page.getByRole('dialog').getByLabel('금액').fill('121');
  await press(page, '입력');
  await page.getByRole('heading', { name: '가수금 300,000원' }).waitFor();
  await press(page, '기본보험료 납입 입력');
  await page.getByLabel('가수금에서 충당 (300,000원)').check();
  await settled(page);
  await press(page, '원장에 기록');
  await page.getByText('3 / 60회').waitFor();

  await press(page, '사망보험금 지급 입력');
  await page.getByLabel('사망일').fill('2026-03-01');
  await page.getByLabel('사망 원인').selectOption('DISEASE');
  await page.getByText('300,000원은 따로 돌려줍니다').waitFor();
  await page.getByLabel('피보험자 이름을 입력하세요').fill('고인수');
  await inspect(page, 'cash-death');
  await press(page, '원장에 기록');
  await closed(page);
  await page.getByRole('link', { name: '사망보험금 열기' }).waitFor();
  await inspect(page, 'cash-contract');

  for (const kind of ['사망보험금', '보험료 반환']) {
    await page.goto(`/contracts/${contract.id}`);
    await page.getByRole('link', { name: `${kind} 열기` }).click();
    if (kind === '사망보험금') {
      await press(page, '서류 첨부');
      await page.getByLabel('서류 이름').fill('사망진단서');
      await page.getByLabel('스캔 또는 사진').setInputFiles({
        name: SCAN.name,
        mimeType: 'image/png',
        buffer: Buffer.from(SCAN.content, 'base64'),
      });
      await press(page, '첨부');
      await closed(page);
    }
    await press(page, '받는 사람 추가');
    for (const [at, [name, share]] of [
      ['배우자', '3'],
      ['자녀', '2'],
    ].entries()) {
      for (const [field, value] of Object.entries({
        name,
        share,
        bank: '가상은행',
        account: `110-000-00000${at}`,
      }))
        await page.locator(`[name="payees.${at}.${field}"]`).fill(value);
    }
    await inspect(page, 'cash-payees');
    await press(page, '받는 사람 저장');
    await page.getByText('다른 관리자가 승인해야').waitFor();
    await approve(page.url());
  }

  await page.goto('/');
  await page.getByRole('link', { name: '이체 2건' }).click();
  await press(page, '2건으로 이체 목록 만들기');
  await page.getByRole('cell', { name: '180,000원' }).waitFor();
  await inspect(page, 'cash-transfers');
  await press(page, '4건 이체 완료');
  await press(page, '완료로 기록');
  await page.getByRole('heading', { name: /^이체 목록/ }).waitFor({ state: 'detached' });

  await portal.restartOn('2026-04-01');
  const office = await portal.open('admin', '/admin/month-end');
  await press(office, '2026년 3월 마감');
  await office.getByLabel('모두 기록했습니다').check();
  await press(office, '마감');
  await office.getByText('마감됨').waitFor();
  await inspect(office, 'cash-month-end');

  const [death] = (await ledgerOf(api.admin, contract, 'action { kind } receipt { paidOut }')).filter(
    ({ action }) => action.kind === 'claimDeath',
  );
  const { BANK, SUSPENSE, PAYABLE, RESERVE } = await report(api, '2026-03-01', '2026-03-31');
  expect(BANK).toMatchObject({
    opening: '600000',
    increase: '300000',
    decrease: String(Number(death.receipt.paidOut) + 300_000),
  });
  expect([SUSPENSE.closing, PAYABLE.closing, RESERVE.closing]).toEqual(['0', '0', '0']);
  await expectSound(api);
}, 300_000);

test('Enter does not surrender a contract, whose dialog says what 20 more days would bring', async () => {
  const contract = await issue(api, SINGLE, addDays(addMonths(api.ctx.today, -120), 20));
  const page = await portal.open('admin', `/contracts/${contract.id}`);
  await press(page, '해약 입력');
  await page.getByText(/\(20일 뒤\) 만기/).waitFor();
  await page.getByText(/^소득세/).waitFor();
  await page.getByText(/^계약자 홍길동 님의/).waitFor();
  await page.getByLabel('거래일').press('Enter');
  await page.getByLabel('계약자 이름을 입력하세요').fill('홍길순');
  await page.keyboard.press('Enter');
  await page.getByText('위에 나온 이름과 똑같이').waitFor();
  await inspect(page, 'cash-surrender');
  expect(await ledgerOf(api.admin, contract)).toHaveLength(1);
});
