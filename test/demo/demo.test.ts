import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  ApiClient,
  createTestDatabase,
  type Json,
  runCli,
  spawnCli,
  type TestDatabase,
  useServer,
} from '../support';

const used = useServer();
const ARGS = ['demo', '--port', '0', '--today', '2026-04-01'];
let database: TestDatabase;

beforeAll(async () => {
  database = await createTestDatabase();
});
afterAll(() => database.drop());

const BOOK = `{
  isDemo
  contracts(first: 50) { nodes { number status parties { policyholder { name } } valuation { loanBalance graceEnds } } }
  savedQuotes(first: 50) { nodes { product { code } confirmationForm { signed } } }
}`;

/** Starts the demo, uses everything that it prints, and returns what its agent sees. */
async function visitDemo() {
  const { child, output, ended } = spawnCli(ARGS, { databaseUrl: database.url });
  try {
    await new Promise<void>((resolve, reject) => {
      child.stdout.on('data', () => /^curl .*\n/m.test(output.stdout) && resolve());
      void ended.then(({ stderr }) => reject(new Error(`The demo ended early: ${stderr}`)));
    });
    const [, url = '', key = '', body = ''] =
      /^curl (\S+)\/graphql .*Bearer (\w+)'.* -d '(.*)'/m.exec(output.stdout) ?? [];
    const partner = ApiClient.withKey(url, key);
    expect((await partner.query(JSON.parse(body).query)).products).toHaveLength(5);
    const { quote } = await partner.query(QUOTE);

    const sessions = [];
    for (const [, username, password] of output.stdout.matchAll(/username: (\S+) +password: (\S+)/g)) {
      const query = 'mutation ($input: SignInInput!) { signIn(input: $input) { violations { code } } }';
      const { data, headers } = await new ApiClient(url, { origin: url }).request(query, {
        input: { username, password },
      });
      expect(data.signIn.violations).toEqual([]);
      sessions.push(
        new ApiClient(url, { origin: url, cookie: headers.get('set-cookie')?.split(';')[0] ?? '' }),
      );
    }
    expect(sessions).toHaveLength(3);
    return { quote, ...(await sessions[0]?.query(BOOK)) };
  } finally {
    child.kill();
    await ended;
  }
}

const QUOTE = `{
  quote(terms: { product: "powerdex-plus", plan: "single", birthDate: "1986-01-01", sex: MALE, termYears: 10, basePremium: "20000000" }) {
    quote { illustrations { rows { surrenderValue } } }
  }
}`;

test('fills a database after a killed attempt, and serves the same data again', async () => {
  const killed = spawnCli(ARGS, { databaseUrl: database.url });
  while (!killed.output.stderr.includes('Filling')) await once(killed.child.stderr, 'data');
  await sleep(1000);
  killed.child.kill('SIGKILL');
  await killed.ended;

  const demo = await visitDemo();
  const contracts: Json[] = demo.contracts.nodes;
  expect(demo.isDemo).toBe(true);
  expect(new Set(contracts.map(({ status }) => status))).toEqual(
    new Set([
      'APPLIED',
      'RETURNED',
      'REJECTED',
      'IN_FORCE',
      'LAPSED',
      'SURRENDERED',
      'MATURED',
      'IN_ANNUITY',
    ]),
  );
  expect(contracts).toHaveLength(14);
  expect(contracts.filter(({ parties }) => !parties.policyholder.name.endsWith('(가상)'))).toEqual([]);
  expect(contracts.filter(({ valuation }) => Number(valuation?.loanBalance) > 0)).toHaveLength(1);
  expect(
    contracts.filter(({ status, valuation }) => status === 'IN_FORCE' && valuation.graceEnds),
  ).toHaveLength(1);
  const quotes: Json[] = demo.savedQuotes.nodes;
  expect(new Set(quotes.map(({ product }) => product.code)).size).toBe(5);
  expect(new Set(quotes.map(({ confirmationForm }) => confirmationForm?.signed))).toEqual(
    new Set([true, false, undefined]),
  );
  expect(demo.quote).toEqual((await used.partner.query(QUOTE)).quote);

  expect(await visitDemo()).toEqual(demo);
}, 300_000);

test('refuses a database that is in use, and adds nothing to it', async () => {
  const { code, stderr } = await runCli(ARGS, { databaseUrl: used.databaseUrl });
  expect({ code, stderr }).toEqual({ code: 1, stderr: expect.stringContaining('holds data of its own') });
  expect(await used.admin.query('{ isDemo contracts { totalCount } }')).toEqual({
    isDemo: false,
    contracts: { totalCount: 0 },
  });
});
