import path from 'node:path';
import axe from 'axe-core';
import type { Locator, Page } from 'playwright-core';

export const VIEWPORTS = {
  desktop: { width: 1440, height: 900 },
  tablet: { width: 820, height: 1180 },
  phone: { width: 390, height: 844 },
};

/** Waits until the page has a heading and nothing on it is loading or stale. */
export async function settled(page: Page) {
  await page.locator('body:has(h1):not(:has([aria-busy="true"]))').waitFor({ state: 'attached' });
}

/** Fails on a serious or critical axe finding, and on a page that scrolls sideways. */
export async function expectAccessible(page: Page) {
  await settled(page);
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>(`axe.run({ resultTypes: ['violations'] })`);
  const findings = violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => ({ id, html, failureSummary })));
  expect(findings).toEqual([]);
  expect(await page.evaluate('document.documentElement.scrollWidth - innerWidth')).toBeLessThanOrEqual(0);
}

/** With SCREENSHOT_DIR set, saves the whole page there at every width. Otherwise it does nothing. */
export async function screenshots(page: Page, name: string) {
  const folder = process.env.SCREENSHOT_DIR;
  if (!folder) return;
  const original = page.viewportSize() ?? VIEWPORTS.desktop;
  for (const [size, viewport] of Object.entries(VIEWPORTS)) {
    await page.setViewportSize(viewport);
    await settled(page);
    await page.evaluate('scrollTo(0, 0); document.fonts.ready');
    // Charts redraw a moment after a resize.
    await page.waitForTimeout(500);
    await page.screenshot({ path: path.join(folder, `${name}-${size}.png`), fullPage: true });
  }
  await page.setViewportSize(original);
}

/** The hint or violation that a field shows. */
export async function notesOf(field: Locator) {
  return field.page().locator(`[id="${await field.getAttribute('aria-describedby')}"]`);
}
