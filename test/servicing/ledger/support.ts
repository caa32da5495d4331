import { randomUUID } from 'node:crypto';
import { importRates } from '../../../server/office/rate-desk/import';
import { requireContract } from '../../../server/servicing/contracts/service';
import { LedgerEntry } from '../../../server/servicing/ledger/entities';
import { verifyBalance } from '../../../server/servicing/ledger/verify';
import { addMonths } from '../../../shared/dates';
import { VIOLATIONS } from '../../sales/quotes/support';
import type { ApiClient, Json, TestServer } from '../../support';
import { issueContract, SAVINGS } from '../contracts/support';

const INSURED = { birthDate: '1991-03-10', sex: 'FEMALE' };

export const MONTHLY = {
  ...INSURED,
  product: 'bonus-savings',
  plan: 'monthly',
  termYears: 10,
  paymentYears: 5,
  basePremium: '300000',
};
export const SINGLE = {
  ...INSURED,
  product: 'bonus-savings',
  plan: 'single',
  termYears: 10,
  basePremium: '10000000',
};
export const INDEXED = {
  ...INSURED,
  product: 'powerdex-plus',
  plan: 'single',
  termYears: 10,
  basePremium: '20000000',
};
export const WITH_RIDERS = {
  ...SAVINGS,
  riders: ['accidental-injury', 'hospital', 'cancer'].map((code) => ({ code, sumInsured: '10000000' })),
};

export const VALUES = 'premiumsPaid accountValue surrenderValue loanBalance deathBenefit';
const PAYLOAD = `${VIOLATIONS} blockedBy { id } transaction { id date sequence receipt { received paidOut } }
  contract { status valuation { ${VALUES} } }`;

type Identified = { id: string };

export function issue(server: TestServer, terms: object, contractDate: string, owner?: ApiClient) {
  return issueContract(server, { ...terms, contractDate }, { owner });
}

export async function post(
  client: ApiClient,
  contract: Identified,
  date: string,
  action: object,
  idempotencyKey: string = randomUUID(),
) {
  const { postTransaction } = await client.query(
    `mutation ($input: PostTransactionInput!) { postTransaction(input: $input) { ${PAYLOAD} } }`,
    { input: { contractId: contract.id, transaction: { date, action }, idempotencyKey } },
  );
  return postTransaction;
}

/** The transaction of a posting that must be accepted. */
export async function posted(...args: Parameters<typeof post>) {
  const { violations, transaction } = await post(...args);
  expect(violations).toEqual([]);
  return transaction;
}

export async function reverse(
  client: ApiClient,
  transaction: Identified,
  reason = '착오 입력',
  idempotencyKey: string = randomUUID(),
) {
  const { reverseTransaction } = await client.query(
    `mutation ($input: ReverseTransactionInput!) { reverseTransaction(input: $input) { ${PAYLOAD} } }`,
    { input: { transactionId: transaction.id, reason, idempotencyKey } },
  );
  return reverseTransaction;
}

/** Premiums 2 to `count`, each on its day. */
export async function payOnTime(server: TestServer, contract: Json, count: number) {
  for (let month = 1; month < count; month += 1)
    await posted(server.admin, contract, addMonths(contract.contractDate, month), {
      payPremium: { months: 1 },
    });
}

export async function read(client: ApiClient, { id }: Identified, selection: string) {
  return (await client.query(`query ($id: ID!) { contract(id: $id) { ${selection} } }`, { id })).contract;
}

export async function valuation(client: ApiClient, contract: Identified, asOf?: string, fields = VALUES) {
  return (await read(client, contract, `valuation${asOf ? `(asOf: "${asOf}")` : ''} { ${fields} }`))
    .valuation;
}

/** Oldest first. */
export async function ledgerOf(
  client: ApiClient,
  contract: Identified,
  fields = 'date source action { kind }',
) {
  return (
    await read(client, contract, `transactions(first: 200) { nodes { ${fields} } }`)
  ).transactions.nodes.reverse();
}

export function codesOf({ violations }: Json): string[] {
  return violations.map(({ code }: Json) => code);
}

export async function verify(server: TestServer, { id }: Identified) {
  return verifyBalance(server.ctx, await requireContract(server.ctx, id));
}

/** Rewrites a stored premium as 0.1.0 posted a late one: with 연체이자, though the contract was in force. */
export async function collectLateInterest(server: TestServer, { id }: Identified, interest: number) {
  await server.ctx.transaction(async ({ db }) => {
    const { receipt } = await db.findOneByOrFail(LedgerEntry, { id });
    const items = [
      ...(receipt?.items ?? []),
      { label: '연체이자', amount: String(interest), isInterest: true },
    ];
    const received = String(Number(receipt?.received) + interest);
    await db.update(LedgerEntry, { id }, { receipt: { received, paidOut: '0', items } });
  });
}

/** Made-up terms, given in time for the evaluation years that start on one day. */
export async function announceIndex(server: TestServer, start: string, participations = ['0.8', '1.1']) {
  const period = { startsFrom: start, startsTo: start, announcedOn: addMonths(start, -2) };
  const { announceIndexTerms } = await server.admin.query(
    'mutation ($input: AnnounceIndexTermsInput!) { announceIndexTerms(input: $input) { violations { message } } }',
    { input: { ...period, cap: '0.05', floor: '-0.03', participations } },
  );
  expect(announceIndexTerms.violations).toEqual([]);
}

/** Publishes made-up rates for bonus-savings, by month. */
export async function publishRates(server: TestServer, rates: Record<string, string>) {
  const rows = Object.entries(rates).map(([month, rate]) => `bonus-savings,${month},${rate},${rate}`);
  const file = Buffer.from(['상품,적용월,공시이율,공시기준이율', ...rows].join('\n'));
  const report = await importRates(server.ctx, file, { preview: false, correctionReason: '시험용 이율' });
  expect(report.violations).toEqual([]);
}
