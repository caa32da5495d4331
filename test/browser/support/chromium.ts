import { existsSync } from 'node:fs';
import path from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

export function launchChromium() {
  const onPath = (process.env.PATH ?? '')
    .split(path.delimiter)
    .flatMap((folder) => NAMES.map((name) => path.join(folder, name)));
  const executablePath = process.env.CHROMIUM_PATH ?? [...onPath, chromium.executablePath()].find(existsSync);
  if (!executablePath)
    throw new Error('The browser tests need Chromium: put it on PATH or set CHROMIUM_PATH.');
  return chromium.launch({ executablePath });
}
