import { readFileSync } from 'node:fs';
import iconv from 'iconv-lite';
import type { Page } from 'playwright-core';
import { runCycle } from '../../../server/servicing/cycle/run';
import { formatWon } from '../../../shared/format';
import {
  INDEXED,
  issue,
  ledgerOf,
  MONTHLY,
  payOnTime,
  posted,
  SINGLE,
  valuation,
} from '../../servicing/ledger/support';
import { expectAccessible, screenshots, settled, usePortal } from '../support';

const portal = usePortal({ today: '2026-04-01' });
const { api } = portal;
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const tab = (page: Page, name: string) => page.getByRole('tab', { name }).click();

test('an agent reads values on any day, previews a withdrawal, and takes the statement', async () => {
  const contract = await issue(api, MONTHLY, '2025-01-10');
  await payOnTime(api, contract, 14);
  await posted(api.admin, contract, '2026-02-15', { borrow: { amount: '500000' } });
  await runCycle(api.ctx);
  const page = await portal.open('agent', `/contracts/${contract.id}`);
  await page
    .getByText(formatWon((await valuation(api.agent, contract)).deathBenefit))
    .first()
    .waitFor();
  await page.getByText('2026년 4월 15일까지 납입하지 않으면').waitFor();
  await page.getByText(/오늘은 할 수 없는 거래 \d+가지/).click();
  await page.getByText('중지할 월정기 추가납입이 없습니다.').waitFor();
  await expectAccessible(page);
  await screenshots(page, 'servicing');

  await page.getByLabel('기준일').fill('2025-06-30');
  await page.getByText('1,800,000원').first().waitFor();
  await page.getByLabel('기준일').fill('2024-06-30');
  await page.getByText('계약일(2025-01-10) 전입니다').waitFor();
  await page.getByLabel('기준일').fill('2026-04-01');

  await button(page, '중도인출 미리 보기').click();
  await page.getByLabel('금액').fill('1억');
  await page.getByText(/한도를 넘습니다/).waitFor();
  await button(page, '한도만큼').click();
  await page.getByRole('dialog').getByText('지급할 금액').waitFor();
  expect(await button(page, '원장에 기록').count()).toBe(0);
  await button(page, '닫기').click();

  await tab(page, '적립액 명세');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('link', { name: 'CSV 내려받기' }).click(),
  ]);
  expect(readFileSync(await download.path(), 'utf8')).toContain('14회차 기본보험료,300000');
  await expectAccessible(page);
  await screenshots(page, 'servicing-statement');

  await tab(page, '통지');
  await page.getByRole('heading', { name: '보험료 납입최고(독촉)' }).waitFor();
  await page.getByRole('heading', { name: '공시이율 변경내용 안내' }).waitFor();
  await expectAccessible(page);
  await screenshots(page, 'servicing-notices');
});

test('an admin posts a late premium and reverses it', async () => {
  const contract = await issue(api, MONTHLY, '2026-01-10');
  const page = await portal.open('admin', `/contracts/${contract.id}`);
  await button(page, '기본보험료 납입 입력').click();
  await page.getByLabel('납입 횟수').fill('2');
  await page.getByRole('dialog').getByText('기본보험료 2회분').waitFor();
  await expectAccessible(page);
  await screenshots(page, 'servicing-post');
  await button(page, '원장에 기록').click();
  await page.getByText('3 / 60회').waitFor();

  await tab(page, '원장');
  await button(page, '2번 거래 취소').click();
  await page.getByLabel('취소 사유').fill('다른 계약의 입금');
  await button(page, '거래 취소').click();
  await page.getByText('3번으로 취소됨').waitFor();
  await page.getByText('1 / 60회').waitFor();
  await expectAccessible(page);
  await screenshots(page, 'servicing-ledger');
});

test('a posting whose reply is lost is not doubled by a retry, and the next one is new', async () => {
  const contract = await issue(api, SINGLE, '2025-01-10');
  const page = await portal.open('admin', `/contracts/${contract.id}`);
  let loseReply = true;
  await page.route('**/graphql', async (route) => {
    if (!loseReply || !route.request().postData()?.includes('mutation PostTransaction'))
      return route.continue();
    loseReply = false;
    await route.fetch();
    await route.abort('internetdisconnected');
  });
  async function record() {
    await settled(page);
    await button(page, '원장에 기록').click();
  }
  async function withdraw() {
    await button(page, '중도인출 입력').click();
    await page.getByLabel('금액').fill('50만');
    await record();
  }

  await withdraw();
  await page.getByText('서버에 연결할 수 없습니다').waitFor();
  await record();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  expect(await ledgerOf(api.admin, contract)).toHaveLength(2);
  await withdraw();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  expect(await ledgerOf(api.admin, contract)).toHaveLength(3);
});

test('an admin converts a contract to an annuity', async () => {
  const contract = await issue(
    api,
    { ...SINGLE, birthDate: '1966-03-10', basePremium: '50000000' },
    '2017-01-10',
  );
  const page = await portal.open('admin', `/contracts/${contract.id}`);
  await button(page, '연금전환 입력').click();
  await page.getByLabel('연금지급형태').selectOption('CERTAIN');
  await page.getByRole('rowheader', { name: '연금 연액' }).waitFor();
  await screenshots(page, 'servicing-convert');
  await page.getByLabel('계약자 이름을 입력하세요').fill('홍길동');
  await button(page, '원장에 기록').click();
  await page.getByText(/연 [\d,]+원\s*다음 지급 2027-04-01/).waitFor();
  await page.getByText('연금이 시작된 뒤에도 공시이율').waitFor();
});

test('lacking index data is explained, and the ledger still shows', async () => {
  const contract = await issue(api, INDEXED, '2024-06-10');
  const page = await portal.open('agent', `/contracts/${contract.id}`);
  await page.getByText('시장 데이터가 없어 계산할 수 없습니다').first().waitFor();
  await tab(page, '원장');
  await page.getByText('수납 20,000,000원').waitFor();
});

test("an admin sees why a bank's file does not match, and posts the corrected one once", async () => {
  const { number } = await issue(api, MONTHLY, '2026-01-10');
  const page = await portal.open('admin', '/admin/receipts');
  function pick(...rows: string[]) {
    const content = ['증권번호,입금일,금액', ...rows.map((row) => `${number},${row}`)].join('\r\n');
    const file = { name: '가상 입금.csv', mimeType: 'text/csv', buffer: iconv.encode(content, 'cp949') };
    return page.getByLabel('CSV 또는 xlsx 파일').setInputFiles(file);
  }

  await page.getByLabel('맞지 않는 입금은 가수금으로 보관').uncheck();
  await pick('2026-01-10,300000', '2026-02-10,300000', '2026-03-12,300019');
  await page.getByText(/가까운 금액은 300,000원/).waitFor();
  expect(await page.getByRole('button', { name: /원 수납$/ }).count()).toBe(0);
  await expectAccessible(page);
  await screenshots(page, 'receipts');

  await pick('2026-02-10,300000', '2026-03-10,300000');
  await button(page, '2건 600,000원 수납').click();
  await page.getByText('2건 600,000원 수납을 마쳤습니다.').waitFor();
  await pick('2026-02-10,300000', '2026-03-10,300000');
  await page.getByText('모두 이미 수납한 입금입니다.').waitFor();
});
