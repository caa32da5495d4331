import { Buffer } from 'node:buffer';
import { setTimeout as sleep } from 'node:timers/promises';
import { built } from './built.mjs';
import { percentile, report, timed } from './measure.mjs';
import { QUOTE, savingsTerms, TODAY } from './terms.mjs';

const SECONDS = 8;

/** p99 of quotes sent one after another for as long as `work` lasts. */
async function latencyDuring(server, work) {
  let running = true;
  const samples = [];
  const quoting = (async () => {
    while (running) samples.push(await timed(() => server.agent.post(QUOTE, { terms: savingsTerms() })));
  })();
  await work().finally(() => (running = false));
  await quoting;
  return percentile(samples, 0.99);
}

async function renderPdfs({ agent }) {
  const terms = savingsTerms();
  const input = { terms, policyholder: { name: '가상고객', birthDate: terms.birthDate } };
  const { savedQuote } = await agent.mutate('saveQuote', input, 'savedQuote { documentUrl }');
  for (const end = Date.now() + SECONDS * 1000; Date.now() < end;) await agent.send(savedQuote.documentUrl);
}

async function quoteAList({ agent }) {
  const rows = Array.from(
    { length: 1000 },
    (_, at) => `가상고객,1986-03-10,남,보너스주는저축,적립형,10,5,${300_000 + at}`,
  );
  const content = Buffer.from(
    ['이름,생년월일,성별,상품,보험종류,보험기간,납입기간,기본보험료', ...rows].join('\n'),
  );
  const { bulkQuote } = await agent.ask(
    'mutation ($file: FileInput!) { startBulkQuote(file: $file) { violations { message } bulkQuote { id } } }',
    { file: { name: 'list.csv', content: content.toString('base64') } },
  );
  for (;;) {
    const { progress } = await agent.ask(
      'query ($id: ID!) { bulkQuote(id: $id) { progress { quoted refused } } }',
      bulkQuote,
    );
    if (progress.refused > 0) throw new Error('The list was not quoted.');
    if (progress.quoted === rows.length) return;
    await sleep(500);
  }
}

export async function benchInterference(server) {
  const idle = await latencyDuring(server, () => sleep(SECONDS * 1000));
  const loads = {
    'PDFs render': () => renderPdfs(server),
    'a list is quoted': () => quoteAList(server),
    'the cycle runs': () => server.call('cycle', built('shared/dates').addDays(TODAY, 6)),
  };
  for (const [name, work] of Object.entries(loads)) {
    report(`Quote p99 while ${name}, beside idle`, await latencyDuring(server, work), idle, 5);
  }
}
