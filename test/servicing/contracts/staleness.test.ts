import startingBasis from '../../../server/platform/database/migrations/starting-basis.json';
import { saveQuote, saveWholeLife, sign } from '../../sales/confirmations/support';
import { setLimits } from '../../sales/quotes/support';
import { type Json, useServer } from '../../support';
import { accepted, refusedFor, review, SAVINGS, submit } from './support';

const server = useServer();

beforeEach(() => server.setToday('2026-04-01'));

/** Why the agent's application is refused, which the quote must also tell beforehand. */
async function whyStale(saved: Json) {
  const query =
    'query ($id: ID!) { savedQuote(id: $id) { applicationChecks { violations { code message } } } }';
  const { savedQuote } = await server.agent.query(query, { id: saved.id });
  const { violations } = await submit(server.agent, saved);
  expect(violations).toMatchObject([{ code: 'QUOTE_STALE' }]);
  expect(violations).toMatchObject(savedQuote.applicationChecks.flatMap((check: Json) => check.violations));
  return violations[0].message;
}

async function signedWholeLife() {
  const saved = await saveWholeLife(server.agent);
  await sign(server.agent, saved);
  return saved;
}

describe('the contract date', () => {
  test('is the day of applying, up to the eve of the 상령일, and a retry then still succeeds', async () => {
    const saved = await saveQuote(server.agent, SAVINGS);
    const key = { idempotencyKey: 'eve' };
    server.setToday('2026-09-09');
    const application = await accepted(submit(server.agent, saved, key));
    expect(application).toMatchObject({
      contractDate: '2026-09-09',
      terms: { contractDate: '2026-09-09' },
      endDate: '2036-09-09',
    });
    server.setToday('2026-09-10');
    expect(await accepted(submit(server.agent, saved, key))).toEqual(application);
    expect((await accepted(review(server.admin, application, 'APPROVE'))).contractDate).toBe('2026-09-09');
  });

  test.each(['2026-03-31', '2026-04-02'])(
    'cannot be %s for an agent, by quote or by application',
    async (contractDate) => {
      const dated = await saveQuote(server.agent, { ...SAVINGS, contractDate });
      expect(await refusedFor(submit(server.agent, dated))).toEqual(['TRANSACTION_DATE']);
      const undated = await saveQuote(server.agent, SAVINGS);
      expect(await refusedFor(submit(server.agent, undated, { contractDate }))).toEqual(['TRANSACTION_DATE']);
    },
  );

  test('may be a future one once its day has come, and not before even for an admin', async () => {
    const saved = await saveQuote(server.agent, { ...SAVINGS, contractDate: '2026-04-03' });
    expect(await refusedFor(submit(server.admin, saved))).toEqual(['TRANSACTION_DATE']);
    server.setToday('2026-04-03');
    expect((await accepted(submit(server.agent, saved))).contractDate).toBe('2026-04-03');
  });

  test("is the real one when an admin enters an older contract, which stays the agent's", async () => {
    const saved = await saveQuote(server.agent, { ...SAVINGS, contractDate: '2020-02-29' });
    const application = await accepted(submit(server.admin, saved));
    expect(application).toMatchObject({
      contractDate: '2020-02-29',
      endDate: '2030-02-28',
      owner: { name: '김설계' },
      submittedBy: { name: '박심사' },
    });
    await review(server.otherAdmin, application, 'RETURN', { reason: '수익자 확인' });
    expect(await refusedFor(submit(server.agent, saved))).toContain('TRANSACTION_DATE');
    expect((await accepted(submit(server.admin, saved))).contractDate).toBe('2020-02-29');
  });

  test('moves to the day on which an agent resubmits', async () => {
    const saved = await saveQuote(server.agent, SAVINGS);
    await review(server.admin, await accepted(submit(server.agent, saved)), 'RETURN', { reason: '보완' });
    server.setToday('2026-04-06');
    expect((await accepted(submit(server.agent, saved))).contractDate).toBe('2026-04-06');
  });
});

describe('a quote goes stale', () => {
  test('on the 상령일, naming the ages and the premiums', async () => {
    const saved = await signedWholeLife();
    server.setToday('2026-09-10');
    expect(await whyStale(saved)).toMatch(
      /^상령일\(2026년 9월 10일\)이 지나 보험나이가 35세에서 36세로 바뀌었습니다\. 보험료가 [\d,]+원에서 [\d,]+원으로/,
    );
  });

  test('when an admin dates it back across a 상령일', async () => {
    const saved = await signedWholeLife();
    const { violations } = await submit(server.admin, saved, { contractDate: '2025-09-09' });
    expect(violations).toMatchObject([
      { code: 'QUOTE_STALE', message: expect.stringContaining('35세에서 34세로') },
    ]);
  });

  test("with a new year's 평균공시이율", async () => {
    server.setToday('2025-12-31');
    const saved = await saveQuote(server.agent, SAVINGS);
    server.setToday('2026-01-01');
    expect(await whyStale(saved)).toContain('평균공시이율이 연 2.75%에서 2.50%로');
  });

  test("once its own product's new rate takes effect", async () => {
    const [early, late] = [await saveQuote(server.agent, SAVINGS), await saveQuote(server.agent, SAVINGS)];
    const wholeLife = await signedWholeLife();
    const { publishRate } = await server.admin.query(`mutation {
      publishRate(input: { product: "money-plan", effectiveFrom: "2026-05-01", baseRate: "0.03", rate: "0.03" }) {
        violations { message }
      }
    }`);
    expect(publishRate.violations).toEqual([]);
    await accepted(submit(server.agent, early));
    server.setToday('2026-05-01');
    expect(await whyStale(late)).toContain('공시이율이 연 2.25%에서 3.00%로');
    await accepted(submit(server.agent, wholeLife));
  });

  test('with a new basis, though an application already made keeps its own', async () => {
    const saved = await saveQuote(server.agent, SAVINGS);
    const application = await accepted(submit(server.agent, await saveQuote(server.agent, SAVINGS)));
    const basis = structuredClone(startingBasis);
    basis.accounts['money-plan/monthly'].mortalityFactor = '0.9';
    const file = { name: 'basis.json', content: Buffer.from(JSON.stringify(basis)).toString('base64') };
    await server.admin.query(
      `mutation ($file: FileInput!) {
        importBasis(input: { file: $file }) { isNew }
        activateBasis(version: 2) { violations { code } }
      }`,
      { file },
    );
    expect(await whyStale(saved)).toContain('기초율이 개정되었습니다(버전 1 → 2)');
    await accepted(review(server.admin, application, 'APPROVE'));
    const query = 'query ($id: ID!) { contract(id: $id) { basisVersion } }';
    expect(await server.agent.query(query, { id: application.id })).toEqual({
      contract: { basisVersion: 1 },
    });
  });
});

test("the company's limits are those of the day of applying", async () => {
  const saved = await saveQuote(server.agent, SAVINGS);
  expect((await setLimits(server.admin, SAVINGS, { maxAge: 30 })).violations).toEqual([]);
  expect(await refusedFor(submit(server.agent, saved))).toEqual(['ISSUE_AGE']);
});
