import { runCycle } from '../../../server/servicing/cycle/run';
import { useServer } from '../../support';
import { issue, posted, read, valuation, verify } from '../ledger/support';

const server = useServer({ today: '2031-03-10' });
const TERMS = {
  product: 'double-chance',
  plan: 'no-waiver-general',
  birthDate: '1986-03-10',
  sex: 'MALE',
  paymentYears: 5,
  sumInsured: '100000000',
};

function cycleOn(day: string) {
  server.setToday(day);
  return runCycle(server.ctx);
}

test('double-chance §15.나 the notice of an unmet 월대체보험료 names a sum and the ways to pay it, and that keeps the contract', async () => {
  const contract = await issue(server, TERMS, '2026-03-10');
  await posted(server.admin, contract, '2031-03-10', { payPremium: { months: 59 } });
  const { allowances } = await read(server.admin, contract, 'allowances { kind max }');
  await posted(server.admin, contract, '2031-03-10', {
    borrow: { amount: allowances.find(({ kind }) => kind === 'borrow').max },
  });

  expect(await cycleOn('2053-02-09')).toMatchObject({ notices: 0 });
  expect(await cycleOn('2053-02-10')).toMatchObject({ notices: 1 });
  const [{ deadline, paragraphs }] = (
    await read(server.admin, contract, 'notices { nodes { deadline paragraphs } }')
  ).notices.nodes;
  const amount = /([\d,]+)원 이상을 추가납입 또는 보험계약대출 상환으로/
    .exec(paragraphs[0])[1]
    .replaceAll(',', '');
  expect(await valuation(server.admin, contract, deadline, 'unmetDeductions')).toEqual({
    unmetDeductions: amount,
  });

  server.setToday(deadline);
  await posted(server.admin, contract, deadline, { topUp: { amount } });
  expect(await cycleOn('2053-03-09')).toMatchObject({ notices: 0, statusChanges: 0 });
  expect(await read(server.admin, contract, 'status')).toEqual({ status: 'IN_FORCE' });
  expect(await verify(server, contract)).toEqual({ differences: [], stale: false });
});
