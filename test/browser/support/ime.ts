import { assemble, disassemble } from 'es-hangul';
import type { Locator } from 'playwright-core';

const ENTER = { key: 'Enter', code: 'Enter' };

/**
 * Types as a Korean IME does, jamo by jamo, and leaves the last syllable still composing. The returned
 * `pressEnter` sends what such an IME sends: one Enter that ends the syllable, then an ordinary one.
 */
export async function compose(field: Locator, text: string) {
  const page = field.page();
  await field.focus();
  const session = await page.context().newCDPSession(page);
  const characters = [...text];
  let composing = '';

  for (const [index, character] of characters.entries()) {
    const jamo = /[가-힣]/.test(character) ? [...disassemble(character)] : [];
    for (let count = 1; count <= jamo.length; count += 1) {
      const partial = assemble(jamo.slice(0, count));
      await session.send('Input.imeSetComposition', { text: partial, selectionStart: 1, selectionEnd: 1 });
    }
    if (jamo.length > 0 && index === characters.length - 1) composing = character;
    else await session.send('Input.insertText', { text: character });
  }

  async function pressEnter() {
    await session.send('Input.dispatchKeyEvent', {
      ...ENTER,
      type: 'keyDown',
      windowsVirtualKeyCode: 229,
      text: '\r',
    });
    if (composing) await session.send('Input.insertText', { text: composing });
    await page.keyboard.press('Enter');
  }
  return { pressEnter };
}
