import { execFileSync } from 'node:child_process';
import type { Page } from 'playwright-core';
import { sha256 } from '../../../server/platform';
import { download, formOf, MINOR_BIRTH_DATE, saveWholeLife } from '../../sales/confirmations/support';
import { expectAccessible, notesOf, screenshots, usePortal, VIEWPORTS } from '../support';
import {
  drawSignature,
  fillConfirmation,
  padOf,
  phraseFields,
  signConfirmationOnScreen,
} from '../support/confirmation';

const portal = usePortal();

async function openForm(terms = {}, size: keyof typeof VIEWPORTS = 'tablet') {
  const saved = await saveWholeLife(portal.api.agent, terms);
  return { saved, page: await portal.open('agent', `/quotes/${saved.id}/confirmation`, size) };
}

const submit = (page: Page) => page.getByRole('button', { name: '서명 완료' }).click();
const signedHeading = (page: Page) => page.getByRole('heading', { name: '서명을 마쳤습니다' });
const storedDrafts = (page: Page) =>
  page.evaluate(`Object.keys(sessionStorage).filter((key) => key.includes('confirmation'))`);

/** How far across its pad the ink reaches, from 0 to 1, once the browser has painted. */
function inkReach(page: Page, role: string) {
  return padOf(page, role).evaluate(async (canvas: HTMLCanvasElement) => {
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    const pixels = canvas.getContext('2d')?.getImageData(0, 0, canvas.width, canvas.height).data ?? [];
    let reach = 0;
    for (let at = 0; at < pixels.length / 4; at++) {
      if (pixels[at * 4 + 3]) reach = Math.max(reach, (at % canvas.width) / canvas.width);
    }
    return reach;
  });
}

test("a minor's form is signed on a tablet, and a refusal, a rotation and a reload lose nothing", async () => {
  const { saved, page } = await openForm({ birthDate: MINOR_BIRTH_DATE, name: '洪吉童' });
  await page
    .getByRole('img', { name: /해약환급금/ })
    .locator('svg')
    .first()
    .waitFor();
  expect(await page.getByRole('table', { name: '기준 조건의 해약환급금' }).locator('tbody tr').count()).toBe(
    9,
  );
  await page.getByText('끝나기 한 달 전(6년 11개월)에 해지하면').waitFor();
  await expectAccessible(page);
  await screenshots(page, 'confirmation-blank');

  await fillConfirmation(page, { guardians: ['홍판서', '홍판서'] });
  await submit(page);
  await page.getByText('두 친권자의 이름이 같습니다').waitFor();
  await expectAccessible(page);
  await screenshots(page, 'confirmation-refused');

  const reach = await inkReach(page, '보험계약자');
  expect(reach).toBeGreaterThan(0.7);
  await page.setViewportSize(VIEWPORTS.phone);
  expect(await inkReach(page, '보험계약자')).toBeCloseTo(reach, 1);
  await page.setViewportSize({ width: 1180, height: 820 });
  await page.reload();
  expect(await inkReach(page, '보험계약자')).toBeCloseTo(reach, 1);
  expect(await phraseFields(page).first().inputValue()).toBe('비교확인');

  await page.getByLabel('친권자 2 이름').fill('이춘섬');
  await submit(page);
  await signedHeading(page).waitFor();
  const form = await formOf(portal.api.agent, saved);
  await page.getByText(form.sha256).waitFor();
  expect(form.signing.guardianNames).toEqual(['홍판서', '이춘섬']);
  expect(await storedDrafts(page)).toEqual([]);
  expect(await page.getByRole('link', { name: '청약으로 계속' }).getAttribute('href')).toBe(
    `/quotes/${saved.id}/apply`,
  );
  await expectAccessible(page);
  await screenshots(page, 'confirmation-signed');

  const href = await page.getByRole('link', { name: '서명본 보기' }).getAttribute('href');
  const pdf = await (await page.request.get(href ?? '')).body();
  expect(sha256(pdf)).toBe(form.sha256);
  const text = execFileSync('pdftotext', ['-layout', '-', '-'], { input: pdf, encoding: 'utf8' });
  for (const words of ['계약자확인서', '洪吉童', '非납입면제형', '이춘섬', saved.number])
    expect(text).toContain(words);
});

test('on a phone, wrong words and a tap for a signature are pointed out before anything is sent', async () => {
  const { saved, page } = await openForm({}, 'phone');
  const [short, long] = [phraseFields(page).first(), phraseFields(page).last()];
  await short.fill('비고확인');
  await long.fill('해약환급금이적으며 저축');
  await padOf(page, '보험설계사').tap();
  await submit(page);
  expect(await (await notesOf(short)).innerText()).toContain('2번째 글자가 다릅니다');
  expect(await (await notesOf(long)).innerText()).toContain('끝까지 따라 써 주세요');
  expect(await page.getByText('필수 항목입니다.').count()).toBe(2);
  expect(await page.getByText('친권자').count()).toBe(0);
  await expectAccessible(page);
  await screenshots(page, 'confirmation-mistakes');

  await drawSignature(page, '보험설계사');
  await page.getByRole('button', { name: '보험설계사 서명 지우기' }).click();
  expect(await inkReach(page, '보험설계사')).toBe(0);
  await short.clear();
  await long.clear();
  await signConfirmationOnScreen(page);
  expect((await formOf(portal.api.agent, saved)).signing.typedPhrases[0]).toBe('비교확인');
});

test('the paper route prints the blank form and takes its scan, with a sole 친권자', async () => {
  const { saved, page } = await openForm({ birthDate: MINOR_BIRTH_DATE }, 'desktop');
  await page.getByRole('tab', { name: '종이로 서명' }).click();
  const href = await page.getByRole('link', { name: '빈 확인서 인쇄' }).getAttribute('href');
  const scan = await download(portal.api.agent, href ?? '');

  await page.getByLabel('친권자 한 분만 서명합니다').check();
  await page.getByLabel('한 분만 서명하는 사유').fill('단독 친권');
  await page.getByLabel('서명한 친권자 이름').fill('이춘섬');
  await page.getByLabel('모든 서명이 있음을 확인했습니다').check();
  const upload = async (buffer: Buffer) => {
    await page
      .getByLabel('서명본 스캔')
      .setInputFiles({ name: '확인서.pdf', mimeType: 'application/pdf', buffer });
    await page.getByRole('button', { name: '서명본 등록' }).click();
  };
  await upload(Buffer.from('PDF가 아닌 파일'));
  await page.getByText('스캔 파일을 읽을 수 없습니다').waitFor();
  await expectAccessible(page);
  await screenshots(page, 'confirmation-paper');

  await upload(scan);
  await signedHeading(page).waitFor();
  expect(await formOf(portal.api.agent, saved)).toMatchObject({
    sha256: sha256(scan),
    signing: { method: 'PAPER', guardianNames: ['이춘섬'], soleGuardianReason: '단독 친권' },
  });
});

test('a quote that a 상령일 has made stale says so before anyone signs', async () => {
  portal.api.setToday('2026-03-30');
  const { page } = await openForm({ birthDate: '1990-10-01' });
  portal.api.setToday('2026-04-01');
  await page.getByText('이 설계로는 서명해도 청약할 수 없습니다').waitFor();
  expect(await page.getByText('상령일(2026년 4월 1일)').count()).toBe(1);
});

test("another agent's form is not found", async () => {
  const saved = await saveWholeLife(portal.api.agent);
  const page = await portal.open('otherAgent', `/quotes/${saved.id}/confirmation`);
  await page.getByText('설계를 찾을 수 없습니다').waitFor();
  expect(await page.getByText('홍길동').count()).toBe(0);
});

test('wording that an admin replaces while a customer is signing is shown, and not signed unseen', async () => {
  const { saved, page } = await openForm();
  await fillConfirmation(page);

  const admin = await portal.open('admin', '/admin/confirmation-template');
  await admin.getByLabel('환급률 설명').fill('환급률은 낸 보험료에 견준 비율입니다.');
  await admin.getByLabel('변경 사유').fill('신고 문안 반영');
  await admin.getByRole('button', { name: '새 판으로 적용' }).click();
  await admin.getByText('제2판 적용 중').waitFor();
  await expectAccessible(admin);
  await screenshots(admin, 'confirmation-template');

  await submit(page);
  await page.getByText('확인서 문안이 제2판으로 바뀌었습니다').waitFor();
  await page.getByText('환급률은 낸 보험료에 견준 비율입니다.').waitFor();
  await submit(page);
  await signedHeading(page).waitFor();
  expect((await formOf(portal.api.agent, saved)).signing.templateVersion).toBe(2);
});
