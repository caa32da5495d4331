import { readFileSync } from 'node:fs';
import path from 'node:path';
import { ApiClient, type Json, runCli, useServer } from '../support';

const server = useServer({ today: '2026-04-01' });
const guide = readFileSync(path.join(__dirname, '../../docs/partners.md'), 'utf8');

interface Example {
  query: string;
  variables?: object;
  reply?: Json;
}

/** A request is a GraphQL block or a curl command. The JSON blocks after it are named by the line above each. */
function examplesOf(markdown: string) {
  const examples: Example[] = [];
  for (const [, lead = '', language, code = ''] of markdown.matchAll(
    /([^\n]*)\n\n```(\w+)\n(.*?)(?=```\n)/gs,
  )) {
    const last = examples.at(-1);
    if (language === 'graphql') examples.push({ query: code });
    else if (code.startsWith('curl')) examples.push(JSON.parse(/-d '(.*)'/.exec(code)?.[1] ?? ''));
    else if (last && language === 'json')
      last[lead.startsWith('Variables') ? 'variables' : 'reply'] = JSON.parse(code);
  }
  return examples;
}

/** Puts ids in place of "<names>". A name that is new takes its value from the actual reply. */
function resolve(expected: Json, actual: Json, ids: Map<string, string>): Json {
  if (typeof expected === 'string' && /^<.+>$/.test(expected)) {
    if (!ids.has(expected) && typeof actual === 'string') ids.set(expected, actual);
    return ids.get(expected) ?? expected;
  }
  if (Array.isArray(expected)) return expected.map((item, index) => resolve(item, actual?.[index], ids));
  if (expected === null || typeof expected !== 'object') return expected;
  return Object.fromEntries(
    Object.entries(expected).map(([key, item]) => [key, resolve(item, actual?.[key], ids)]),
  );
}

test('every example in the partner guide gives the reply that it shows', async () => {
  const command = /^seolgye (key create .*)$/m.exec(guide)?.[1] ?? '';
  const { stdout: key } = await runCli(command.split(' '), { databaseUrl: server.databaseUrl });
  const partner = ApiClient.withKey(server.url, key.trim());
  const examples = examplesOf(guide);
  expect(examples).toHaveLength(guide.match(/^(```graphql|curl )/gm)?.length ?? -1);

  expect(examples.filter(({ reply }) => !reply)).toEqual([]);
  const names = examples.map(({ query }) => /^(?:query|mutation) (\w+)/.exec(query)?.[1]);
  expect(names).toEqual([...new Set(names.filter(Boolean))]);

  const ids = new Map<string, string>();
  let variables: object | undefined;
  for (const example of examples) {
    variables = example.variables ?? variables;
    const query = example.query.replace(/<[\w ]+>/g, (name) => ids.get(name) ?? name);
    const { data, errors } = await partner.request(query, query.includes('$terms') ? variables : undefined);
    const actual = { query, data, errors };
    expect(actual).toMatchObject({ query, errors: undefined, ...resolve(example.reply, actual, ids) });
  }
});
