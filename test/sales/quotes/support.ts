import type { ApiClient } from '../../support';

export const VIOLATIONS = 'violations { code message clause field }';

export const SAVE_QUOTE = `mutation ($input: SaveQuoteInput!) {
  saveQuote(input: $input) {
    ${VIOLATIONS}
    savedQuote {
      id number documentUrl insuresAnother owner { name }
      policyholder { name birthDate } insured { name birthDate } customer { id name sex phone }
    }
  }
}`;

/** The payload of saving `terms` for a policyholder who is the insured. */
export async function trySaveQuote(
  client: ApiClient,
  terms: { birthDate: string },
  name = '홍길동',
  more = {},
) {
  const input = { terms, policyholder: { name, birthDate: terms.birthDate }, ...more };
  return (await client.query(SAVE_QUOTE, { input })).saveQuote;
}

export async function saveQuote(...args: Parameters<typeof trySaveQuote>) {
  const { violations, savedQuote } = await trySaveQuote(...args);
  expect(violations).toEqual([]);
  return savedQuote;
}

export async function setLimits(admin: ApiClient, terms: { product: string; plan: string }, limits?: object) {
  const { setUnderwritingLimits } = await admin.query(
    `mutation ($input: SetUnderwritingLimitsInput!) {
      setUnderwritingLimits(input: $input) {
        ${VIOLATIONS} plan { underwritingLimits { minAge maxAge minAmount maxAmount } }
      }
    }`,
    { input: { product: terms.product, plan: terms.plan, limits } },
  );
  return setUnderwritingLimits;
}
