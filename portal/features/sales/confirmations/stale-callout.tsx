import type { ReactNode } from 'react';
import { graphql, useQuery } from '@/lib/graphql';
import { useSession } from '@/lib/session';
import { LinkButton, Callout } from '@/ui';
import type { FormQuote } from './operations';

const FRESHNESS = graphql(`
  query ConfirmationFreshness($id: ID!, $contractDate: LocalDate) {
    savedQuote(id: $id) {
      applicationChecks(contractDate: $contractDate) {
        kind
        violations {
          message
        }
      }
    }
  }
`);

/** A new quote needs a new form, so say before anyone signs that this one can no longer be applied for. */
export function StaleCallout({ saved }: { saved: FormQuote }): ReactNode {
  const { isAdmin, today } = useSession();
  const { contractDate } = saved.terms;
  const isBackdated = isAdmin && contractDate < today;
  const { data } = useQuery(FRESHNESS, { id: saved.id, contractDate: isBackdated ? contractDate : today });
  const [stale] =
    data?.savedQuote?.applicationChecks.find(({ kind }) => kind === 'FRESHNESS')?.violations ?? [];
  return (
    stale && (
      <Callout
        tone="warning"
        title="이 설계로는 서명해도 청약할 수 없습니다"
        action={
          <LinkButton size="small" href={`/quotes/${saved.id}`}>
            설계로 돌아가기
          </LinkButton>
        }
      >
        {stale.message}
      </Callout>
    )
  );
}
