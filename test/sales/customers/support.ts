import type { ApiClient } from '../../support';
import { VIOLATIONS } from '../quotes/support';

export const CUSTOMER = 'id name birthDate sex phone memo insuranceAge nextAgeChangeDate';

export async function createCustomer(client: ApiClient, input: object) {
  const query = `mutation ($input: CustomerInput!) { createCustomer(input: $input) { ${VIOLATIONS} customer { ${CUSTOMER} } } }`;
  return (await client.query(query, { input: { birthDate: '1986-03-10', ...input } })).createCustomer;
}

export async function customerOf(client: ApiClient, id: string) {
  return (await client.query(`query ($id: ID!) { customer(id: $id) { ${CUSTOMER} } }`, { id })).customer;
}
