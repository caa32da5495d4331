import iconv from 'iconv-lite';
import type { Page } from 'playwright-core';
import { TERMS } from '../../engine/support';
import { madeUpCloses } from '../../pricing/market/support';
import { saveQuote } from '../../sales/quotes/support';
import { expectAccessible, screenshots, usePortal } from '../support';

const portal = usePortal();

// A made-up index that drifts up in waves.
const CLOSES = madeUpCloses('2012-01-02', '2026-03-31', (date) => {
  const days = (Date.parse(date) - Date.parse('2012-01-01')) / 86_400_000;
  return (200 + days / 25 + 30 * Math.sin(days / 170) + 9 * Math.sin(days / 23)).toFixed(2);
});

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

function pick(page: Page, content: string) {
  const file = { name: '가상 자료.csv', mimeType: 'text/csv', buffer: iconv.encode(content, 'cp949') };
  return page.getByLabel('CSV 또는 xlsx 파일').setInputFiles(file);
}

async function fill(page: Page, values: Record<string, string>) {
  for (const [label, value] of Object.entries(values)) await page.getByLabel(label).fill(value);
}

async function openTab(name: string) {
  const page = await portal.open('admin', '/admin/market');
  await page.getByRole('tab', { name }).click();
  return page;
}

test('an admin sees why a file is refused, previews a good one, and corrects a close with a reason', async () => {
  const page = await portal.open('admin', '/admin/market');
  await button(page, '종가 가져오기').click();
  await pick(page, '일자,종가\n2024/01/02,100\n2024/13/02,100');
  await page.getByText(/3행: 일자 '2024\/13\/02'/).waitFor();
  expect(await button(page, '이대로 가져오기').count()).toBe(0);

  await pick(page, CLOSES.replace(/2026-03-04.*\n/, ''));
  await button(page, '이대로 가져오기').waitFor();
  expect((await portal.api.admin.query('{ indexCoverage { count } }')).indexCoverage.count).toBe(0);
  await expectAccessible(page);
  await screenshots(page, 'market-preview');
  await button(page, '이대로 가져오기').click();
  await page.getByText('종가가 빠진 개장일이 1일 있습니다').waitFor();
  await expectAccessible(page);
  await screenshots(page, 'market-closes');

  await button(page, '휴장일 등록').click();
  await page.getByRole('dialog').getByLabel('휴장일').fill('20260304');
  await page.getByRole('dialog').getByLabel('사유').fill('전산 장애');
  await button(page, '등록').click();
  await page.getByText('종가가 빠진 개장일이 1일 있습니다').waitFor({ state: 'detached' });

  await button(page, '종가 가져오기').click();
  await pick(page, '일자,종가\n2026.3.31,"1,001.5"');
  await page.getByLabel(/맞는 값임을 확인했습니다/).check();
  await page.getByLabel('정정 사유').fill('거래소 정정');
  await button(page, '이대로 가져오기').click();
  await page.getByRole('cell', { name: '1,001.50' }).waitFor();

  await button(page, '종가 가져오기').click();
  await pick(page, '일자,종가,대비\n2026.4.1,2980,5');
  await page.getByText(/25% 넘게 다릅니다/).waitFor();
  expect(await button(page, '이대로 가져오기').count()).toBe(0);
  await page.getByLabel(/맞는 값임을 확인했습니다/).check();
  await button(page, '이대로 가져오기').waitFor();
  await screenshots(page, 'market-implausible');
});

test('an admin corrects a wrong choice of column, and the layout is remembered as corrected', async () => {
  const page = await portal.open('admin', '/admin/market');
  await button(page, '종가 가져오기').click();
  await pick(page, '영업일,아침값,마감값\n2010-01-04,221.5,223.49');
  await page.getByLabel('영업일 열').selectOption({ label: '일자' });
  await page.getByLabel('아침값 열').selectOption({ label: '종가' });
  await page.getByRole('cell', { name: '221.5', exact: true }).waitFor();
  await page.getByLabel('마감값 열').selectOption({ label: '종가' });
  await page.getByText(/종가에 해당하는 항목이 둘/).waitFor();
  await screenshots(page, 'market-columns');
  await page.getByLabel('아침값 열').selectOption({ label: '읽지 않음' });
  await page.getByRole('cell', { name: '223.49' }).waitFor();
  await button(page, '이대로 가져오기').click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });

  await button(page, '종가 가져오기').click();
  await pick(page, '영업일,아침값,마감값\n2010-01-05,224.1,2228.4');
  await page.getByText('전에 지정한 대로 읽었습니다.').waitFor();
  await page.getByText(/종가\(2,228.4\)가 저장된 2010-01-04의 종가\(223.49\)/).waitFor();
  await screenshots(page, 'market-remembered');
  await page.getByLabel(/맞는 값임을 확인했습니다/).check();
  await button(page, '이대로 가져오기').click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  for (const date of ['2010-01-04', '2010-01-05']) {
    const { removeIndexClose } = await portal.api.admin.query(
      'mutation ($date: LocalDate!) { removeIndexClose(date: $date, reason: "착오") { violations { message } } }',
      { date },
    );
    expect(removeIndexClose.violations).toEqual([]);
  }
});

test('an admin records a 임시공휴일 in another year and removes it', async () => {
  const page = await openTab('공휴일');
  await button(page, '임시공휴일 등록').click();
  await page.getByRole('dialog').getByLabel('날짜').fill('20280131');
  await button(page, '등록').click();
  const row = page.getByRole('row', { name: /2028-01-31.*직접 등록/ });
  await row.waitFor();
  await expectAccessible(page);
  await screenshots(page, 'market-holidays');
  await button(page, '2028-01-31 임시공휴일 삭제').click();
  await page.getByRole('dialog').getByLabel('사유').fill('착오');
  await button(page, '삭제').click();
  await page.getByText('직접 등록').waitFor({ state: 'detached' });
  const { holidays } = await portal.api.admin.query('{ holidays(year: 2028) { isDeclared } }');
  expect(holidays).not.toContainEqual({ isDeclared: true });
});

test('an admin imports yields as ECOS saves them', async () => {
  const page = await openTab('시장금리');
  await button(page, '금리 가져오기').click();
  await pick(page, '계정항목,단위,2026/01,2026/02\n국고채(3년),연%,2.5,2.625\nCD(91일),연%,2.7,2.75');
  await button(page, '이대로 가져오기').click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  await page.getByRole('cell', { name: '2.625%' }).waitFor();
  await expectAccessible(page);
  await screenshots(page, 'market-yields');
});

test('late terms need a reason, and then fill in the twelve steps', async () => {
  const page = await openTab('연동 조건 공지');
  await button(page, '조건 공지').click();
  await fill(page, {
    '(부터)': '20240101',
    '(까지)': '20261231',
    '월 최고수익률': '3',
    '월 최저수익률': '-2',
    '기본 참여율': '80',
  });
  await button(page, '공지').click();
  await page.getByText(/10영업일 전인 2023-12-15까지/).waitFor();
  await expectAccessible(page);
  await screenshots(page, 'market-announce');
  await fill(page, { '지연 사유': '지난 공지의 전산 등록' });
  await button(page, '공지').click();
  await page.getByRole('cell', { name: '80%' }).waitFor();
  await screenshots(page, 'market-notices');

  await page.getByRole('tab', { name: '연동이율 계산' }).click();
  await fill(page, { '평가기간 시작일': '20240131' });
  await page.getByRole('rowheader', { name: '12회' }).waitFor();
  await page.getByText('(03-30 휴장)').waitFor();
  await expectAccessible(page);
  await screenshots(page, 'market-steps');

  await page.getByRole('tab', { name: '특별계정 이체일' }).click();
  await fill(page, { '이체 사유 발생일': '20260416' });
  await page.getByText('2026년 5월 15일').waitFor();
  await screenshots(page, 'market-transfer');
});

test('an agent back-tests an index-linked quote on the announced terms', async () => {
  const { id } = await saveQuote(portal.api.agent, { ...TERMS.powerdex, contractDate: '2026-04-01' });
  const page = await portal.open('agent', `/quotes/${id}`);
  await button(page, '계산해 보기').click();
  await page.getByText('과거의 결과는 앞으로의 수익을 보장하지 않습니다').waitFor();
  expect(await page.getByLabel('참여율').inputValue()).toBe('80');
  await expectAccessible(page);
  await screenshots(page, 'back-test');
});
