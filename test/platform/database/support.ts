import startingBasis from '../../../server/platform/database/migrations/starting-basis.json';
import { activateBasis, importBasis } from '../../../server/pricing/basis/versions';
import { download } from '../../sales/confirmations/support';
import { issue, MONTHLY, payOnTime, posted, reverse, SINGLE, VALUES } from '../../servicing/ledger/support';
import type { ApiClient, Json, TestServer } from '../../support';

const WHOLE_LIFE = {
  product: 'double-chance',
  plan: 'no-waiver-general',
  birthDate: '1991-03-10',
  sex: 'FEMALE',
  paymentYears: 7,
  sumInsured: '50000000',
};

/** Three fictional contracts as of 2026-04-01: paid monthly, with a reversed entry, and with a signed form. */
export async function writeSampleBook(server: TestServer) {
  const monthly = await issue(server, MONTHLY, '2026-01-31');
  await payOnTime(server, monthly, 3);
  const single = await issue(server, SINGLE, '2025-01-10');
  await reverse(
    server.admin,
    await posted(server.admin, single, '2026-03-02', { withdraw: { amount: '500000' } }),
  );
  await posted(server.admin, single, '2026-03-03', { borrow: { amount: '1000000' } });
  const wholeLife = await issue(server, WHOLE_LIFE, '2026-04-01');
  await download(server.admin, wholeLife.documentUrl);
  return { monthly, single, wholeLife };
}

export async function readBook(client: ApiClient): Promise<Json[]> {
  const { contracts } = await client.query(`{ contracts { nodes {
    number status owner { name } parties { policyholder { name } } valuation { ${VALUES} } transactions { nodes { id date } }
  } } }`);
  return contracts.nodes;
}

export async function activateSecondBasis({ ctx }: TestServer, chargeRate: string) {
  const basis: Json = structuredClone(startingBasis);
  basis.accounts['money-plan/monthly'].charges[0].rate = chargeRate;
  await importBasis(ctx, Buffer.from(JSON.stringify(basis)), '시험');
  await activateBasis(ctx, 2);
}
