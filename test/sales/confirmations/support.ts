import type { ApiClient, Json } from '../../support';
import { saveQuote as save } from '../quotes/support';
import { SIGNATURE } from './images';

/** Of test servers, whose business date is 2026-04-01. */
export const MINOR_BIRTH_DATE = '2009-05-20';

const FORM = `{
  phrases signed documentUrl sha256 needsGuardians template { version }
  signing {
    method signedAt signedOn templateVersion agentName policyholderName guardianNames soleGuardianReason
    typedPhrases recordedBy { name }
  }
}`;

/** A saved quote together with its form. */
export async function saveQuote(client: ApiClient, terms: Json, name?: string, others?: object) {
  const saved = await save(client, terms, name, others);
  return { ...saved, confirmationForm: await formOf(client, saved) };
}

export function saveWholeLife(client: ApiClient, { name = '홍길동', ...terms }: Json = {}, others?: object) {
  const plan = {
    product: 'double-chance',
    plan: 'no-waiver-general',
    paymentYears: 7,
    sumInsured: '50000000',
  };
  return saveQuote(client, { ...plan, birthDate: '1991-03-10', sex: 'FEMALE', ...terms }, name, others);
}

export async function formOf(client: ApiClient, saved: Json) {
  const query = `query ($id: ID!) { savedQuote(id: $id) { confirmationForm ${FORM} } }`;
  return (await client.query(query, { id: saved.id })).savedQuote.confirmationForm;
}

export function signatureOf(name: string, image = SIGNATURE) {
  return { name, image };
}

async function mutate(client: ApiClient, field: string, inputType: string, input: object) {
  const query = `mutation ($input: ${inputType}!) {
    payload: ${field}(input: $input) { violations { code field message } form: confirmationForm ${FORM} }
  }`;
  return (await client.query(query, { input })).payload;
}

/** Signs correctly for an adult named 홍길동, but for `changes`. */
export function sign(client: ApiClient, saved: Json, changes: object = {}) {
  return mutate(client, 'signConfirmation', 'SignConfirmationInput', {
    savedQuoteId: saved.id,
    typedPhrases: saved.confirmationForm?.phrases ?? [],
    agent: signatureOf('김설계'),
    policyholder: signatureOf('홍길동'),
    ...changes,
  });
}

export function upload(client: ApiClient, saved: Json, content: Buffer, changes: object = {}) {
  return mutate(client, 'uploadSignedConfirmation', 'UploadSignedConfirmationInput', {
    savedQuoteId: saved.id,
    scan: { name: 'scan.pdf', content: content.toString('base64') },
    ...changes,
  });
}

export function refusals({ violations }: Json) {
  return violations.map(({ code, field }) => [code, field].join(' ').trim());
}

export async function download(client: ApiClient, path: string) {
  const response = await client.fetch(path);
  expect(response.status).toBe(200);
  return Buffer.from(await response.arrayBuffer());
}
