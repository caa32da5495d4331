import { apply, issue } from './book.mjs';
import { built } from './built.mjs';
import { medians, report } from './measure.mjs';
import { start } from './processes.mjs';
import { TODAY } from './terms.mjs';

const { addDays, addMonths } = built('shared/dates');

const VALUATION = `query ($id: ID!) { contract(id: $id) {
  valuation { premiumsPaid accountValue surrenderValue loanBalance } allowances { kind max clause }
} }`;

export async function benchValuation(server) {
  const valuations = [];
  for (const years of [20, 1]) {
    const contractDate = addMonths(TODAY, 1 - 12 * years);
    const plan = {
      product: 'healthy-annuity',
      plan: 'monthly',
      paymentYears: 20,
      annuity: { startAge: 65, form: 'LIFE' },
    };
    const insured = { birthDate: addMonths(contractDate, -12 * 30), sex: 'FEMALE' };
    const id = await apply(server, { ...plan, ...insured, contractDate, basePremium: '500000' });
    await issue(server, id, contractDate, 12 * years);
    valuations.push(() => server.admin.post(VALUATION, { id }));
  }
  report(
    'Valuation and allowances after 20 years, beside 1',
    ...(await medians(valuations, { rounds: 400 })),
    3,
  );
}

const page = (filter) => `{ contracts(first: 20, ${filter}) {
  nodes { id number status contractDate premiumPayable parties { policyholder { name } } owner { name } }
  pageInfo { hasNextPage endCursor }
} }`;

const LISTS = [
  ['A page of the review queue', page('filter: { status: APPLIED }, order: OLDEST'), 2],
  ['A page of a search by surname', page('filter: { search: "김" }'), 2],
  ['The total of that search', '{ contracts(filter: { search: "김" }) { totalCount } }', 12],
  [
    'The overview',
    '{ bookOverview { total { count sumInsured } } reviewQueue { count longestWaitDays } }',
    12,
  ],
];

/** `databases` are the larger book and the smaller. */
export async function benchBook(databases) {
  const servers = [];
  for (const database of databases) servers.push(await start('seolgye.mjs', database, TODAY, 'none'));
  const cycles = [];
  for (const server of servers) {
    cycles.push({ ...(await server.call('cycle', addDays(TODAY, 3))), ...(await server.call('peakMemory')) });
  }
  const [large, small] = cycles;
  if (small.visited === 0 || large.failures > 0)
    throw new Error(`The cycle did no sound work: ${JSON.stringify(cycles)}`);
  report(
    `The cycle (${large.visited} due) at 100,000, beside 10,000`,
    large.ms / 1000,
    small.ms / 1000,
    12,
    's',
  );
  report('Its peak memory', large.megabytes, small.megabytes, 1.5, 'MB');
  for (const [name, query, most] of LISTS) {
    const works = servers.map((server) => () => server.admin.post(query));
    report(`${name} at 100,000, beside 10,000`, ...(await medians(works, { rounds: 60 })), most);
  }
  for (const server of servers) await server.stop();
}
