import { graphql, useQuery } from '@/lib/graphql';
import type { CashCountsQuery } from '@shared/generated/graphql';

const CashCounts = graphql(`
  query CashCounts {
    payee: payouts(first: 0, filter: { stages: [NEEDS_PAYEE] }) {
      totalCount
    }
    approval: payouts(first: 0, filter: { stages: [NEEDS_APPROVAL] }) {
      totalCount
    }
    transfers: payouts(first: 0, filter: { stages: [READY, SENT] }) {
      totalCount
    }
    recoveries(first: 0) {
      totalCount
    }
    held: heldDeposits(first: 0) {
      totalCount
    }
  }
`);

export type CashList = Exclude<keyof CashCountsQuery, '__typename'>;

/** The length of each work list. For admins. */
export function useCashCounts(): Record<CashList, number> | undefined {
  const { data } = useQuery(CashCounts, {});
  return (
    data && {
      payee: data.payee.totalCount,
      approval: data.approval.totalCount,
      transfers: data.transfers.totalCount,
      recoveries: data.recoveries.totalCount,
      held: data.held.totalCount,
    }
  );
}
