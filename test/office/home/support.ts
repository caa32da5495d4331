import { TERMS } from '../../engine/support';
import { saveWholeLife, sign } from '../../sales/confirmations/support';
import { saveQuote } from '../../sales/quotes/support';
import { apply, review } from '../../servicing/contracts/support';
import { INDEXED, issue, MONTHLY, SINGLE } from '../../servicing/ledger/support';
import type { TestServer } from '../../support';

/** On 2026-04-01 this man is 40, and he turns 41 for insurance on the 15th. */
export const TURNING = { ...TERMS.wholeLife, birthDate: '1985-10-15', contractDate: '2026-04-01' };

/** One item for each list of the agent's agenda on 2026-04-01, beside near misses that belong on none. */
export async function fillAgenda(server: TestServer) {
  const unsigned = await saveQuote(server.agent, TURNING, '상령임박');
  await sign(server.agent, await saveWholeLife(server.agent));
  const returned = await apply(server.agent);
  await review(server.admin, returned, 'RETURN', { reason: '수익자를 확인해 주세요' });
  await apply(server.agent);
  await issue(server, MONTHLY, '2026-03-01');
  await issue(server, SINGLE, '2016-05-02');
  return {
    unsigned,
    returned,
    unpaid: await issue(server, MONTHLY, '2026-02-28'),
    maturing: await issue(server, SINGLE, '2016-05-01'),
    choosing: await issue(server, INDEXED, '2026-03-25'),
  };
}
