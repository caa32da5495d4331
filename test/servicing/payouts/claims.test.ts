import { runCycle } from '../../../server/servicing/cycle/run';
import { basis } from '../../engine/support';
import { type Json, useServer } from '../../support';
import { attempt, done, expectSound, pay, PAYEE, payoutsOf, SCAN } from '../cash/support';
import {
  codesOf,
  issue,
  ledgerOf,
  MONTHLY,
  payOnTime,
  post,
  posted,
  reverse,
  SINGLE,
  valuation,
  WITH_RIDERS,
} from '../ledger/support';

const TODAY = '2026-04-01';
const server = useServer({ today: TODAY });
beforeEach(() => server.setToday(TODAY));
afterEach(() => expectSound(server));

const INSURED = { birthDate: '1961-03-10', sex: 'MALE' };
const WHOLE_LIFE = {
  ...INSURED,
  product: 'double-chance',
  plan: 'waiver-general',
  paymentYears: 5,
  sumInsured: '50000000',
  birthDate: '1981-03-10',
};
const ANNUITY = {
  ...INSURED,
  product: 'healthy-annuity',
  plan: 'monthly',
  paymentYears: 5,
  basePremium: '1000000',
  annuity: { startAge: 64, form: 'LIFE' },
};

async function paidFor(terms: object, contractDate: string, months: number) {
  const contract = await issue(server, terms, contractDate);
  await payOnTime(server, contract, months);
  return contract;
}

const die = (contract: Json, date: string, claim: object = { cause: 'DISEASE' }, client = server.admin) =>
  post(client, contract, date, { claimDeath: claim });

test('a death reported late is posted on its day and refunds later premiums, until it is reversed', async () => {
  const contract = await paidFor(WHOLE_LIFE, '2025-10-17', 6);
  const { transaction } = await die(contract, '2026-02-01');
  expect(await payoutsOf(server, contract)).toMatchObject([
    { kind: 'REFUND', gross: String(2 * contract.premiumPayable) },
    { kind: 'DEATH', status: 'PENDING', gross: '50000000', incomeTax: '0', dueOn: '2026-04-06' },
  ]);
  expect(codesOf(await die(contract, '2026-01-01'))).toEqual(['CONTRACT_STATUS']);
  expect((await reverse(server.admin, transaction)).violations).toEqual([]);
  expect(await payoutsOf(server, contract)).toEqual([]);
  expect(await valuation(server.admin, contract, undefined, 'status paidMonths')).toEqual({
    status: 'IN_FORCE',
    paidMonths: 6,
  });
});

test('a 납입면제 reported late refunds the premiums due since', async () => {
  const contract = await paidFor(WHOLE_LIFE, '2025-10-17', 6);
  const { accountValue } = await valuation(server.admin, contract);
  await posted(server.admin, contract, '2026-01-05', { waivePremiums: true });
  expect(await payoutsOf(server, contract)).toMatchObject([
    { kind: 'REFUND', gross: String(3 * contract.premiumPayable) },
  ]);
  expect(await valuation(server.admin, contract)).toMatchObject({
    accountValue,
    premiumsPaid: String(3 * contract.premiumPayable),
  });
});

test('an annuity goes where the last one went, and one paid after a death is netted from the claim', async () => {
  server.setToday('2025-03-10');
  const contract = await paidFor(ANNUITY, '2012-03-10', 60);
  await runCycle(server.ctx);
  await pay(server, (await payoutsOf(server, contract))[0]);
  server.setToday('2026-03-10');
  await runCycle(server.ctx);
  const [, second] = await payoutsOf(server, contract);
  expect(second).toMatchObject({
    stage: 'READY',
    payees: [PAYEE],
    taxReason: expect.stringContaining('종신연금'),
  });
  await pay(server, second);

  server.setToday(TODAY);
  const { receipt } = (await die(contract, '2026-02-01')).transaction;
  expect((await payoutsOf(server, contract))[2]).toMatchObject({
    kind: 'DEATH',
    setOff: second.net,
    gross: String(receipt.paidOut - second.net),
  });
});

test("healthy-annuity's 선납 earns after a death, until it is due", async () => {
  const contract = await issue(server, ANNUITY, '2012-03-10');
  await posted(server.admin, contract, '2012-03-10', { payPremium: { months: 5 } });
  server.setToday('2012-07-10');
  await die(contract, '2012-03-10');
  const [{ interest }] = await payoutsOf(server, contract);
  const rate = Number(basis.accounts['healthy-annuity/monthly'].sampleDeclaredRate);
  expect(Number(interest)).toBe(Math.floor(5_000_000 * ((1 + Math.max(rate, 0.02)) ** (4 / 12) - 1)));
});

test('a claim is paid only with a cause, a paper and a second admin, and bears interest from its papers', async () => {
  const contract = await issue(server, { ...SINGLE, basePremium: '5000000' }, '2025-01-10');
  await die(contract, '2026-01-05', {});
  const prepare = async (more = {}) => {
    const [{ id: payoutId, revision }] = await payoutsOf(server, contract);
    return attempt(
      server.admin,
      'preparePayout',
      { payoutId, revision, payees: [PAYEE], ...more },
      'payout { stage dueOn interest gross }',
    );
  };
  expect((await prepare()).violations[0].message).toContain('사망 원인');
  await done(server.admin, 'assessDeathClaim', {
    contractId: contract.id,
    date: '2026-01-05',
    claim: { cause: 'DISEASE' },
  });
  expect((await prepare()).violations[0].message).toContain('서류');
  const attach = () =>
    done(
      server.admin,
      'attachClaimPaper',
      { contractId: contract.id, title: '사망진단서', file: SCAN },
      'paper { url }',
    );
  const { paper } = await attach();
  expect((await attach()).paper).toEqual(paper);
  expect([
    (await server.admin.fetch(paper.url)).status,
    (await server.agent.fetch(paper.url)).status,
  ]).toEqual([200, 403]);
  const { payout } = await prepare({ claimedOn: '2026-01-12', hasInquiry: true });
  const rateDays = 65 * 0.0385 + 30 * 0.04 + 5 * 0.06;
  expect(payout).toMatchObject({
    stage: 'NEEDS_APPROVAL',
    dueOn: '2026-01-26',
    interest: String(Math.floor((payout.gross * rateDays) / 365)),
  });
});

describe('exclusions', () => {
  test('suicide returns the account for two years, and then pays the ordinary benefit', async () => {
    const contract = await paidFor(WHOLE_LIFE, '2024-03-17', 24);
    const { accountValue } = await valuation(server.admin, contract, '2026-03-16');
    expect((await die(contract, '2026-03-16', { cause: 'SUICIDE' })).transaction.receipt.paidOut).toBe(
      accountValue,
    );
    await done(server.admin, 'assessDeathClaim', {
      contractId: contract.id,
      date: '2026-03-17',
      claim: { cause: 'SUICIDE' },
    });
    expect(await payoutsOf(server, contract)).toMatchObject([{ gross: '50000000' }]);
    const ledger = (client) =>
      ledgerOf(client, contract, 'label action { cause } postedReceipt { items { label } }');
    expect(JSON.stringify(await ledger(server.admin))).toContain('SUICIDE');
    expect(JSON.stringify(await ledger(server.agent))).not.toMatch(/SUICIDE|자살/);
    const claim = { cause: 'SUICIDE', accidental: true };
    expect(
      codesOf(
        await attempt(server.admin, 'assessDeathClaim', {
          contractId: contract.id,
          date: '2026-03-17',
          claim,
        }),
      ),
    ).toEqual(['INVALID_INPUT']);
  });

  test('non-disclosure ends a contract at its surrender value, within its three limits', async () => {
    const end = (contract: Json, foundOn: string) =>
      post(server.admin, contract, TODAY, {
        endForNonDisclosure: { foundOn, explanation: '입원 사실 불고지' },
      });
    const [young, settled] = [
      await paidFor(MONTHLY, '2025-10-10', 6),
      await issue(server, SINGLE, '2024-04-01'),
    ];
    expect([codesOf(await end(young, '2026-02-28')), codesOf(await end(settled, TODAY))]).toEqual([
      ['DEADLINE'],
      ['DEADLINE'],
    ]);
    const { surrenderValue } = await valuation(server.admin, young);
    expect(await end(young, '2026-03-01')).toMatchObject({
      transaction: { receipt: { paidOut: surrenderValue } },
      contract: { status: 'SURRENDERED' },
    });

    const claim = {
      cause: 'DISEASE',
      declined: 'NON_DISCLOSURE',
      foundOn: TODAY,
      explanation: '암 진단 불고지',
    };
    const value = (await valuation(server.admin, settled, '2026-03-01')).surrenderValue;
    expect((await die(settled, '2026-03-01', claim)).transaction.receipt.paidOut).toBe(value);
    expect(codesOf(await die(await issue(server, SINGLE, '2023-03-31'), '2024-01-01', claim))).toEqual([
      'DEADLINE',
    ]);
  });

  test('only an admin declines, and must say why', async () => {
    const partner = await server.clientFor({ role: 'PARTNER', name: '서비스', scopes: ['APPLY', 'SERVICE'] });
    const contract = await issue(server, SINGLE, '2025-01-10', partner);
    await expect(
      die(contract, TODAY, { declined: 'EXCLUDED', explanation: '고의' }, partner),
    ).rejects.toThrow('FORBIDDEN');
    expect((await die(contract, TODAY, { declined: 'EXCLUDED' })).violations).toMatchObject([
      { field: 'explanation' },
    ]);
  });
});

test('a death is refused before the end of a stay that was paid for', async () => {
  const contract = await issue(server, WITH_RIDERS, '2026-03-01');
  await posted(server.admin, contract, '2026-03-01', { claimRider: { rider: 'hospital', days: 20 } });
  expect(codesOf(await die(contract, '2026-03-19'))).toEqual(['CONFLICT']);
  expect(codesOf(await die(contract, '2026-03-20'))).toEqual([]);
});
