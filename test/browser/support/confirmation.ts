import type { Page } from 'playwright-core';
import { compose } from './ime';

export const phraseFields = (page: Page) => page.getByRole('textbox', { name: /^따라 쓰기: / });
export const padOf = (page: Page, role: string) =>
  page.getByRole('img', { name: `${role} 서명란`, exact: true });

/** Types over the faint words without the middle dot, and the last four letters through a Korean IME. */
async function typePhrases(page: Page) {
  await phraseFields(page).first().waitFor();
  for (const field of await phraseFields(page).all()) {
    const label = await page.locator(`label[for="${await field.getAttribute('id')}"]`).textContent();
    const words = (label ?? '').replace('따라 쓰기: ', '').replace('·', '');
    await field.fill(words.slice(0, -4));
    await field.press('Control+End');
    await (await compose(field, words.slice(-4))).pressEnter();
  }
}

/** Draws a looping line with a finger. */
export async function drawSignature(page: Page, role: string) {
  const pad = padOf(page, role);
  await pad.evaluate((canvas) => canvas.scrollIntoView({ block: 'center' }));
  const box = await pad.boundingBox();
  if (!box) throw new Error(`The pad of ${role} is not on screen.`);
  const session = await page.context().newCDPSession(page);
  for (let step = 0; step <= 24; step++) {
    const x = box.x + box.width * (0.2 + step / 42 + 0.07 * Math.cos(step * 0.8));
    const y = box.y + box.height * (0.5 + 0.25 * Math.sin(step * 0.8));
    await session.send('Input.dispatchTouchEvent', {
      type: step ? 'touchMove' : 'touchStart',
      touchPoints: [{ x, y }],
    });
  }
  await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
}

/** `guardians` are the names of both 친권자 of a minor. */
export async function fillConfirmation(page: Page, { guardians = [] }: { guardians?: string[] } = {}) {
  await typePhrases(page);
  await drawSignature(page, '보험설계사');
  await drawSignature(page, '보험계약자');
  for (const [index, name] of guardians.entries()) {
    await page.getByLabel(`친권자 ${index + 1} 이름`).fill(name);
    await drawSignature(page, `친권자 ${index + 1}`);
  }
}

/** On /quotes/ID/confirmation. It ends in the signed state, whose link 청약으로 계속 leads to the application. */
export async function signConfirmationOnScreen(page: Page, signers?: { guardians?: string[] }) {
  await fillConfirmation(page, signers);
  await page.getByRole('button', { name: '서명 완료' }).click();
  await page.getByRole('heading', { name: '서명을 마쳤습니다' }).waitFor();
}
