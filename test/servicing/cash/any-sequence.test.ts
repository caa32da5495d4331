import fc from 'fast-check';
import { runCycle } from '../../../server/servicing/cycle/run';
import { addDays } from '../../../shared/dates';
import { type Json, TestServer } from '../../support';
import { issue, ledgerOf, MONTHLY, post, publishRates, reverse, SINGLE, valuation } from '../ledger/support';
import {
  attempt,
  balances,
  closeMonth,
  done,
  expectSound,
  importRows,
  PAYEE,
  PAYOUT,
  ready,
  report,
  SCAN,
} from './support';

const START = '2026-04-01';
const WHOLE_LIFE = {
  product: 'double-chance',
  plan: 'waiver-general',
  birthDate: '1981-03-10',
  sex: 'MALE',
  paymentYears: 7,
  sumInsured: '50000000',
};

const MOVES = [
  'wait',
  'wait',
  'post',
  'post',
  'post',
  'post',
  'reverse',
  'import',
  'import',
  'suspense',
  'prepare',
  'prepare',
  'send',
  'send',
  'results',
  'results',
  'recover',
  'rate',
  'close',
] as const;
const moves = fc.array(
  fc.tuple(fc.constantFrom(...MOVES), fc.noBias(fc.nat(9999)), fc.noBias(fc.nat(9999))),
  { minLength: 70, maxLength: 70 },
);

/** Plays the desk, and counts by itself what the bank has seen. */
class Desk {
  today = START;
  bank = 0;
  contracts: Json[] = [];
  closed = new Map<string, Json>();
  imports = 0;

  constructor(readonly server: TestServer) {}

  async nodes(list: string, fields: string, args = '') {
    return (await this.server.admin.query(`{ ${list}(first: 50 ${args}) { nodes { ${fields} } } }`))[list]
      .nodes as Json[];
  }

  contract(pick: number) {
    return this.contracts[pick % this.contracts.length];
  }

  async wait(days: number) {
    this.server.setToday((this.today = addDays(this.today, 1 + (days % 25))));
    expect((await runCycle(this.server.ctx)).failures).toBe(0);
  }

  async post(pick: number, choice: number) {
    const amount = String(100_000 * (1 + (pick % 20)));
    const usual = [
      { payPremium: { months: 1 + (pick % 2) } },
      { topUp: { amount } },
      { withdraw: { amount } },
      { borrow: { amount } },
      { repay: { amount } },
    ];
    const actions = [
      ...usual,
      ...usual,
      { reinstate: true },
      { waivePremiums: true },
      { surrender: true },
      { claimDeath: { cause: 'DISEASE' } },
    ];
    const contract = this.contract(pick);
    const held = async () => Number((await balances(this.server, contract)).suspenseBalance);
    const before = await held();
    const { transaction } = await post(
      this.server.admin,
      contract,
      addDays(this.today, pick % 7 < 4 ? 0 : -(choice % 50)),
      actions[choice % actions.length],
    );
    if (transaction) this.bank += Number(transaction.receipt.received) - (before - (await held()));
  }

  async reverse(pick: number, choice: number) {
    const entries = (await ledgerOf(this.server.admin, this.contract(pick), 'id')).slice(1).slice(-4);
    if (entries.length > 0) await reverse(this.server.admin, entries[choice % entries.length]);
  }

  async import(pick: number, choice: number) {
    const { number, premiumPayable } = this.contract(pick);
    const amount = Math.min(Number(premiumPayable), 900_000) + [0, 0, -121, 5000][choice % 4];
    const row = `${choice % 7 === 0 ? 'C2026-999999' : number},${this.today},${amount},R${(this.imports += 1)}`;
    const send = () =>
      importRows(this.server, [row], { answers: [{ row: 2, isNew: true }] }, '증권번호,입금일,금액,거래번호');
    expect([(await send()).alreadyPosted, (await send()).alreadyPosted]).toEqual([0, 1]);
    this.bank += amount;
  }

  async suspense(pick: number, choice: number) {
    const held = await this.nodes('heldDeposits', 'id balance');
    if (held.length === 0) return;
    const { id: depositId, balance } = held[pick % held.length];
    const amount = Math.ceil(balance / (1 + (pick % 2)));
    if (choice % 3 === 0)
      await done(this.server.admin, 'assignDeposit', {
        depositId,
        parts: [{ contractId: this.contract(choice >> 2).id, amount }],
      });
    else if (choice % 3 === 1) await done(this.server.admin, 'refundDeposit', { depositId, amount });
    else
      this.bank -=
        (await done(this.server.admin, 'voidDeposit', { depositId, amount, reason: '취소' })) && amount;
  }

  async prepare(pick: number) {
    for (const payout of await this.nodes(
      'payouts',
      `${PAYOUT} contract { id }`,
      'filter: { stages: [NEEDS_PAYEE, NEEDS_APPROVAL] }',
    )) {
      if (payout.kind === 'DEATH')
        await done(this.server.admin, 'attachClaimPaper', {
          contractId: payout.contract.id,
          title: '진단서',
          file: SCAN,
        });
      const shares =
        payout.payees.length > 0 ? payout.payees.map(({ share }) => share) : [3, 2].slice(pick % 2);
      await ready(this.server, payout, { payees: shares.map((share) => ({ ...PAYEE, share })) });
    }
  }

  async send() {
    const payouts = await this.nodes('payouts', 'id', 'filter: { stages: [READY] }');
    await attempt(this.server.admin, 'createTransferList', { payoutIds: payouts.map(({ id }) => id) });
  }

  async results(pick: number) {
    for (const { id: listId, transfers } of await this.nodes(
      'transferLists',
      'id transfers { id amount status }',
      'isOpen: true',
    )) {
      const results = transfers.map(({ id }, at) => ({
        transferId: id,
        failure: (pick >> (2 * at)) % 4 === 1 ? '계좌 오류' : undefined,
      }));
      await done(this.server.admin, 'recordTransfers', { listId, results });
      for (const [at, { amount }] of transfers.entries()) if (!results[at].failure) this.bank -= amount;
    }
  }

  async recover(pick: number) {
    const [recovery] = await this.nodes('recoveries', 'id balance');
    if (!recovery) return;
    const [way, amount] = [pick % 2 ? 'RECEIVED' : 'WRITTEN_OFF', Math.ceil(recovery.balance / 2)];
    await done(this.server.admin, 'settleRecovery', { recoveryId: recovery.id, way, amount, reason: '소액' });
    if (way === 'RECEIVED') this.bank += amount;
  }

  async rate(pick: number) {
    await publishRates(this.server, { '2025-06': `2.${10 + (pick % 80)}%` });
    await runCycle(this.server.ctx);
  }

  async close() {
    const through = addDays(`${this.today.slice(0, 7)}-01`, -1);
    if ((await closeMonth(this.server, through.slice(0, 7))).length === 0)
      this.closed.set(through, await report(this.server, '2019-01-01', through));
  }
}

async function expectBalanced(desk: Desk) {
  const { server, today } = desk;
  await expectSound(server);
  const accounts = await report(server, START, today);
  const closing = (...names: string[]) =>
    names.reduce((total, name) => total + Number(accounts[name].closing), 0);
  const values = await Promise.all(desk.contracts.map((contract) => valuation(server.admin, contract)));
  const total = (field: string) => values.reduce((sum, each) => sum + Number(each[field]), 0);
  expect([closing('BANK'), closing('RESERVE'), closing('LOANS')]).toEqual([
    desk.bank,
    total('accountValue'),
    total('loanBalance'),
  ]);
  expect(closing('BANK', 'LOANS', 'RECEIVABLE')).toBe(
    closing('SUSPENSE', 'PAYABLE', 'TAX', 'RESERVE', 'RESULT'),
  );
  expect(closing('TAX')).toBeGreaterThanOrEqual(0);
  for (const [through, then] of desk.closed)
    expect(await report(server, '2019-01-01', through)).toEqual(then);
  for (const { gross, net } of await desk.nodes('payouts', 'gross net'))
    expect(Math.min(gross, net)).toBeGreaterThanOrEqual(0);
}

const { CASH_SEED = '20261221', CASH_RUNS = '4' } = process.env;

test.each(
  fc.sample(moves, { seed: Number(CASH_SEED), numRuns: Number(CASH_RUNS) }).map((sequence) => ({ sequence })),
)(
  'the book balances after sequence %#',
  async ({ sequence }) => {
    const server = await new TestServer().start({ today: START });
    try {
      const desk = new Desk(server);
      for (const [terms, date] of [
        [MONTHLY, '2026-03-10'],
        [SINGLE, '2019-01-31'],
        [WHOLE_LIFE, '2026-03-31'],
      ] as const) {
        desk.contracts.push(await issue(server, terms, date));
        desk.bank += Number(desk.contracts.at(-1).premiumPayable);
      }
      for (const [at, [move, pick, choice]] of sequence.entries()) {
        await desk[move](pick, choice);
        if (at % 14 === 13) await expectBalanced(desk);
      }
    } finally {
      await server.stop();
    }
  },
  120_000,
);
