import { runCycle } from '../../../server/servicing/cycle/run';
import { type Json, useServer } from '../../support';
import {
  attempt,
  balances,
  done,
  expectSound,
  heldDeposits,
  importRows,
  pay,
  PAYOUT,
  report,
} from '../cash/support';
import { issueContract } from '../contracts/support';
import { codesOf, ledgerOf, MONTHLY, post, posted, reverse, valuation } from '../ledger/support';

const TODAY = '2026-04-01';
const server = useServer({ today: TODAY });
beforeEach(() => server.setToday(TODAY));
afterEach(() => expectSound(server));

const monthly = (name = '홍길동') =>
  issueContract(server, { ...MONTHLY, contractDate: '2026-02-10' }, { name });
const standing = (contract: Json) =>
  valuation(server.admin, contract, undefined, 'status paidMonths graceEnds');
const suspense = async (contract: Json) => (await balances(server, contract)).suspenseBalance;

test('a deposit 121 won short waits, once, and with the rest it saves the contract on the last day', async () => {
  const [short, good] = [await monthly(), await monthly()];
  const rows = [`${short.number},2026-03-10,299879`, `${good.number},2026-03-10,300000`];
  expect(await importRows(server, rows)).toMatchObject({ violations: [], matched: 1, unmatched: 1 });
  expect(await importRows(server, rows)).toMatchObject({ matched: 0, unmatched: 0, alreadyPosted: 2 });
  expect(await suspense(short)).toBe('299879');
  await runCycle(server.ctx);
  expect(await standing(short)).toEqual({ status: 'IN_FORCE', paidMonths: 1, graceEnds: '2026-04-15' });

  server.setToday('2026-04-17');
  await runCycle(server.ctx);
  await importRows(server, [`${short.number},2026-04-15,121`]);
  await runCycle(server.ctx);
  expect([await suspense(short), await standing(short)]).toMatchObject([
    '0',
    { status: 'IN_FORCE', paidMonths: 2 },
  ]);
  const { receiptImports } = await server.admin.query(
    '{ receiptImports { nodes { matched held heldAmount alreadyPosted } } }',
  );
  expect(receiptImports.nodes.at(-1)).toEqual({
    matched: 1,
    held: 1,
    heldAmount: '299879',
    alreadyPosted: 0,
  });
});

test('가수금 is applied as of its own day before anyone is dunned, and the rest can go back', async () => {
  const contract = await monthly();
  await importRows(server, [`${contract.number},2026-03-11,300500`]);
  expect(codesOf(await post(server.admin, contract, TODAY, { noticeArrears: {} }))).toEqual(['CONFLICT']);
  await runCycle(server.ctx);
  expect((await ledgerOf(server.admin, contract)).slice(1)).toEqual([
    { date: '2026-03-11', source: 'BANK', action: { kind: 'payPremium' } },
  ]);

  const [{ id: depositId }] = await heldDeposits(server, contract);
  const refund = () =>
    attempt(server.admin, 'refundDeposit', { depositId, amount: '500' }, `payout { ${PAYOUT} }`);
  const [first, second] = (await Promise.all([refund(), refund()])).sort(
    (one, other) => one.violations.length - other.violations.length,
  );
  expect(codesOf(second)).toEqual(['NOTHING_DUE']);
  await server.admin.query(
    'mutation ($id: ID!) { cancelRefund(payoutId: $id) { __typename } }',
    first.payout,
  );
  expect(await suspense(contract)).toBe('500');
  expect((await pay(server, (await refund()).payout)).transfers).toMatchObject([{ amount: '500' }]);
});

test('a deposit without a contract is suggested by name, split, and applied', async () => {
  const [one, other] = [await monthly('오가수'), await monthly('오가수')];
  const header = '거래일시,입금(원),보낸분';
  await importRows(server, ['2026-03-10 09:30:00,700000,오가수보험료 900101-1234567'], {}, header);
  const deposit = (await heldDeposits(server)).find(({ contract }) => !contract);
  expect(deposit.payer).toBe('오가수보험료 ***');
  expect(deposit.suggestions.slice(0, 2).map(({ contract }) => contract.id)).toEqual([other.id, one.id]);
  const assign = (amount: string) =>
    attempt(server.admin, 'assignDeposit', {
      depositId: deposit.id,
      parts: [
        { contractId: one.id, amount: '300000' },
        { contractId: other.id, amount },
      ],
    });
  expect(codesOf(await assign('400001'))).toEqual(['INVALID_INPUT']);
  expect(codesOf(await assign('400000'))).toEqual([]);

  const apply = (date: string, action: object) =>
    attempt(server.admin, 'applySuspense', { contractId: other.id, transaction: { date, action } });
  expect(codesOf(await apply('2026-03-09', { payPremium: { months: 1 } }))).toEqual(['NOTHING_DUE']);
  expect(codesOf(await apply('2026-03-10', { payPremium: { months: 1 } }))).toEqual([]);
  expect(codesOf(await apply(TODAY, { surrender: true }))).toEqual(['INVALID_INPUT']);
  expect(codesOf(await apply(TODAY, { topUp: { amount: '100000' } }))).toEqual([]);
  expect([await suspense(one), await suspense(other)]).toEqual(['300000', '0']);
});

test('a reversed premium waits for an admin, and posting it again counts its cash once', async () => {
  const contract = await monthly();
  const cash = async () => Number((await report(server, TODAY, TODAY)).BANK.closing);
  const before = await cash();
  await reverse(
    server.admin,
    await posted(server.admin, contract, '2026-03-12', { payPremium: { months: 1 } }),
  );
  const again = await posted(server.admin, contract, '2026-03-10', { payPremium: { months: 1 } });
  expect(await importRows(server, [`${contract.number},2026-03-10,300000`])).toMatchObject({
    alreadyPosted: 1,
  });
  expect([await suspense(contract), await cash()]).toEqual(['0', before + 300_000]);

  await reverse(server.admin, again, '은행에서 취소');
  await runCycle(server.ctx);
  expect(await standing(contract)).toMatchObject({ paidMonths: 1, graceEnds: '2026-04-15' });
  const [{ id: depositId, balance: amount }] = await heldDeposits(server, contract);
  await done(server.admin, 'voidDeposit', { depositId, amount, reason: '은행에서 취소' });
  expect(await cash()).toBe(before);
});

describe('a deposit repeats only the same deposit', () => {
  async function toppedUp() {
    const contract = await monthly();
    await posted(server.admin, contract, '2026-02-20', { topUp: { amount: '50000' } });
    await posted(server.admin, contract, '2026-03-10', { topUp: { amount: '300000' } });
    return contract;
  }

  test('not a top-up of the same amount, where a premium is due', async () => {
    const [referenced, bare] = [await toppedUp(), await toppedUp()];
    const rows = [`${referenced.number},2026-03-10,300000,R77`, `${referenced.number},2026-02-20,50000,R76`];
    expect(await importRows(server, rows, {}, '증권번호,입금일,금액,거래번호')).toMatchObject({
      matched: 1,
      alreadyPosted: 1,
    });

    const row = [`${bare.number},2026-03-10,300000`];
    expect((await importRows(server, row, { holdUnmatched: false })).lines).toEqual([
      { row: 2, status: 'UNMATCHED', question: expect.stringContaining('추가납입') },
    ]);
    expect(
      await importRows(server, row, { preview: true, answers: [{ row: 2, isNew: false }] }),
    ).toMatchObject({ alreadyPosted: 1 });
    const answered = () => importRows(server, row, { answers: [{ row: 2, isNew: true }] });
    expect([(await answered()).matched, (await answered()).matched]).toEqual([1, 0]);
  });

  test('not an equal one at another time, and where there is no time the admin is asked', async () => {
    const { number } = await monthly();
    const at = (time: string, more = {}) =>
      importRows(server, [`${number},2026-03-10,${time},300000`], more, '증권번호,입금일,거래시간,금액');
    expect([
      (await at('09:30:05')).matched,
      (await at('오후 2:10')).matched,
      (await at('14:10:59')).matched,
    ]).toEqual([1, 1, 0]);
    expect((await at('')).lines).toEqual([
      { row: 2, status: 'ALREADY_POSTED', question: expect.any(String) },
    ]);
    expect((await at('', { answers: [{ row: 2, isNew: true }] })).matched).toBe(1);
  });

  test('but a held row whose 증권번호 is put right', async () => {
    const { number } = await monthly();
    const header = '증권번호,입금일,금액,거래번호';
    await importRows(server, ['C2026-999999,2026-03-13,300000,X1'], {}, header);
    expect(await importRows(server, [`${number},2026-03-13,300000,X1`], {}, header)).toMatchObject({
      matched: 0,
      alreadyPosted: 1,
    });
  });

  test('and one that the bank took back the next day is none', async () => {
    const { number } = await monthly();
    const rows = [`${number},2026-03-10,300000,입금`, `${number},2026-03-11,300000,입금취소`];
    expect(await importRows(server, rows, {}, '증권번호,입금일,금액,구분')).toMatchObject({
      violations: [],
      lines: [],
    });
  });
});
