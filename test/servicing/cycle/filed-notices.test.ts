import { runCycle } from '../../../server/servicing/cycle/run';
import { TERMS } from '../../engine/support';
import { type Json, useServer } from '../../support';
import { issue, posted, read } from '../ledger/support';

const server = useServer({ today: '2026-04-01' });

async function noticesAfterCycle(contract: Json) {
  await runCycle(server.ctx);
  return (await read(server.agent, contract, 'notices { nodes { kind clause paragraphs } }')).notices.nodes;
}

test.each([
  ['healthy-annuity', '11.마', TERMS.annuity],
  ['money-plan', '8.⑤', TERMS.moneyPlan],
  ['powerdex-plus', '6.가.(4)', TERMS.powerdex],
])('%s §%s: the 공시이율 is notified on the first anniversary', async (_product, clause, terms) => {
  const contract = await issue(server, terms, '2025-04-01');
  await posted(server.admin, contract, '2026-04-01', { payPremium: { months: 12 } });
  expect(await noticesAfterCycle(contract)).toMatchObject([{ kind: 'DECLARED_RATE', clause }]);
});

test('double-chance §15.나: a 납입최고 gives the last day, the lapse, and what becomes of a loan', async () => {
  const [notice] = await noticesAfterCycle(await issue(server, TERMS.wholeLife, '2026-02-10'));
  expect(notice.kind).toBe('ARREARS');
  expect(notice.paragraphs.join(' ')).toMatch(/2026년 4월 15일까지.*2026년 4월 16일에 해지.*보험계약대출/);
});
