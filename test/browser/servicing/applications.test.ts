import type { Page } from 'playwright-core';
import { download, saveQuote, saveWholeLife } from '../../sales/confirmations/support';
import {
  accepted,
  apply,
  contractOf,
  issueContract,
  review,
  SAVINGS,
  submit,
} from '../../servicing/contracts/support';
import { announceIndex, INDEXED } from '../../servicing/ledger/support';
import { pdfText } from '../../support/read-pdf';
import {
  choose,
  compose,
  enterCustomer,
  expectAccessible,
  saveQuoteOnForm,
  screenshots,
  usePortal,
} from '../support';
import { signConfirmationOnScreen } from '../support/confirmation';

const portal = usePortal();
const { api } = portal;

async function inspect(page: Page, name: string) {
  await expectAccessible(page);
  await screenshots(page, name);
}

async function decide(page: Page, decision: string, reason?: string) {
  await page.getByRole('button', { name: decision, exact: true }).click();
  const dialog = page.getByRole('dialog');
  if (reason) await dialog.getByRole('textbox').fill(reason);
  await dialog.getByRole('button', { name: decision, exact: true }).click();
}

async function openedContract(page: Page) {
  await page.waitForURL(/\/contracts\/[\w-]+$/);
  return contractOf(api.agent, { id: page.url().split('/').at(-1) ?? '' });
}

test("a minor's whole-life quote goes through signing and review to a contract", async () => {
  const agent = await portal.open('agent', '/quotes/new', 'tablet');
  await enterCustomer(agent, '홍가상', '090520-3');
  await choose(agent, '더블찬스종신보험');
  await choose(agent, '7년납');
  await agent.getByLabel('보험가입금액').fill('5천만');
  await saveQuoteOnForm(agent);
  await agent.getByRole('link', { name: '확인서 작성' }).click();
  await signConfirmationOnScreen(agent, { guardians: ['홍판서', '이춘섬'] });
  await agent.getByRole('link', { name: '청약으로 계속' }).click();

  await agent.getByText('2026년 4월 1일 전자서명').waitFor();
  await choose(agent, '직접 지정');
  await agent.getByLabel('피보험자와의 관계').fill('어머니');
  await inspect(agent, 'apply');
  await (await compose(agent.getByLabel('수익자 이름'), '이춘섬')).pressEnter();
  const application = await openedContract(agent);
  expect(application).toMatchObject({
    status: 'APPLIED',
    parties: { guardianNames: ['홍판서', '이춘섬'], beneficiary: { name: '이춘섬' } },
    history: [{ kind: 'SUBMITTED' }],
  });
  await agent.getByText('심사를 기다리고 있습니다').waitFor();

  const admin = await portal.open('admin', '/admin/review');
  await admin.getByRole('link', { name: application.number }).click();
  await admin.getByText('계약자 만 16세, 친권자 홍판서, 이춘섬').waitFor();
  await inspect(admin, 'review');
  await decide(admin, '승인');
  await admin.getByText('증권번호는 C2026-000001입니다.').waitFor();

  await agent.reload();
  await agent.getByRole('heading', { name: '계약 C2026-000001' }).waitFor();
  await inspect(agent, 'contract');
  const url = await agent.getByRole('link', { name: '보험증권 열기' }).getAttribute('href');
  const policy = pdfText(await download(api.agent, url ?? ''));
  for (const text of ['C2026-000001', '홍가상', '홍판서', '이춘섬 (어머니)', '50,000,000원'])
    expect(policy).toContain(text);
});

test('a returned application is corrected, first in its parties and then by a new quote', async () => {
  const people = {
    policyholder: { name: '박미성', birthDate: '2009-01-01' },
    insured: { name: '박피보', birthDate: SAVINGS.birthDate },
  };
  const saved = await saveQuote(api.agent, SAVINGS, undefined, people);
  const consents = { insuredConsented: true, guardianNames: ['박아빠', '김오타'] };
  const application = await accepted(submit(api.agent, saved, consents));
  const admin = await portal.open('admin', `/admin/review/${application.id}`);
  await decide(admin, '보완 요청');
  await admin.getByText('필수 항목입니다.').waitFor();
  await expectAccessible(admin);
  await admin.keyboard.press('Escape');
  await decide(admin, '보완 요청', '친권자 이름을 확인해 주세요.\n<b>가족관계증명서</b>와 다릅니다.');
  await admin.getByText('심사자가 보완을 요청했습니다').waitFor();

  const page = await portal.open('agent', `/contracts/${application.id}`, 'phone');
  await page.getByText('<b>가족관계증명서</b>').first().waitFor();
  await inspect(page, 'returned');
  await page.getByRole('link', { name: '보완하기' }).click();
  await page.getByLabel('친권자 2 이름').fill('김엄마');
  await page.reload();
  await page.getByLabel('친권자 2 이름').waitFor();
  await inspect(page, 'correct');
  await page.getByRole('button', { name: '보완해서 다시 접수' }).click();
  expect(await openedContract(page)).toMatchObject({
    id: application.id,
    revision: 2,
    parties: { guardianNames: ['박아빠', '김엄마'] },
  });

  await review(api.admin, application, 'RETURN', { reason: '보험료를 낮춰 주세요.' });
  const cheaper = await saveQuote(api.agent, { ...SAVINGS, basePremium: '400000' }, undefined, people);
  await page.goto(`/quotes/${cheaper.id}/apply`);
  await page.getByLabel('친권자 한 분만 동의합니다').check();
  await page.getByLabel('친권자 1 이름').fill('김엄마');
  await page.getByLabel('한 분만 동의하는 사유').fill('단독 친권');
  await page.getByLabel('서면 동의를 받았습니다').check();
  await page.getByRole('button', { name: '보완해서 다시 접수' }).click();
  expect(await openedContract(page)).toMatchObject({
    id: application.id,
    revision: 3,
    premiumPayable: '400000',
  });

  await page.getByRole('button', { name: '청약 취하' }).click();
  await page.getByRole('button', { name: '취하', exact: true }).click();
  await page.getByText('취하한 청약입니다').waitFor();
});

test("an application carries the first year's choice to review, and back to its correction", async () => {
  await announceIndex(api, '2026-05-01');
  const saved = await saveQuote(api.agent, INDEXED);
  const page = await portal.open('agent', `/quotes/new?copy=${saved.id}`);
  await page.getByLabel('가정 주가지수연동이율').waitFor();
  expect(await page.getByLabel('주가지수평가기간 시작일').count()).toBe(0);

  await page.goto(`/quotes/${saved.id}/apply`);
  await page.getByText('2026년 5월 1일에 시작한다고').waitFor();
  await page.getByLabel('참여율').selectOption({ label: '110%' });
  await inspect(page, 'apply-index');
  await page.getByRole('button', { name: '청약 접수' }).click();
  const application = await openedContract(page);

  const admin = await portal.open('admin', `/admin/review/${application.id}`);
  await admin.getByText('2026년 5월 1일 시작, 주가지수연동이율(참여율 110%)').waitFor();
  await inspect(admin, 'review-index');
  await review(api.admin, application, 'RETURN', { reason: '연동이율을 다시 확인해 주세요.' });
  await page.goto(`/quotes/${saved.id}/apply`);
  expect(await page.getByLabel('참여율').inputValue()).toBe('1');
  await choose(page, '공시이율');
  await page.getByRole('button', { name: '보완해서 다시 접수' }).click();
  await page.getByRole('definition').getByText('공시이율', { exact: true }).waitFor();
});

test('a stale quote says what changed and is quoted again in one step', async () => {
  api.setToday('2026-03-01');
  const saved = await saveWholeLife(api.agent, { birthDate: '1990-09-20' }).finally(() =>
    api.setToday('2026-04-01'),
  );
  const page = await portal.open('agent', `/quotes/${saved.id}/apply`);
  await page.getByText('상령일(2026년 3월 20일)이 지나 보험나이가 35세에서 36세로').waitFor();
  expect(await page.getByRole('button', { name: '청약 접수' }).isDisabled()).toBe(true);
  await inspect(page, 'stale');
  await page.getByRole('button', { name: '오늘 기준으로 다시 설계' }).click();
  await page.waitForURL(/\/quotes\/[\w-]+$/);
  await page.getByRole('definition').getByText('36세', { exact: true }).waitFor();
});

test('an admin who decides second is told so, and none approves their own', async () => {
  const application = await apply(api.agent);
  const page = await portal.open('admin', `/admin/review/${application.id}`);
  await page.getByRole('heading', { name: '규정 점검' }).waitFor();
  await review(api.otherAdmin, application, 'REJECT', { reason: '인수 기준 미달' });
  await decide(page, '승인');
  await page.getByRole('dialog').getByText('지금 ‘인수 거절’ 상태라 심사할 수 없습니다.').waitFor();

  await page.goto(`/admin/review/${(await apply(api.admin)).id}`);
  expect(await page.getByRole('button', { name: '승인', exact: true }).isDisabled()).toBe(true);
});

test("lists are searched, filtered and paged, and hide another agent's contract", async () => {
  const contract = await issueContract(api, SAVINGS, { owner: api.otherAgent, name: '남궁가상' });
  for (let count = 0; count < 21; count++) await apply(api.otherAgent, SAVINGS, '최가상');
  const page = await portal.open('admin', '/admin/review');
  await page.getByRole('searchbox').fill('최가');
  await page.getByText('전체 21건').waitFor();
  await page.getByRole('button', { name: '다음 페이지' }).click();
  await page.getByRole('row').nth(2).waitFor({ state: 'detached' });
  await page.getByRole('button', { name: '상세 조건' }).click();
  await inspect(page, 'queue');

  await page.goto('/admin/overview');
  await inspect(page, 'overview');
  await page
    .getByRole('row', { name: /하나머니플랜보험 정상/ })
    .getByRole('link')
    .click();
  await page.getByRole('link', { name: contract.number }).waitFor();
  await page.getByText('전체 1건').waitFor();

  const agent = await portal.open('agent', '/contracts');
  await inspect(agent, 'contracts');
  await agent.getByRole('searchbox').fill('남궁');
  await agent.getByText('조건에 맞는 청약·계약이 없습니다').waitFor();
  await agent.goto(`/contracts/${contract.id}`);
  await agent.getByText('계약을 찾을 수 없습니다').waitFor();
});
