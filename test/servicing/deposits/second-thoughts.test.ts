import { runCycle } from '../../../server/servicing/cycle/run';
import { withoutLongNumbers } from '../../../server/servicing/deposits/file';
import { type Json, useServer } from '../../support';
import { balances, done, expectSound, heldDeposits, importRows, report } from '../cash/support';
import { issue, MONTHLY, posted, reverse, valuation } from '../ledger/support';

const TODAY = '2026-04-01';
const PREMIUM = { payPremium: { months: 1 } };
const REFERENCED = '증권번호,입금일,금액,거래번호';
const server = useServer({ today: TODAY });
afterEach(() => expectSound(server));

const monthly = () => issue(server, MONTHLY, '2026-02-10');
const paidMonths = async (contract: Json) =>
  (await valuation(server.admin, contract, undefined, 'paidMonths')).paidMonths;
const answer = (isNew: boolean) => ({ answers: [{ row: 2, isNew }] });
const onNone = async () => (await heldDeposits(server)).filter(({ contract }) => !contract);

describe('a row that was passed over unanswered is posted, once, on a later answer', () => {
  test.each([
    ['증권번호,입금일,금액', ''],
    [REFERENCED, ',R1'],
  ])('beside a premium entered by hand: %s', async (header, rest) => {
    const contract = await monthly();
    await posted(server.admin, contract, '2026-03-10', PREMIUM);
    const send = (more = {}) =>
      importRows(server, [`${contract.number},2026-03-10,300000${rest}`], more, header);
    for (const result of [await send(), await send()])
      expect(result.lines).toEqual([{ row: 2, status: 'ALREADY_POSTED', question: expect.any(String) }]);
    expect([(await send(answer(true))).matched, (await send(answer(true))).matched]).toEqual([1, 0]);
    expect(await paidMonths(contract)).toBe(3);
    const ownRow = await importRows(server, [`${contract.number},2026-03-10,300000,R0`], {}, REFERENCED);
    expect(ownRow.alreadyPosted).toBe(1);
  });

  test.each([
    [REFERENCED, 'R2'],
    ['증권번호,입금일,금액,거래시간', '14:10'],
  ])('beside an earlier row: %s', async (header, mark) => {
    const contract = await monthly();
    const row = `${contract.number},2026-03-10,300000`;
    const send = async (more = {}) => (await importRows(server, [`${row},${mark}`], more, header)).matched;
    await importRows(server, [row]);
    expect([await send(), await send(answer(true)), await send(answer(true))]).toEqual([0, 1, 0]);
    expect((await importRows(server, [row])).lines).toEqual([
      { row: 2, status: 'ALREADY_POSTED', question: null },
    ]);
    expect(await paidMonths(contract)).toBe(3);
  });

  test('and is asked about no more once it is confirmed', async () => {
    const { number } = await monthly();
    const send = (more = {}) => importRows(server, [`${number},2026-02-10,300000`], more);
    await send();
    await send(answer(false));
    expect((await send()).lines).toEqual([{ row: 2, status: 'ALREADY_POSTED', question: null }]);
  });
});

test('a first premium that came without a 증권번호 does not pay the second as well', async () => {
  const contract = await monthly();
  await importRows(server, ['2026-02-10,300000,홍길동'], {}, '입금일,금액,보낸분');
  const [{ id: depositId }] = await onNone();
  await done(server.admin, 'assignDeposit', {
    depositId,
    parts: [{ contractId: contract.id, amount: '300000' }],
  });
  await runCycle(server.ctx);
  expect(await paidMonths(contract)).toBe(1);

  await importRows(server, [`${contract.number},2026-03-10,300500`]);
  await done(server.admin, 'applySuspense', {
    contractId: contract.id,
    transaction: { date: TODAY, action: PREMIUM },
  });
  expect(await heldDeposits(server, contract)).toMatchObject([
    { heldFor: 'DOUBT', balance: '300000' },
    { heldFor: 'MISFIT', balance: '500' },
  ]);
});

test('a row with a mistyped 증권번호, or with two, is held, and is not new when it comes corrected', async () => {
  const [one, other] = [await monthly(), await monthly()];
  const header = '증권번호,입금일,금액,메모';
  const rows = ['C2026-12,2026-03-11,300000,', `,2026-03-12,600000,${one.number} ${other.number}`];
  expect((await importRows(server, rows, { holdUnmatched: false }, header)).violations).toHaveLength(2);
  expect(await importRows(server, rows, {}, header)).toMatchObject({ violations: [], unmatched: 2 });
  expect(await onNone()).toMatchObject([{ balance: '300000' }, { payer: `${one.number} ${other.number}` }]);
  expect((await importRows(server, [`${one.number},2026-03-11,300000,`], {}, header)).lines).toEqual([
    { row: 2, status: 'ALREADY_POSTED', question: expect.any(String) },
  ]);
});

test('a premium that is reversed and posted again leaves the month before as it was', async () => {
  const contract = await monthly();
  const premium = await posted(server.admin, contract, '2026-03-10', PREMIUM);
  const march = () => report(server, '2026-03-01', '2026-03-31');
  const before = await march();
  await reverse(server.admin, premium);
  await posted(server.admin, contract, '2026-03-10', PREMIUM);
  expect(await march()).toEqual(before);
});

test('a top-up does not swallow a premium that the bank took back', async () => {
  const contract = await monthly();
  await reverse(server.admin, await posted(server.admin, contract, '2026-03-10', PREMIUM));
  await posted(server.admin, contract, '2026-02-20', { topUp: { amount: '100000' } });
  expect((await balances(server, contract)).suspenseBalance).toBe('300000');
});

test.each([
  ['KB123456789012', 'KB***'],
  ['국민-110-123-456789', '국민-***'],
  ['홍길동 900101/1234567', '홍길동 ***'],
  ['입금_900101_1234567.csv', '입금_***.csv'],
  ['A2001011234567', 'A***'],
  ['C2026-000012 3월분', 'C2026-000012 3월분'],
])('%s is stored as %s', (text, stored) => expect(withoutLongNumbers(text)).toBe(stored));
