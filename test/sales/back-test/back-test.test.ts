import { TERMS } from '../../engine/support';
import { madeUpCloses, upload } from '../../pricing/market/support';
import { useServer } from '../../support';

const server = useServer();
// Two index years, which start on the 10th.
const SHORT = { ...TERMS.powerdex, termYears: 7, paymentYears: 5 };

async function backTest(terms: object) {
  const data = await server.agent.query(
    `query ($terms: TermsInput!) {
      backTest(terms: $terms, cap: "0.05", floor: "-0.05", participation: "1") {
        violations { code }
        backTest { zero { surrenderValue } skippedMonths worst { ...run } median { ...run } best { ...run } runs { start } }
      }
    }
    fragment run on BackTestRun { start yearlyRates maturity { surrenderValue } }`,
    { terms },
  );
  return { violations: data.backTest.violations, ...data.backTest.backTest };
}

async function quotedAtMaturity(indexRate: string) {
  const { quote } = await server.agent.query(
    `query ($terms: TermsInput!, $indexRate: Rate) {
      quote(terms: $terms, indexRate: $indexRate) { quote { illustrations { scenario rows(months: [84]) { surrenderValue } } } }
    }`,
    { terms: SHORT, indexRate },
  );
  return quote.quote.illustrations.find(({ scenario }) => scenario === 'INDEX_ASSUMED').rows[0];
}

test('is refused without closes, and for a plan that has no index', async () => {
  expect((await backTest(SHORT)).violations).toEqual([{ code: 'MARKET_DATA_MISSING' }]);
  expect((await backTest(TERMS.savings)).violations).toEqual([{ code: 'NOT_OFFERED' }]);
});

test('ranks every past start month, with the figures that a quote gives for the same rates', async () => {
  // The index doubles twice, a year apart, and each doubling is capped at 5%.
  const level = (date: string) => (date < '2021-12-20' ? 100 : date < '2022-12-20' ? 200 : 400);
  await upload(server.admin, 'importIndexCloses', madeUpCloses('2019-10-01', '2023-03-31', level));

  const { runs, zero, worst, median, best, skippedMonths } = await backTest(SHORT);
  expect([runs.length, runs[0].start, runs.at(-1).start, skippedMonths]).toEqual([
    18,
    '2019-10-10',
    '2021-03-10',
    0,
  ]);
  expect(zero).toEqual(await quotedAtMaturity('0'));
  expect(worst).toEqual({ start: '2019-10-10', yearlyRates: ['0.000000', '0.000000'], maturity: zero });
  expect(median.yearlyRates).toEqual(['0.000000', '0.050000']);
  expect(best.yearlyRates).toEqual(['0.050000', '0.050000']);
  expect(best.maturity).toEqual(await quotedAtMaturity('0.05'));
});

test('leaves out, and counts, the months that need a missing close', async () => {
  await server.admin.query(
    'mutation { removeIndexClose(date: "2023-02-09", reason: "시험") { violations { code } } }',
  );
  const { runs, skippedMonths } = await backTest(SHORT);
  expect([runs.length, skippedMonths]).toEqual([16, 2]);
});
