import { randomUUID } from 'node:crypto';
import { saveQuote, sign, signatureOf } from '../../sales/confirmations/support';
import { VIOLATIONS } from '../../sales/quotes/support';
import type { ApiClient, Json, TestServer } from '../../support';

/** Open to every channel and needs no form. 보험나이 35 from 2025-09-10 to 2026-09-09. */
export const SAVINGS = {
  product: 'money-plan',
  plan: 'monthly',
  birthDate: '1991-03-10',
  sex: 'FEMALE',
  termYears: 10,
  paymentYears: 5,
  basePremium: '500000',
};

export const CONTRACT = `
  id number applicationNumber status revision channel contractDate endDate issuedOn documentUrl statusReason
  premiumPayable sumInsured customerId terms { contractDate } owner { id name } submittedBy { name }
  parties {
    policyholder { name } insured { name } beneficiary { name relationship }
    insuredConsented guardianNames soleGuardianReason
  }
  checks { kind finding } history { kind label status note actor { name } }`;

async function mutate(client: ApiClient, field: string, inputType: string, input: object) {
  const query = `mutation ($input: ${inputType}!) { ${field}(input: $input) { ${VIOLATIONS} contract { ${CONTRACT} } } }`;
  return (await client.query(query, { input }))[field];
}

export function submit(client: ApiClient, saved: { id: string }, more: object = {}) {
  const input = { savedQuoteId: saved.id, idempotencyKey: randomUUID(), ...more };
  return mutate(client, 'submitApplication', 'SubmitApplicationInput', input);
}

export function review(client: ApiClient, contract: { id: string }, decision: string, more: object = {}) {
  return mutate(client, 'reviewApplication', 'ReviewApplicationInput', {
    contractId: contract.id,
    decision,
    ...more,
  });
}

export function withdraw(client: ApiClient, contract: { id: string }, reason?: string) {
  return mutate(client, 'retractApplication', 'WithdrawApplicationInput', {
    contractId: contract.id,
    reason,
  });
}

export async function contractOf(client: ApiClient, { id }: { id: string }) {
  return (await client.query(`query ($id: ID!) { contract(id: $id) { ${CONTRACT} } }`, { id })).contract;
}

/** The contract of a payload that must not have been refused. */
export async function accepted(payload: Promise<Json>) {
  const { violations, contract } = await payload;
  expect(violations).toEqual([]);
  return contract;
}

export async function refusedFor(payload: Promise<Json>): Promise<string[]> {
  const { violations, contract } = await payload;
  expect(contract).toBeNull();
  return violations.map(({ code }: Json) => code);
}

export async function apply(client: ApiClient, terms: Json = SAVINGS, name?: string) {
  return accepted(submit(client, await saveQuote(client, terms, name)));
}

/** An approved contract of `owner`'s. An admin enters it, so any product and any past `contractDate` will do. */
export async function issueContract(
  server: TestServer,
  terms: Json = SAVINGS,
  { owner = server.agent, name = '홍길동' } = {},
) {
  const saved = await saveQuote(owner, terms, name);
  if (saved.confirmationForm) {
    const { violations } = await sign(owner, saved, { policyholder: signatureOf(name) });
    expect(violations).toEqual([]);
  }
  return accepted(review(server.admin, await accepted(submit(server.otherAdmin, saved)), 'APPROVE'));
}
