// For each role and kind of work, the largest request that the limits admit, and how long it keeps another caller waiting.
import { Buffer } from 'node:buffer';
import { setTimeout as sleep } from 'node:timers/promises';
import { parse } from 'graphql';
import { apply, issue } from './book.mjs';
import { built } from './built.mjs';
import { report, timed } from './measure.mjs';
import { start } from './processes.mjs';
import { TODAY } from './terms.mjs';

const { addDays, addMonths } = built('shared/dates');
const { LIMITS } = built('server/platform');
const { weightOf } = built('server/http/cost');
const { checkDocument, checkVariables, enforce } = built('server/http/document-shape');
const range = (length) => Array.from({ length }, (_, at) => at);
const copies = (count, field) =>
  range(count)
    .map((at) => `a${at}: ${field}`)
    .join(' ');

const YOUNG = { birthDate: '2006-03-10', sex: 'FEMALE' };
const WHOLE_LIFE = {
  ...YOUNG,
  product: 'double-chance',
  plan: 'no-waiver-general',
  paymentYears: 7,
  sumInsured: '50000000',
};
const ANNUITY = {
  ...YOUNG,
  product: 'healthy-annuity',
  plan: 'monthly',
  paymentYears: 20,
  annuity: { startAge: 70, form: 'LIFE' },
};
const INDEXED = {
  ...YOUNG,
  product: 'powerdex-plus',
  plan: 'single',
  termYears: 10,
  basePremium: '20000000',
};
const PAID_ANNUITY = { ...ANNUITY, basePremium: '500000' };
const ROW = '{ months premiumsPaid accountValue surrenderValue refundRatio deathBenefit }';
const DRAWN = `{ breakEvenMonth rows ${ROW} chartRows ${ROW} }`;
const STEPS = range(2_000).map((at) => ({
  date: addDays(TODAY, 40 + at * 8),
  action: at % 2 ? { withdraw: { amount: '100000' } } : { topUp: { amount: '100000' } },
}));

const onTerms = (terms, fields) => (count) => [`query ($terms: TermsInput!) { ${fields(count)} }`, { terms }];
const onPage = (size, field) => (count) => [
  `{ contracts(first: ${size}, filter: { status: IN_FORCE }) { nodes { ${copies(count, field)} } } }`,
];

/** Each takes a count and gives a query with its variables. A narrower role's requests are open to the wider ones too. */
function requests(oldContractId) {
  const onOld = (field) => (count) => [`{ contract(id: "${oldContractId}") { ${copies(count, field)} } }`];
  return {
    partner: {
      'whole-life quotes': onTerms(WHOLE_LIFE, (count) =>
        copies(
          count,
          `quote(terms: $terms) { quote { illustrations ${DRAWN} standardIllustration ${DRAWN} } }`,
        ),
      ),
      'annuity quotes': onTerms(PAID_ANNUITY, (count) =>
        copies(count, `quote(terms: $terms) { quote { illustrations ${DRAWN} } }`),
      ),
      'copies of 600 rows': onTerms(
        PAID_ANNUITY,
        (count) =>
          `quote(terms: $terms) { quote { illustrations { ${copies(count, `rows(months: [${range(600)}]) { months }`)} } } }`,
      ),
      'copies of 2,000 outcomes': (count) => [
        `query ($terms: TermsInput!, $steps: [TransactionInput!]) { simulate(terms: $terms, transactions: $steps) {
          ${copies(count, 'outcomes { receipt { received paidOut } allowance { max } }')} } }`,
        { terms: PAID_ANNUITY, steps: STEPS },
      ],
      'solved annuities': onTerms(ANNUITY, (count) =>
        copies(
          count,
          'solve(terms: $terms, target: { yearlyAnnuity: "20000000" }) { quote { basePremium } }',
        ),
      ),
      finders: (count) => [
        `query ($input: FindPlansInput!) { ${copies(count, 'findPlans(input: $input) { matches { quote { illustrations { breakEvenMonth } } } }')} }`,
        { input: { ...YOUNG, monthlyBudget: '500000', lumpSum: '50000000' } },
      ],
      comparisons: onTerms(PAID_ANNUITY, (count) =>
        copies(
          count,
          `compareQuotes(input: { months: 600, quotes: [${'{ terms: $terms } '.repeat(4)}] }) { columns { illustration ${DRAWN} } }`,
        ),
      ),
      'copies of every description': (count) => [
        `{ __schema { types { fields { ${copies(count, 'description')} } } } }`,
      ],
    },
    agent: {
      'back-tests': onTerms(INDEXED, (count) =>
        copies(
          count,
          `backTest(terms: $terms, cap: "0.05", floor: "-0.05", participation: "1") { violations { message } backTest { runs { maturity ${ROW} } } }`,
        ),
      ),
    },
    admin: {
      'far valuations of 200 contracts': onPage(200, 'valuation(asOf: "2080-01-01") { accountValue }'),
      'ledgers of 200 contracts': onPage(
        200,
        'transactions(first: 4) { totalCount nodes { receipt { received } } }',
      ),
      'notice counts of 200 contracts': onPage(200, 'notices(first: 1) { totalCount }'),
      'statuses of 200 contracts': onPage(200, 'status'),
      'customers of 200 contracts': onPage(200, 'savedQuote { customer { name } }'),
      'saved figures of 100 quotes': (count) => [
        `{ savedQuotes(first: 100) { nodes { ${copies(count, `quote { illustrations ${DRAWN} }`)} } } }`,
      ],
      'statements of 20 years': onOld('statement { lines { date label amount balance } }'),
      'what-ifs after 20 years': onOld(`whatIf { points { plain ${ROW} changed ${ROW} } }`),
    },
  };
}

async function longestWaitDuring({ reviewer }, work) {
  let [running, longest] = [true, 0];
  const asking = (async () => {
    for (; running; await sleep(5))
      longest = Math.max(longest, await timed(() => reviewer.post('{ viewer { name } }')));
  })();
  await work().finally(() => (running = false));
  await asking;
  return longest;
}

function isAdmitted(schema, [query, variables]) {
  try {
    checkDocument(query);
    checkVariables(variables);
    const document = parse(query);
    const weight = weightOf({ schema, document, operation: document.definitions[0], variables });
    for (const [limit, value] of Object.entries(weight)) enforce(limit, value);
    return true;
  } catch (error) {
    if (error.extensions?.code !== 'LIMIT_EXCEEDED') throw error;
    return false;
  }
}

/** Found with the server's own checks, since trying a size that is admitted would run it. */
function largestCount(schema, request) {
  let [admitted, refused] = [0, LIMITS.aliases + 1];
  while (refused - admitted > 1) {
    const count = Math.floor((admitted + refused) / 2);
    if (isAdmitted(schema, request(count))) admitted = count;
    else refused = count;
  }
  return admitted;
}

/** A refusal is quick, so it must not pass for a measurement. But a reply that outgrows its limit has run. */
async function waitBehind(server, { url, key }, [query, variables]) {
  const chunks = [];
  const sent = {
    method: 'POST',
    headers: { authorization: `Bearer ${key}`, 'content-type': 'application/json' },
    body: JSON.stringify({ query, variables }),
  };
  // Decoding the reply meanwhile would hold up this process, and count as the server's wait.
  const wait = await longestWaitDuring(server, async () => {
    for await (const chunk of (await globalThis.fetch(`${url}/graphql`, sent)).body) chunks.push(chunk);
  });
  const reply = Buffer.concat(chunks).toString();
  const hasFailed = reply.startsWith('{"errors"') && !reply.includes('"limit":"replyBytes"');
  if (hasFailed || /"violations":\[\{|"(quote|columns|matches)":null\}\}\}/.test(reply))
    throw new Error(reply.slice(0, 500));
  return wait;
}

function fileOf(lines) {
  return { name: 'made-up.csv', content: Buffer.from(lines.join('\n')).toString('base64') };
}

async function importCloses({ admin }) {
  const days = range(9_000)
    .map((at) => addDays(TODAY, at - 9_001))
    .filter((day) => new Date(day).getUTCDay() % 6 > 0);
  const file = fileOf([
    '일자,종가',
    ...days.map((day, at) => `${day},${(200 + 50 * Math.sin(at / 99)).toFixed(2)}`),
  ]);
  await admin.ask(
    'mutation ($input: ImportInput!) { importIndexCloses(input: $input) { violations { message } } }',
    { input: { file, preview: false } },
  );
}

async function matchDeposits({ admin }) {
  const numbers = range(5_000).map((at) => `C1999-${String(51 + at).padStart(6, '0')}`);
  const file = fileOf(['증권번호,입금일,금액', ...numbers.map((number) => `${number},${TODAY},400000`)]);
  await admin.ask(
    'mutation ($input: ImportReceiptsInput!) { importReceipts(input: $input) { lines { row status message } } }',
    { input: { file, preview: true } },
  );
}

function signInTogether({ url }) {
  const signIn = (at) =>
    globalThis
      .fetch(`${url}/graphql`, {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify({
          query: `mutation { signIn(input: { username: "nobody${at}", password: "not a password" }) { violations { code } } }`,
        }),
      })
      .then((response) => response.text());
  return Promise.all(range(40).map(signIn));
}

export async function benchDearest(databaseUrl) {
  const server = await start('seolgye.mjs', databaseUrl, TODAY);
  await server.agent.send('/sign-in');
  const contractDate = addMonths(TODAY, 1 - 240);
  const oldContractId = await apply(server, {
    ...PAID_ANNUITY,
    birthDate: addMonths(contractDate, -240),
    contractDate,
  });
  await issue(server, oldContractId, contractDate, 240);
  await importCloses(server);

  const schema = built('server/http/schema').buildApiSchema(built('server/features').FEATURES);
  const measure = (name, wait) => report(`Longest wait behind ${name}`, wait, 250, 1);
  for (const [role, kinds] of Object.entries(requests(oldContractId))) {
    for (const [kind, request] of Object.entries(kinds)) {
      const count = largestCount(schema, request);
      measure(`${count} ${kind} (${role})`, await waitBehind(server, server[role], request(count)));
    }
  }
  measure('a match of 5,000 deposits (admin)', await longestWaitDuring(server, () => matchDeposits(server)));
  measure('40 sign-ins (strangers)', await longestWaitDuring(server, () => signInTogether(server)));
  report(
    'Peak memory after them all, beside its limit',
    (await server.call('peakMemory')).megabytes,
    500,
    1,
    'MB',
  );
  await server.stop();
}
