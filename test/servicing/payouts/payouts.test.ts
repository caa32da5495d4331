import { runCycle } from '../../../server/servicing/cycle/run';
import { useServer } from '../../support';
import {
  attempt,
  balances,
  done,
  expectSound,
  LIST,
  pay,
  PAYEE,
  payoutsOf,
  ready,
  report,
  send,
} from '../cash/support';
import { issueContract } from '../contracts/support';
import {
  codesOf,
  issue,
  ledgerOf,
  MONTHLY,
  payOnTime,
  posted,
  publishRates,
  read,
  reverse,
  SINGLE,
  valuation,
  verify,
} from '../ledger/support';

const TODAY = '2026-04-01';
const server = useServer({ today: TODAY });
beforeEach(() => server.setToday(TODAY));
afterEach(() => expectSound(server));

const taxOn = (gain: number) => {
  const incomeTax = Math.floor((gain * 14) / 1000) * 10;
  return { incomeTax: String(incomeTax), localTax: String(Math.floor(incomeTax / 100) * 10) };
};

async function surrendered(terms: object = SINGLE, contractDate = '2019-01-10') {
  const contract = await issue(server, terms, contractDate);
  const entry = await posted(server.admin, contract, TODAY, { surrender: true });
  return {
    contract,
    entry,
    paidOut: Number(entry.receipt.paidOut),
    payout: (await payoutsOf(server, contract))[0],
  };
}

describe('tax', () => {
  test('a gain before ten years is withheld from, as the preview said, while the receipt stays gross', async () => {
    const contract = await issue(server, SINGLE, '2019-01-10');
    const { previewTransaction } = await server.admin.query(
      `query ($id: ID!) { previewTransaction(contractId: $id, transaction: { date: "${TODAY}", action: { surrender: true } }) { estimate { payout { net } } } }`,
      contract,
    );
    const { receipt } = await posted(server.admin, contract, TODAY, { surrender: true });
    const [payout] = await payoutsOf(server, contract);
    const tax = taxOn(receipt.paidOut - 10_000_000);
    expect(Number(tax.incomeTax)).toBeGreaterThan(0);
    expect(payout).toMatchObject({
      status: 'PENDING',
      gross: receipt.paidOut,
      interest: '0',
      ...tax,
      dueOn: '2026-04-06',
      net: previewTransaction.estimate.payout.net,
    });
    expect(Number(payout.net)).toBe(receipt.paidOut - Number(tax.incomeTax) - Number(tax.localTax));
    expect(
      (await read(server.agent, contract, 'payouts { nodes { net taxReason payees { name } } }')).payouts
        .nodes,
    ).toEqual([{ net: payout.net, taxReason: null, payees: null }]);
  });

  test('premiums come back first, and a loan that is netted does not lower the gain', async () => {
    const contract = await issue(server, SINGLE, '2019-01-10');
    await posted(server.admin, contract, TODAY, { withdraw: { amount: '4000000' } });
    await posted(server.admin, contract, TODAY, { borrow: { amount: '2000000' } });
    const { receipt } = await posted(server.admin, contract, TODAY, { surrender: true });
    expect(await payoutsOf(server, contract)).toMatchObject([
      { kind: 'WITHDRAWAL', incomeTax: '0' },
      { kind: 'LOAN', incomeTax: '0' },
      { kind: 'SURRENDER', ...taxOn(Number(receipt.paidOut) + 6_000_000 - 10_000_000) },
    ]);
  });

  test("a policyholder's second 6,000만 is taxed at maturity, whoever sold it, and the first is not", async () => {
    const buy = (contractDate: string, owner) =>
      issueContract(server, { ...SINGLE, basePremium: '60000000', contractDate }, { owner, name: '두계약' });
    const contracts = [await buy('2017-04-03', server.agent), await buy('2017-04-05', server.otherAgent)];
    server.setToday('2027-04-05');
    await runCycle(server.ctx);
    const [[first], [second]] = await Promise.all(contracts.map((contract) => payoutsOf(server, contract)));
    expect(first).toMatchObject({
      kind: 'MATURITY',
      status: 'PENDING',
      dueOn: null,
      incomeTax: '0',
      taxReason: expect.stringMatching(/^비과세/),
    });
    expect(Number(first.interest)).toBeGreaterThan(0);
    expect(second).toMatchObject({
      ...taxOn(second.gross - 60_000_000),
      taxReason: expect.stringContaining('120,000,000원'),
    });
    const stated = await ready(server, first, { elsewhere: { totalPremiums: '50000000' } });
    expect(stated).toMatchObject(taxOn(Number(first.gross) + Number(first.interest) - 60_000_000));
  });
});

test("a lapsed contract's value earns until it is claimed", async () => {
  server.setToday('2023-08-01');
  const contract = await issue(server, MONTHLY, '2022-01-10');
  await payOnTime(server, contract, 18);
  await posted(server.admin, contract, '2023-08-01', { noticeArrears: {} });
  server.setToday('2025-08-17');
  expect((await valuation(server.admin, contract, undefined, 'statusSince')).statusSince).toBe('2023-08-17');
  await posted(server.admin, contract, '2025-08-17', { surrender: true });
  const [{ gross, interest }] = await payoutsOf(server, contract);
  expect(Number(interest)).toBe(Math.floor(gross * ((1 + 0.0235 * 0.5) * (1 + 0.0235 * 0.4) - 1)));
});

describe('paying', () => {
  test('above the limit a second admin approves what they have read', async () => {
    const { payout } = await surrendered();
    const { id: payoutId } = payout;
    const prepare = async (revision: number, payees = [PAYEE]) =>
      attempt(server.admin, 'preparePayout', { payoutId, revision, payees }, 'payout { stage revision }');
    expect((await prepare(1, [{ ...PAYEE, account: '900101-1234567' }])).violations).toMatchObject([
      { field: 'payees.0.account' },
    ]);
    expect((await prepare(1)).payout).toEqual({ stage: 'NEEDS_APPROVAL', revision: 2 });
    expect(codesOf(await attempt(server.admin, 'approvePayout', { payoutId, revision: 2 }))).toEqual([
      'SELF_REVIEW',
    ]);
    expect(codesOf(await attempt(server.admin, 'createTransferList', { payoutIds: [payoutId] }))).toEqual([
      'NOTHING_DUE',
    ]);
    await prepare(2, [{ ...PAYEE, account: '999-999-999999' }]);
    expect(codesOf(await attempt(server.otherAdmin, 'approvePayout', { payoutId, revision: 2 }))).toEqual([
      'CONFLICT',
    ]);
    await done(server.otherAdmin, 'approvePayout', { payoutId, revision: 3 });
    expect((await prepare(3)).payout.stage).toBe('NEEDS_APPROVAL');
  });

  test('racing lists and repeated results pay once, and the file holds only what is open', async () => {
    const { contract, payout } = await surrendered();
    await ready(server, payout, { payees: [{ ...PAYEE, name: '=홍길동', account: '0012345678' }] });
    const racing = await Promise.all(
      [server.admin, server.otherAdmin, server.admin].map((admin) =>
        attempt(admin, 'createTransferList', { payoutIds: [payout.id] }, LIST),
      ),
    );
    const lists = racing.flatMap(({ list }) => list ?? []);
    expect(lists).toHaveLength(1);
    const [{ id: listId, csvUrl, transfers }] = lists;
    expect(await (await server.admin.fetch(csvUrl)).text()).toContain(
      `가상은행,001-2345678,'=홍길동,${payout.net},해약환급금`,
    );
    expect((await server.admin.fetch(csvUrl.replace(/csv$/, 'xlsx'))).status).toBe(200);

    const before = (await report(server, TODAY, TODAY)).BANK.decrease;
    const results = [{ transferId: transfers[0].id }];
    await Promise.all([1, 2, 3].map(() => done(server.admin, 'recordTransfers', { listId, results })));
    expect(
      codesOf(
        await attempt(server.admin, 'recordTransfers', {
          listId,
          results: [{ ...results[0], failure: '오류' }],
        }),
      ),
    ).toEqual(['CONFLICT']);
    expect((await report(server, TODAY, TODAY)).BANK.decrease - before).toBe(Number(payout.net));
    expect((await server.admin.fetch(csvUrl)).status).toBe(404);
    server.setToday('2026-09-01');
    expect(await payoutsOf(server, contract)).toMatchObject([
      { status: 'PAID', paidOn: TODAY, net: payout.net },
    ]);
  });

  test('where one of three transfers fails, only that payee is paid again', async () => {
    const { contract, payout } = await surrendered();
    const payees = ['가', '나', '다'].map((name) => ({ ...PAYEE, name }));
    const { id: listId, transfers } = await send(server, await ready(server, payout, { payees }));
    expect(transfers.reduce((total, { amount }) => total + Number(amount), 0)).toBe(Number(payout.net));
    await done(server.admin, 'recordTransfers', {
      listId,
      results: transfers.map(({ id, name }) => ({
        transferId: id,
        failure: name === '나' ? '해지 계좌' : undefined,
      })),
    });
    const [failed] = await payoutsOf(server, contract);
    expect(failed.status).toBe('PENDING');
    expect((await pay(server, failed, { payees })).transfers).toMatchObject([
      { name: '나', amount: transfers[1].amount },
    ]);
    expect(await payoutsOf(server, contract)).toMatchObject([{ status: 'PAID' }]);
  });

  test('a transfer that comes back is owed again, with interest running on', async () => {
    const { contract, payout } = await surrendered();
    const { transfers } = await pay(server, payout);
    server.setToday('2026-05-06');
    for (let click = 0; click < 2; click += 1)
      await done(server.admin, 'returnTransfer', { transferId: transfers[0].id, reason: '예금주 불일치' });
    expect(await payoutsOf(server, contract)).toMatchObject([
      { status: 'PENDING', interest: String(Math.floor((payout.gross * 0.0385 * 30) / 365)) },
    ]);
  });
});

describe('corrections', () => {
  test('a reversal cancels what is unpaid, and recovers what the customer got of what is paid', async () => {
    const unpaid = await surrendered();
    await reverse(server.admin, unpaid.entry);
    expect(await payoutsOf(server, unpaid.contract)).toEqual([]);

    const { contract, entry, payout } = await surrendered();
    await pay(server, payout);
    await reverse(server.admin, entry);
    expect((await balances(server, contract)).recoveryBalance).toBe(payout.net);
    await posted(server.admin, contract, TODAY, { surrender: true });
    expect((await payoutsOf(server, contract))[1]).toMatchObject({
      status: 'PAID',
      setOff: payout.net,
      incomeTax: payout.incomeTax,
      net: '0',
    });
    expect((await balances(server, contract)).recoveryBalance).toBe('0');
  });

  test('a reversal while the money is with the bank pays nothing twice, whichever way the transfer ends', async () => {
    const { contract, entry, payout } = await surrendered();
    const { id: listId, transfers } = await send(server, await ready(server, payout));
    await reverse(server.admin, entry);
    expect((await balances(server, contract)).recoveryBalance).toBe(payout.net);
    await done(server.admin, 'recordTransfers', {
      listId,
      results: [{ transferId: transfers[0].id, failure: '취소' }],
    });
    expect(await payoutsOf(server, contract)).toMatchObject([{ net: '0' }]);
    expect((await balances(server, contract)).recoveryBalance).toBe('0');
  });

  test('a corrected rate leaves a sum to pay or to recover, and is never paid at the old figure', async () => {
    await publishRates(server, { '2025-06': '3.00%' });
    const [paid, waiting] = [await surrendered(), await surrendered()];
    await pay(server, paid.payout);
    await ready(server, waiting.payout);

    await publishRates(server, { '2025-06': '3.20%' });
    expect(
      codesOf(await attempt(server.admin, 'createTransferList', { payoutIds: [waiting.payout.id] })),
    ).toEqual(['NOTHING_DUE']);
    const [raised] = await payoutsOf(server, waiting.contract);
    const rise = raised.gross - paid.paidOut;
    expect([raised.stage, rise > 0]).toEqual(['NEEDS_APPROVAL', true]);
    await server.runJob('cycle');
    expect((await payoutsOf(server, paid.contract))[1]).toMatchObject({
      isAdjustment: true,
      gross: String(rise),
      ...taxOn(rise),
    });

    await publishRates(server, { '2025-06': '2.80%' });
    await server.runJob('cycle');
    const [lowered] = await payoutsOf(server, waiting.contract);
    expect(await payoutsOf(server, paid.contract)).toHaveLength(1);
    const { recoveries } = await server.admin.query(
      'query ($id: ID) { recoveries(contractId: $id) { nodes { id balance } } }',
      paid.contract,
    );
    const [{ id: recoveryId, balance }] = recoveries.nodes;
    expect(Number(balance)).toBe(paid.payout.net - lowered.net);
    await done(server.admin, 'settleRecovery', { recoveryId, way: 'RECEIVED', amount: '1000' });
    expect(
      codesOf(
        await attempt(server.admin, 'settleRecovery', {
          recoveryId,
          way: 'WRITTEN_OFF',
          amount: balance,
          reason: '소액',
        }),
      ),
    ).toEqual(['INVALID_INPUT']);
    await done(server.admin, 'settleRecovery', {
      recoveryId,
      way: 'WRITTEN_OFF',
      amount: balance - 1000,
      reason: '소액',
    });
    expect((await balances(server, paid.contract)).recoveryBalance).toBe('0');
  });
});

test('a new rate in the day duns nobody whose premiums are still being entered', async () => {
  await server.runJob('cycle');
  const contract = await issue(server, MONTHLY, '2025-01-10');
  await publishRates(server, { '2025-06': '2.70%' });
  await server.runJob('cycle');
  expect(await verify(server, contract)).toEqual({ differences: [], stale: false });
  expect(await ledgerOf(server.admin, contract)).toHaveLength(1);
});
