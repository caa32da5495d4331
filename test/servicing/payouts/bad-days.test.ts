import { runCycle } from '../../../server/servicing/cycle/run';
import { basis } from '../../engine/support';
import { type Json, useServer } from '../../support';
import {
  attempt,
  balances,
  done,
  expectSound,
  pay,
  PAYEE,
  payoutsOf,
  ready,
  SCAN,
  send,
} from '../cash/support';
import { issueContract } from '../contracts/support';
import { issue, MONTHLY, payOnTime, posted, publishRates, reverse, SINGLE } from '../ledger/support';

const TODAY = '2026-04-01';
const server = useServer({ today: TODAY });
beforeEach(() => server.setToday(TODAY));
afterEach(() => expectSound(server));

const WHOLE_LIFE = {
  product: 'double-chance',
  plan: 'waiver-general',
  paymentYears: 5,
  sumInsured: '50000000',
  birthDate: '1981-03-10',
  sex: 'MALE',
};
const payees = ['가', '나', '다'].map((name) => ({ ...PAYEE, name }));

const waiting = async (contract: Json) =>
  (await payoutsOf(server, contract)).filter(({ stage }) => stage !== 'PAID');

async function die(contract: Json, date: string, cause = 'DISEASE') {
  const entry = await posted(server.admin, contract, date, { claimDeath: { cause } });
  await done(server.admin, 'attachClaimPaper', { contractId: contract.id, title: '사망진단서', file: SCAN });
  return entry;
}

function record({ id: listId, transfers }: Json, ...paid: string[]) {
  return done(server.admin, 'recordTransfers', {
    listId,
    results: transfers.map(({ id, name }) => ({
      transferId: id,
      failure: paid.includes(name) ? undefined : '해지 계좌',
    })),
  });
}

async function surrendered(date = TODAY) {
  const contract = await issue(server, SINGLE, '2019-01-10');
  const entry = await posted(server.admin, contract, date, { surrender: true });
  return { contract, entry, payout: (await waiting(contract))[0] };
}

describe('a claim that one of two beneficiaries has been paid', () => {
  async function reassessed(claim: object) {
    const contract = await issue(server, WHOLE_LIFE, '2026-03-17');
    const entry = await die(contract, '2026-03-20');
    const [payout] = await waiting(contract);
    await record(await send(server, await ready(server, payout, { payees: payees.slice(0, 2) })), '가');
    await done(server.admin, 'assessDeathClaim', { contractId: contract.id, date: '2026-03-21', claim });
    return { contract, entry };
  }

  test('still owes the other their half when its day is corrected', async () => {
    const { contract } = await reassessed({ cause: 'DISEASE' });
    expect(await waiting(contract)).toMatchObject([
      { payees: [{ isPaid: true }, { name: '나', amount: '25000000', isPaid: false }] },
    ]);
    expect((await balances(server, contract)).recoveryBalance).toBe('0');
  });

  test('leaves each their half of what is left when it is excluded', async () => {
    const { contract } = await reassessed({ cause: 'SUICIDE' });
    const returned = Number((await payoutsOf(server, contract))[1].setOff);
    const [{ payees: left }] = await waiting(contract);
    expect(Number(left[1].amount)).toBe(Math.ceil(returned / 2));
    expect(Number((await balances(server, contract)).recoveryBalance)).toBe(
      25_000_000 - Math.floor(returned / 2),
    );
  });
});

test('reversing a paid death does not pay again the surrender that was netted from it', async () => {
  const { contract, payout } = await surrendered();
  await pay(server, payout);
  const death = await die(contract, '2026-03-01');
  const [claim] = await waiting(contract);
  expect(claim.setOff).toBe(payout.net);
  await pay(server, claim);
  await reverse(server.admin, death);
  expect(await waiting(contract)).toEqual([]);
  expect((await balances(server, contract)).recoveryBalance).toBe(claim.net);
});

test('a paid death that moves past a loan does not pay that loan again', async () => {
  const contract = await issue(server, SINGLE, '2019-01-10');
  await posted(server.admin, contract, '2026-03-30', { borrow: { amount: '1000000' } });
  await pay(server, (await waiting(contract))[0]);
  await die(contract, '2026-03-01');
  await pay(server, (await waiting(contract))[0]);
  const claim = { cause: 'DISEASE' };
  await done(server.admin, 'assessDeathClaim', { contractId: contract.id, date: '2026-03-31', claim });
  expect((await waiting(contract)).map(({ kind }) => kind)).toEqual(['DEATH']);
  expect((await balances(server, contract)).recoveryBalance).toBe('0');
});

test('the 선납 that a late 납입면제 returns is not overdue before it was reported', async () => {
  const contract = await issue(server, WHOLE_LIFE, '2025-10-17');
  await posted(server.admin, contract, '2025-11-17', { payPremium: { months: 6 } });
  await posted(server.admin, contract, '2026-01-05', { waivePremiums: true });
  expect(await waiting(contract)).toMatchObject([{ kind: 'REFUND', interest: '0', dueOn: '2026-04-06' }]);
});

test('a premium entered by mistake leaves the refund when it is reversed after the death', async () => {
  const contract = await issue(server, WHOLE_LIFE, '2026-01-17');
  await posted(server.admin, contract, '2026-02-17', { payPremium: { months: 1 } });
  const mistake = await posted(server.admin, contract, '2026-03-17', { payPremium: { months: 1 } });
  await die(contract, '2026-02-01');
  expect((await reverse(server.admin, mistake)).violations).toEqual([]);
  expect((await waiting(contract))[0]).toMatchObject({ kind: 'REFUND', gross: contract.premiumPayable });
  expect((await balances(server, contract)).suspenseBalance).toBe(contract.premiumPayable);
});

test('a premium that is reversed after its refund was paid is to be recovered', async () => {
  const contract = await issue(server, WHOLE_LIFE, '2026-02-17');
  const mistake = await posted(server.admin, contract, '2026-03-17', { payPremium: { months: 1 } });
  await posted(server.admin, contract, '2026-03-01', { waivePremiums: true });
  await pay(server, (await waiting(contract))[0]);
  await reverse(server.admin, mistake);
  expect(await balances(server, contract)).toEqual({
    suspenseBalance: contract.premiumPayable,
    recoveryBalance: contract.premiumPayable,
  });
});

test('a 확정연금 over the caps is taxed once its premiums have come back', async () => {
  server.setToday('2031-04-10');
  const terms = {
    product: 'healthy-annuity',
    plan: 'monthly',
    paymentYears: 5,
    basePremium: '3000000',
    birthDate: '1966-04-10',
    sex: 'MALE',
    annuity: { startAge: 65, form: 'CERTAIN', years: 5 },
  };
  const contract = await issue(server, terms, '2017-04-10');
  await payOnTime(server, contract, 60);
  for (let year = 2031; year < 2036; year += 1) {
    server.setToday(`${year}-04-10`);
    await runCycle(server.ctx);
    await pay(server, (await waiting(contract))[0]);
  }
  const paid = await payoutsOf(server, contract);
  const gainAfter = (count: number) =>
    Math.max(
      0,
      paid.slice(0, count).reduce((total, { gross }) => total + Number(gross), 0) -
        60 * contract.premiumPayable,
    );
  expect(gainAfter(5)).toBeGreaterThan(0);
  expect(paid.map(({ taxedGain }) => Number(taxedGain))).toEqual(
    [1, 2, 3, 4, 5].map((count) => gainAfter(count) - gainAfter(count - 1)),
  );
});

describe('late interest that never left the bank', () => {
  test('is not paid on a reversed entry', async () => {
    const { contract, entry, payout } = await surrendered('2025-04-01');
    expect(Number(payout.interest)).toBeGreaterThan(Number(payout.incomeTax));
    const list = await send(server, await ready(server, payout));
    await reverse(server.admin, entry);
    await record(list);
    expect(await payoutsOf(server, contract)).toMatchObject([{ stage: 'PAID', net: '0' }]);
    expect((await balances(server, contract)).recoveryBalance).toBe('0');
  });

  test('is not paid to the payees whose transfers failed', async () => {
    const { contract, entry, payout } = await surrendered('2025-04-01');
    const list = await send(server, await ready(server, payout, { payees }));
    await record(list, '나');
    await reverse(server.admin, entry);
    expect(await waiting(contract)).toEqual([]);
    expect((await balances(server, contract)).recoveryBalance).toBe(list.transfers[1].amount);
  });
});

describe('money that waited', () => {
  test('a maturity entered late can be claimed from its own day', async () => {
    const contract = await issue(server, SINGLE, '2016-03-10');
    await runCycle(server.ctx);
    const [payout] = await waiting(contract);
    expect((await ready(server, payout, { claimedOn: '2026-03-10' })).dueOn).toBe('2026-03-13');
  });

  test('years after a lapse do not count towards the ten', async () => {
    server.setToday('2016-03-01');
    const contract = await issue(server, MONTHLY, '2015-01-10');
    await payOnTime(server, contract, 12);
    await posted(server.admin, contract, '2016-03-01', { noticeArrears: {} });
    server.setToday(TODAY);
    await posted(server.admin, contract, TODAY, { surrender: true });
    expect(await waiting(contract)).toMatchObject([{ taxReason: expect.stringMatching(/^과세/) }]);
  });

  test('an annuity entered late earns from the day on which it fell due', async () => {
    const terms = {
      product: 'healthy-annuity',
      plan: 'monthly',
      paymentYears: 5,
      basePremium: '1000000',
      birthDate: '1961-03-10',
      sex: 'MALE',
      annuity: { startAge: 65, form: 'LIFE' },
    };
    const contract = await issue(server, terms, '2013-03-10');
    await payOnTime(server, contract, 60);
    await runCycle(server.ctx);
    const [{ gross, interest }] = await waiting(contract);
    const rate = Number(basis.accounts['healthy-annuity/monthly'].sampleDeclaredRate);
    expect(Number(interest)).toBe(Math.floor((gross * rate * 0.5 * 22) / 365));
  });

  test('a contract that had lapsed uses up none of the allowance', async () => {
    const buy = (terms: object, contractDate: string) =>
      issueContract(server, { ...terms, contractDate }, { name: '실효뒤' });
    server.setToday('2017-06-01');
    const lapsed = await buy({ ...MONTHLY, basePremium: '2000000' }, '2017-04-10');
    await posted(server.admin, lapsed, '2017-06-01', { noticeArrears: {} });
    server.setToday('2018-01-10');
    const kept = await buy({ ...SINGLE, basePremium: '60000000' }, '2018-01-10');
    server.setToday('2028-01-10');
    await runCycle(server.ctx);
    expect(await waiting(kept)).toMatchObject([{ kind: 'MATURITY', incomeTax: '0' }]);
  });
});

describe('a corrected rate', () => {
  test('is taxed once where the first transfer then fails', async () => {
    await publishRates(server, { '2025-06': '3.00%' });
    const { contract, payout } = await surrendered();
    const list = await send(server, await ready(server, payout));
    await publishRates(server, { '2025-06': '3.20%' });
    await server.runJob('cycle');
    await record(list);
    const [first, further] = await waiting(contract);
    expect(further.taxedGain).toBe(further.gross);
    await attempt(server.admin, 'preparePayout', { payoutId: first.id, revision: first.revision, payees });
    expect((await waiting(contract))[0].taxedGain).toBe(payout.taxedGain);
  });

  test('falls on each payee alike, whoever has been paid', async () => {
    await publishRates(server, { '2025-06': '3.00%' });
    const { contract, payout } = await surrendered();
    const list = await send(server, await ready(server, payout, { payees }));
    await record(list, '가');
    await publishRates(server, { '2025-06': '2.50%' });
    await server.runJob('cycle');
    const [{ setOff, payees: after }] = await waiting(contract);
    const third = Math.floor(
      (Number(setOff) + Number((await balances(server, contract)).recoveryBalance)) / 3,
    );
    expect(third).toBeGreaterThan(0);
    expect([1, 2].map((at) => list.transfers[at].amount - after[at].amount)).toEqual([third, third]);
  });
});
