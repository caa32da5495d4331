import type { Page } from 'playwright-core';
import { formatWon } from '../../../shared/format';
import { TERMS } from '../../engine/support';
import { madeUpCloses, upload } from '../../pricing/market/support';
import { SAVINGS } from '../../servicing/contracts/support';
import {
  announceIndex,
  collectLateInterest,
  INDEXED,
  issue,
  MONTHLY,
  payOnTime,
  posted,
  read,
  valuation,
  WITH_RIDERS,
} from '../../servicing/ledger/support';
import { choose, expectAccessible, screenshots, settled, usePortal } from '../support';

const portal = usePortal({ today: '2026-04-01' });
const { api } = portal;
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const tab = (page: Page, name: string) => page.getByRole('tab', { name }).click();
const optionsOf = (page: Page, label: string) => page.getByLabel(label).locator('option').allInnerTexts();

async function inspect(page: Page, name: string) {
  await expectAccessible(page);
  await screenshots(page, name);
}

async function record(page: Page) {
  await page.getByRole('table', { name: '거래 전후의 값' }).waitFor();
  await settled(page);
  await button(page, '원장에 기록').click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
}

test('an overdue 감액 request is found at home and declined, and a new one is accepted', async () => {
  const contract = await issue(api, MONTHLY, '2026-01-10');
  await payOnTime(api, contract, 3);
  await posted(api.admin, contract, '2026-02-15', { requestReduction: { amount: '100000' } });
  const page = await portal.open('admin', '/');
  await page.getByRole('row', { name: /2026-03-17 기한 지남/ }).waitFor();
  await inspect(page, 'home-reduction');
  await page.getByRole('link', { name: '답변하기' }).click();
  await page.getByText('감액 신청의 답변 기한이 지났습니다').waitFor();
  await inspect(page, 'reduction-overdue');
  await button(page, '거절').click();
  await page.getByLabel('거절 사유').fill('<b>서명</b>이 없습니다.');
  await record(page);

  await button(page, '감액 신청 입력').click();
  await page.getByLabel('감액 후 금액').fill('20만');
  await page.getByRole('row', { name: /대기 중인 감액 신청 없음 2026-05-01까지 답변/ }).waitFor();
  await record(page);
  await button(page, '승낙').click();
  expect(await page.getByLabel('감액 후 금액').inputValue()).toBe('200,000');
  await inspect(page, 'reduction-accept');
  await record(page);
  await page.getByRole('term').getByText('감액·전환분 환급금 누계').waitFor();
  await tab(page, '통지');
  await page.getByRole('heading', { name: '감액 신청 승낙 안내' }).waitFor();
  await page.getByText('사유: <b>서명</b>이 없습니다.').waitFor();
  await inspect(page, 'reduction-notices');
});

test('a rider claim asks for what its rider needs, and says that the benefit is assumed', async () => {
  const contract = await issue(api, WITH_RIDERS, '2026-03-10');
  const page = await portal.open('admin', `/contracts/${contract.id}`);
  await button(page, '특약보험금 지급 입력').click();
  await page.getByText('기초율에 가정한 지급 기준으로 계산합니다').waitFor();
  await page.getByLabel('사고·입원·진단일').fill('2026-03-15');
  await page.getByLabel('장해지급률').fill('30');
  await page.getByRole('dialog').getByText('3,000,000원').first().waitFor();
  await page.getByLabel('청구할 특약').selectOption('hospital');
  await page.getByLabel('입원일수').fill('10');
  await page.getByRole('dialog').getByText('70,000원').first().waitFor();
  await inspect(page, 'rider-claim');
  await record(page);
  await tab(page, '원장');
  await page.getByRole('row', { name: /입원 10일.*입원특약.*지급 70,000원/ }).waitFor();
});

test('a 월정기 day is set, and 연체이자 collected in force shows as a sum to give back', async () => {
  const contract = await issue(api, MONTHLY, '2026-02-10');
  await collectLateInterest(
    api,
    await posted(api.admin, contract, '2026-03-11', { payPremium: { months: 1 } }),
    19,
  );
  const page = await portal.open('admin', `/contracts/${contract.id}`);
  await button(page, '월정기 추가납입일 지정 입력').click();
  await page.getByLabel('매월 납입일').fill('25');
  await record(page);
  await page.getByRole('definition').getByText('매월 25일').waitFor();
  await tab(page, '원장');
  await page.getByRole('row', { name: /수납 300,019원.*수납 300,000원.*차액 19원/ }).waitFor();
  await inspect(page, 'cash-difference');
});

test('after four ordinary withdrawals only the proven reasons are offered', async () => {
  const contract = await issue(api, SAVINGS, '2025-01-10');
  await payOnTime(api, contract, 15);
  for (const day of [11, 12, 13, 14])
    await posted(api.admin, contract, `2026-03-${day}`, { withdraw: { amount: '100000' } });
  const page = await portal.open('admin', `/contracts/${contract.id}`);
  await button(page, '중도인출 입력').click();
  await page.getByText('목록의 사유로는 할 수 있습니다').waitFor();
  expect(await optionsOf(page, '인출 사유')).not.toContain('그 밖의 사유');
  await page.getByLabel('금액').fill('100만');
  await page.getByLabel('인출 사유').selectOption('RETIREMENT');
  await inspect(page, 'withdraw-reasons');
  await record(page);
  expect((await valuation(api.agent, contract, undefined, 'withdrawn')).withdrawn).toBe('1400000');
});

test('a 참여율 is picked from those announced, and an ended year shows its interest once it can', async () => {
  const contract = await issue(api, { ...INDEXED, indexStartDate: '2025-03-20' }, '2025-03-10');
  await announceIndex(api, '2025-03-20');
  const page = await portal.open('admin', `/contracts/${contract.id}`);
  await page.getByText('주가지수연동이자가 빠진 금액입니다').waitFor();
  await announceIndex(api, '2026-03-20', ['0.7', '0.95']);
  await upload(
    api.admin,
    'importIndexCloses',
    madeUpCloses('2025-03-01', '2026-03-31', (date) => (date < '2025-06' ? 100 : 104)),
  );
  await page.reload();
  const { index } = await valuation(api.agent, contract, undefined, 'index { earnedInterest }');
  await page.getByRole('definition').getByText(formatWon(index.earnedInterest)).waitFor();
  await inspect(page, 'index-earned');

  await button(page, '연동이율 선택 입력').click();
  await choose(page, '주가지수연동이율');
  expect(await optionsOf(page, '참여율')).toEqual(['기본 참여율(아직 공지 전)']);
  await page.getByLabel('거래일').fill('2026-03-01');
  await page.getByLabel('참여율').selectOption({ label: '참여율 95%' });
  await record(page);
  await tab(page, '원장');
  await page.getByText('주가지수연동이율, 2번째 참여율').waitFor();
});

test('a paid-up contract whose loan has outgrown it shows what is short', async () => {
  const terms = { product: 'double-chance', plan: 'waiver-variable', birthDate: '1946-03-10', sex: 'MALE' };
  const contract = await issue(api, { ...terms, paymentYears: 5, sumInsured: '50000000' }, '1996-03-10');
  await posted(api.admin, contract, '1996-03-12', { waivePremiums: true });
  const { allowances } = await read(api.admin, contract, 'allowances(asOf: "2002-01-10") { kind max }');
  await posted(api.admin, contract, '2002-01-10', {
    borrow: { amount: allowances.find(({ kind }) => kind === 'borrow').max },
  });
  const { unmetDeductions } = await valuation(api.agent, contract, undefined, 'unmetDeductions');
  const page = await portal.open('agent', `/contracts/${contract.id}`);
  await page.getByText(`월대체보험료 ${formatWon(unmetDeductions)}이 부족합니다`).waitFor();
});

test('an annuity in payment shows its 노후행복자금, and no surrender value', async () => {
  const annuity = { startAge: 61, form: 'LIFE', reserveRatio: '0.2' };
  const terms = { ...TERMS.annuity, birthDate: '1964-02-29', paymentYears: 5, annuity };
  const contract = await issue(api, terms, '2012-02-29');
  await posted(api.admin, contract, '2017-02-28', { payPremium: { months: 59 } });
  const page = await portal.open('agent', `/contracts/${contract.id}`);
  await page.getByText('연금 연액').waitFor();
  await page.getByText('노후행복자금 적립액', { exact: true }).first().waitFor();
  expect(await page.getByText('해약환급금', { exact: true }).count()).toBe(0);
  await inspect(page, 'in-annuity');
});
