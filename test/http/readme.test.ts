import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { preset } from '@graphql-codegen/client-preset';
import { codegen } from '@graphql-codegen/core';
import { buildClientSchema, getIntrospectionQuery, parse, printSchema } from 'graphql';
import { parse as parseYaml } from 'yaml';
import { accepted, submit } from '../servicing/contracts/support';
import { saveQuote } from '../sales/quotes/support';
import { ApiClient, runCli, useServer } from '../support';
import { useScratchFiles } from '../support/scratch-files';

const ROOT = path.resolve(__dirname, '../..');
const read = (file: string) => readFileSync(path.join(ROOT, file), 'utf8');
const readme = read('README.md');
const server = useServer({ today: '2027-02-15' });
const write = useScratchFiles();

let key: string;
let partner: ApiClient;

beforeAll(async () => {
  const command = /seolgye (key create .*)\)/.exec(readme)?.[1] ?? '';
  key = (await runCli(command.split(' '), { databaseUrl: server.databaseUrl })).stdout.trim();
  partner = ApiClient.withKey(server.url, key);
});

test("the README's key can quote its terms and apply for them", async () => {
  const { query, variables } = JSON.parse(/-d '(.*?)'/s.exec(readme)?.[1] ?? '');
  expect((await partner.query(query, variables)).quote).toMatchObject({
    violations: [],
    quote: { premiumPayable: '300000' },
  });
  expect((await accepted(submit(partner, await saveQuote(partner, variables.terms)))).status).toBe('APPLIED');
});

test('the starter client generates from the served schema, and applies once however often it is run', async () => {
  const schemaAst = buildClientSchema(await partner.query(getIntrospectionQuery()));
  const rawSDL = read('docs/client/operations.graphql');
  const outputs = await preset.buildGeneratesSection({
    baseOutputDir: 'generated/',
    schema: parse(printSchema(schemaAst)),
    schemaAst,
    documents: [{ rawSDL, document: parse(rawSDL) }],
    config: parseYaml(read('docs/client/codegen.yml')).generates['generated/'].config,
    presetConfig: {},
    plugins: [],
    pluginMap: {},
  });
  write('graphql.ts', await codegen(outputs.find(({ filename }) => filename.endsWith('/graphql.ts'))));
  const script = write('apply.ts', read('docs/client/apply.ts').replace('./generated/', './'));
  const options = { cwd: ROOT, env: { ...process.env, KEY: key, SEOLGYE_URL: server.url } };
  const run = async () =>
    (await promisify(execFile)(process.execPath, ['--require', 'tsx/cjs', script], options)).stdout;

  const printed = await run();
  expect(printed).toMatch(/^A2027-\d{6} APPLIED order-1001\n$/);
  expect(await run()).toBe(printed);
});
