import type { ReactNode } from 'react';
import type { QueryState } from '@/lib/graphql';
import { Callout, QueryView } from '@/ui';

const TITLES: Record<string, string> = {
  MARKET_DATA_MISSING: '시장 데이터가 없어 계산할 수 없습니다',
  BAD_USER_INPUT: '조회할 수 없는 날짜입니다',
};

interface FiguresViewProps<Data> {
  query: QueryState<Data>;
  children: (data: Data) => ReactNode;
}

/** A `QueryView` that explains, rather than offers to retry, what asking again cannot mend. */
export function FiguresView<Data>({ query, children }: FiguresViewProps<Data>): ReactNode {
  const title = query.error && TITLES[query.error.code];
  if (!title) return <QueryView query={query}>{children}</QueryView>;
  return (
    <Callout tone="warning" title={title}>
      {query.error?.message}
    </Callout>
  );
}
