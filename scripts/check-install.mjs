// Installs the package outside the checkout, as a user would, and asks its demo for a page, a quote and a PDF.
// Usage: node scripts/check-install.mjs pack|git
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';

const ROOT = path.resolve(import.meta.dirname, '..');
const folder = mkdtempSync(path.join(tmpdir(), 'seolgye-install-'));
const command = path.join(folder, 'node_modules/.bin/seolgye');
const options = { cwd: folder, env: { ...process.env, DATABASE_URL: '', LOG_LEVEL: 'warn' } };

const SAVE_QUOTE = `mutation {
  saveQuote(input: {
    terms: { product: "double-chance", plan: "no-waiver-general", birthDate: "1990-03-15", sex: MALE, paymentYears: 7, sumInsured: "100000000" }
    policyholder: { name: "홍길동", birthDate: "1990-03-15" }
  }) { violations { message } savedQuote { documentUrl quote { premiumPayable } } }
}`;

function npm(args, cwd) {
  execFileSync('npm', args, { cwd, stdio: ['ignore', 'inherit', 'inherit'] });
}

function source() {
  if (process.argv[2] === 'git') return `git+${pathToFileURL(ROOT)}`;
  npm(['pack', '--loglevel=warn', '--pack-destination', folder], ROOT);
  return `./${readdirSync(folder).find((file) => file.endsWith('.tgz'))}`;
}

async function withServer(args, check) {
  const server = spawn(command, [...args, '--port', '0'], {
    ...options,
    stdio: ['ignore', 'pipe', 'inherit'],
    timeout: 600_000,
  });
  const ended = once(server, 'exit');
  try {
    let output = '';
    const url = await new Promise((resolve, reject) => {
      server.stdout.on('data', (text) => {
        const address = /http:\/\/127\.0\.0\.1:\d+(?=\D)/.exec((output += text));
        if (address) resolve(address[0]);
      });
      ended.then(() => reject(new Error(`seolgye ${args[0]} ended early.`)), reject);
    });
    await check(url);
  } finally {
    server.kill();
    await ended;
  }
}

async function checkPortal(url) {
  const page = await (await fetch(`${url}/sign-in`)).text();
  assert.match(page, /<html lang="ko"/);
  const script = /src="(\/_next\/[^"]+\.js)"/.exec(page)?.[1];
  assert.equal((await fetch(url + script)).status, 200);
  assert.equal((await fetch(`${url}/quotes/any-id`)).status, 200);
}

async function checkQuote(url) {
  const key = execFileSync(command, ['key', 'create', '--role', 'agent', '--name', 'install-check'], options);
  const headers = { authorization: `Bearer ${String(key).trim()}`, 'content-type': 'application/json' };
  const reply = await (
    await fetch(`${url}/graphql`, { method: 'POST', headers, body: JSON.stringify({ query: SAVE_QUOTE }) })
  ).json();
  assert.deepEqual(reply.data?.saveQuote.violations, [], JSON.stringify(reply));
  const { quote, documentUrl } = reply.data.saveQuote.savedQuote;
  assert.match(quote.premiumPayable, /^[1-9]\d+$/);
  assert.match(await (await fetch(url + documentUrl, { headers })).text(), /^%PDF-/);
}

function checkImport() {
  writeFileSync(path.join(folder, 'closes.csv'), 'date,close\n2024-01-02,100');
  assert.match(
    String(execFileSync(command, ['import', 'index', 'closes.csv', '--preview'], options)),
    /1 new/,
  );
}

try {
  writeFileSync(
    path.join(folder, 'package.json'),
    JSON.stringify({ private: true, allowScripts: { sqlite3: true } }),
  );
  npm(['install', '--no-audit', '--no-fund', source()], folder);
  await withServer(['serve', '--today', '2026-04-01'], async (url) => {
    await checkPortal(url);
    await checkQuote(url);
    checkImport();
  });
  await withServer(['demo'], checkPortal);
  console.log('The installed package serves the portal, a quote and its PDF.');
} finally {
  rmSync(folder, { recursive: true, force: true });
}
