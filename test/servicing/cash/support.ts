import { randomUUID } from 'node:crypto';
import { verifyDatabase } from '../../../server/office/backup/verify';
import type { ApiClient, Json, TestServer } from '../../support';
import { SIGNATURE } from '../../sales/confirmations/images';
import { read } from '../ledger/support';

export const PAYOUT = `id kind status stage revision gross setOff interest taxedGain incomeTax localTax net dueOn paidOn taxReason isAdjustment
  payees { name share bank account amount isPaid }`;
export const PAYEE = { name: '홍길동', share: 1, bank: '가상은행', account: '001-234-567890' };
export const SCAN = { name: '진단서.png', content: SIGNATURE.split(',')[1] };

const INPUTS: Record<string, string> = {
  approvePayout: 'PayoutRevisionInput',
  applySuspense: 'PostTransactionInput',
};
const KEYED = /Deposit$|^(createTransferList|settleRecovery|applySuspense|assessDeathClaim)$/;

/** The payload of a mutation of the cash book, under a new key unless the input has one. */
export async function attempt(client: ApiClient, name: string, input: object, fields = '') {
  const type = INPUTS[name] ?? `${name[0].toUpperCase()}${name.slice(1)}Input`;
  const query = `mutation ($input: ${type}!) { ${name}(input: $input) { violations { code message field } ${fields} } }`;
  return (
    await client.query(query, {
      input: { ...(KEYED.test(name) && { idempotencyKey: randomUUID() }), ...input },
    })
  )[name];
}

export async function done(...args: Parameters<typeof attempt>) {
  const payload = await attempt(...args);
  expect(payload.violations).toEqual([]);
  return payload;
}

/** Oldest first, without the cancelled ones. */
export async function payoutsOf({ admin }: Pick<TestServer, 'admin'>, contract: Json): Promise<Json[]> {
  const { payouts } = await read(admin, contract, `payouts(first: 100) { nodes { ${PAYOUT} } }`);
  return payouts.nodes.reverse().filter(({ stage }) => stage !== 'CANCELLED');
}

export function balances(server: TestServer, contract: Json) {
  return read(server.agent, contract, 'suspenseBalance recoveryBalance');
}

export async function heldDeposits(server: TestServer, contract?: Json): Promise<Json[]> {
  const query =
    'query ($id: ID) { heldDeposits(first: 50, contractId: $id) { nodes { id balance payer heldFor contract { id } suggestions { reason contract { id } } } } }';
  return (await server.admin.query(query, { id: contract?.id })).heldDeposits.nodes;
}

/** Prepared and, where that is needed, approved. */
export async function ready(server: TestServer, { id: payoutId, revision }: Json, more: object = {}) {
  const fields = `payout { ${PAYOUT} }`;
  const { payout } = await done(
    server.admin,
    'preparePayout',
    { payoutId, revision, payees: [PAYEE], ...more },
    fields,
  );
  if (payout.stage === 'READY') return payout;
  return (await done(server.otherAdmin, 'approvePayout', { payoutId, revision: payout.revision }, fields))
    .payout;
}

export const LIST = 'list { id csvUrl transfers { id name amount status } }';

export async function send(server: TestServer, ...payouts: Json[]) {
  return (await done(server.admin, 'createTransferList', { payoutIds: payouts.map(({ id }) => id) }, LIST))
    .list;
}

export async function pay(server: TestServer, payout: Json, more: object = {}) {
  const list = await send(server, await ready(server, payout, more));
  await done(server.admin, 'recordTransfers', {
    listId: list.id,
    results: list.transfers.map(({ id }) => ({ transferId: id })),
  });
  return list;
}

export async function importRows(
  server: TestServer,
  lines: string[],
  more: object = {},
  header = '증권번호,입금일,금액',
) {
  const file = {
    name: '가상 입금.csv',
    content: Buffer.from([header, ...lines].join('\n')).toString('base64'),
  };
  const fields = 'matched unmatched alreadyPosted lines { row status question }';
  return attempt(server.admin, 'importReceipts', { file, holdUnmatched: true, ...more }, fields);
}

/** By account. */
export async function report(server: TestServer, from: string, to: string): Promise<Json> {
  const { cashReport } = await server.admin.query(
    `query ($from: LocalDate!, $to: LocalDate!) { cashReport(from: $from, to: $to) {
      unvalued accounts { account opening increase decrease closing movements { kind productCode increase decrease } } } }`,
    { from, to },
  );
  expect(cashReport.unvalued).toEqual([]);
  return Object.fromEntries(cashReport.accounts.map((account) => [account.account, account]));
}

export async function closeMonth(server: TestServer, month: string) {
  const query = 'mutation ($month: String!) { closeMonth(month: $month) { violations { code } } }';
  return (await server.admin.query(query, { month })).closeMonth.violations.map(({ code }) => code);
}

export async function expectSound(server: TestServer) {
  const { differences } = await verifyDatabase(server.ctx);
  // Tests move the business date both ways.
  expect(differences.filter((difference) => !difference.includes('after today'))).toEqual([]);
}
