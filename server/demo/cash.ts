import type { LocalDate } from '../../shared/dates';
import { dec, toWon } from '../../shared/money';
import { closeMonth } from '../office/month-end/close';
import { newId } from '../platform';
import { receiveIntoSuspense } from '../servicing/cash/suspense';
import { Contract } from '../servicing/contracts/entities';
import { approvePayout, preparePayout } from '../servicing/payouts/desk';
import { waitingPayouts } from '../servicing/payouts/store';
import { createTransferList, transfersOn } from '../servicing/payouts/transfer-lists';
import { recordTransfers } from '../servicing/payouts/transfer-results';
import type { Cast } from './cast';

const ACCOUNT = { share: 1, bank: '가상은행', account: '000-0000-000000' };

/** Pays what a contract is owed on the day `on`, as the desk would. */
export async function payWaiting(cast: Cast, contract: Contract, on: LocalDate): Promise<void> {
  const clerk = cast.as('clerk', on);
  for (const { id: payoutId, revision } of await waitingPayouts(clerk, contract.id)) {
    const prepared = await preparePayout(clerk, {
      payoutId,
      revision,
      payees: [{ ...ACCOUNT, name: contract.parties.policyholder.name }],
    });
    await approvePayout(cast.as('reviewer', on), { payoutId, revision: prepared.revision });
    const { id: listId } = await createTransferList(clerk, {
      payoutIds: [payoutId],
      idempotencyKey: newId(),
    });
    const results = ((await transfersOn(clerk, listId)) ?? []).map(({ id }) => ({ transferId: id }));
    await recordTransfers(clerk, { listId, results });
  }
}

/** A deposit that is short and names no contract, and a book that is closed up to the month before last. */
export async function seedCash(cast: Cast): Promise<void> {
  const clerk = cast.as('clerk');
  const { parties, premiumPayable } = await clerk.db.findOneOrFail(Contract, {
    where: { status: 'IN_FORCE', product: 'money-plan' },
    order: { id: 'DESC' },
  });
  const amount = toWon(dec(premiumPayable).minus(500));
  const payer = parties.policyholder.name;
  await receiveIntoSuspense(clerk, undefined, {
    date: cast.ago(0, 1),
    amount,
    payer,
    note: '증권번호가 없습니다.',
  });
  await closeMonth(clerk, cast.ago(2).slice(0, 7));
}
