import { formatWon } from '../../../shared/format';
import { TERMS } from '../../engine/support';
import { useServer } from '../../support';
import { pdfText } from '../../support/read-pdf';
import { download, saveQuote, saveWholeLife, sign } from '../confirmations/support';

const server = useServer();

test('the 가입설계서 is an uncached PDF of the saved quote, its parties and its agent', async () => {
  const terms = { ...TERMS.moneyPlan, contractDate: undefined };
  const insured = { name: '南宮非', birthDate: terms.birthDate };
  const saved = await saveQuote(server.agent, terms, '홍길동', { insured });
  const { headers } = await server.agent.fetch(saved.documentUrl);
  expect(Object.fromEntries(headers)).toMatchObject({
    'content-type': 'application/pdf',
    'cache-control': 'no-store',
    'content-disposition': expect.stringMatching(new RegExp(`^inline;.*${saved.number}\\.pdf`)),
  });

  const text = pdfText(await download(server.admin, saved.documentUrl));
  for (const words of [
    saved.number,
    '담당 설계사 김설계',
    '보험계약자 홍길동',
    '피보험자 南宮非',
    formatWon(terms.basePremium),
  ]) {
    expect(text).toContain(words);
  }
});

test("documents need the API's credentials, and another's are as missing ones", async () => {
  const saved = await saveWholeLife(server.agent);
  await sign(server.agent, saved);
  const applying = await server.clientFor({ role: 'PARTNER', name: '가상청약사', scopes: ['APPLY'] });

  for (const path of [saved.documentUrl, saved.confirmationForm.documentUrl]) {
    const clients = [
      server.stranger,
      server.partner,
      applying,
      server.otherAgent,
      server.agent,
      server.admin,
    ];
    const responses = await Promise.all(clients.map((client) => client.fetch(path)));
    expect(responses.map(({ status }) => status)).toEqual([401, 403, 404, 404, 200, 200]);
    for (const id of ['missing', '%00']) {
      expect([400, 404]).toContain((await server.agent.fetch(path.replace(saved.id, id))).status);
    }
  }
});

test('the signing and every reading of the signed form are in the audit trail, without names', async () => {
  const saved = await saveWholeLife(server.agent);
  const { documentUrl } = saved.confirmationForm;
  await download(server.agent, documentUrl);
  await sign(server.agent, saved);
  for (const client of [server.agent, server.otherAgent, server.admin]) await client.fetch(documentUrl);

  const { auditEntries } = await server.admin.query(
    `query ($id: ID) {
      auditEntries(filter: { subjectType: "confirmation", subjectId: $id }) { nodes { action summary detail actor { name } } }
    }`,
    { id: saved.id },
  );
  expect(auditEntries.nodes.map(({ action, actor }) => `${action} ${actor.name}`)).toEqual([
    'confirmation.read 박심사',
    'confirmation.read 김설계',
    'confirmation.sign 김설계',
  ]);
  expect(JSON.stringify(auditEntries)).not.toContain('홍길동');
});

test('the 가입설계서 keeps its figures when a new rate comes into force', async () => {
  const terms = { ...TERMS.moneyPlan, contractDate: undefined };
  const textOf = async (saved) => pdfText(await download(server.agent, saved.documentUrl));
  const saved = await saveQuote(server.agent, terms);
  const asSaved = await textOf(saved);

  await server.admin.query(`mutation {
    publishRate(input: { product: "money-plan", effectiveFrom: "2026-05-01", baseRate: "0.03", rate: "0.03" }) {
      violations { message }
    }
  }`);
  server.setToday('2026-05-01');
  expect(await textOf(await saveQuote(server.agent, terms))).toContain('공시이율 연 3.00%');
  expect(await textOf(saved)).toBe(asSaved);
  expect(asSaved).toContain('공시이율 연 2.25%');
});
