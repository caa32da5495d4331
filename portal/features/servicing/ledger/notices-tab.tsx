import type { ReactNode } from 'react';
import { graphql, usePagedQuery } from '@/lib/graphql';
import { Badge, Clause, EmptyState, Muted, Pager, QueryView, Row } from '@/ui';
import { formatDate } from '@shared/format';
import styles from './ledger.module.css';

const ContractNotices = graphql(`
  query ContractNotices($id: ID!, $first: Int, $after: String) {
    contract(id: $id) {
      notices(first: $first, after: $after) {
        totalCount
        pageInfo {
          hasNextPage
          endCursor
        }
        nodes {
          id
          date
          title
          paragraphs
          clause
          reversed
        }
      }
    }
  }
`);

const PAGE_SIZE = 5;

export function NoticesTab({ contractId }: { contractId: string }): ReactNode {
  const query = usePagedQuery(
    ContractNotices,
    { id: contractId },
    ({ contract }) => contract?.notices,
    PAGE_SIZE,
  );
  return (
    <QueryView query={query}>
      {(notices) => (
        <>
          {notices.length === 0 && (
            <EmptyState title="통지가 없습니다">
              납입최고, 감액 신청에 대한 답변, 해마다 하는 이율 안내가 여기에 남습니다.
            </EmptyState>
          )}
          {notices.map(({ id, date, title, paragraphs, clause, reversed }) => (
            <article key={id} className={styles.notice}>
              <Row>
                <h3>{title}</h3>
                {reversed && <Badge>취소됨</Badge>}
                <Muted>{formatDate(date)}</Muted>
                <Clause clause={clause} />
              </Row>
              {paragraphs.map((paragraph) => (
                <p key={paragraph}>{paragraph}</p>
              ))}
            </article>
          ))}
          <Pager paging={query.paging} />
        </>
      )}
    </QueryView>
  );
}
