import type { Page } from 'playwright-core';
import { settled } from './page';

/** Fills the quote form's person from the front of a 주민등록번호, such as 850315-1. */
export async function enterCustomer(page: Page, name: string, birth: string) {
  await page.getByLabel('이름', { exact: true }).fill(name);
  await page.getByLabel('생년월일', { exact: true }).fill(birth);
}

export async function choose(page: Page, name: string | RegExp) {
  await page.getByRole('radio', { name }).check();
}

/** Saves the quote on the form and returns its id. */
export async function saveQuoteOnForm(page: Page) {
  await page.getByRole('button', { name: '설계 저장' }).click();
  await page.getByRole('heading', { name: /^가입설계 Q/ }).waitFor();
  await settled(page);
  return new URL(page.url()).pathname.replace('/quotes/', '');
}
