import { useId, useState } from 'react';
import useSWR, { type SWRConfiguration, type SWRResponse } from 'swr';
import { useDebounced } from '../use-debounced';
import { type ApiError, type Operation, request } from './client';

export interface QueryState<Data> {
  data: Data | undefined;
  error: ApiError | undefined;
  reload: () => void;
}

export interface LiveQueryState<Data> extends QueryState<Data> {
  /** True while `data` answers earlier input. Dim it, and let nothing be saved from it. */
  isStale: boolean;
}

export interface Paging {
  page: number;
  pageSize: number;
  totalCount: number | undefined;
  previous: (() => void) | undefined;
  next: (() => void) | undefined;
}

export interface PagedQueryState<Node> extends LiveQueryState<Node[]> {
  paging: Paging;
}

interface Connection<Node> {
  nodes: Node[];
  totalCount?: number;
  pageInfo: { hasNextPage: boolean; endCursor?: string | null };
}

function useAnswer<Data, Variables>(
  operation: Operation<Data, Variables>,
  variablesJson: string | null,
  options: SWRConfiguration<Data, ApiError>,
  cacheScope = '',
): SWRResponse<Data, ApiError> {
  return useSWR<Data, ApiError, [string, string, string] | null>(
    variablesJson === null ? null : [operation.toString(), variablesJson, cacheScope],
    ([, json]) => request(operation, JSON.parse(json) as Variables),
    { revalidateOnFocus: false, shouldRetryOnError: false, ...options },
  );
}

function serialize(variables: unknown): string | null {
  return variables === null ? null : JSON.stringify(variables);
}

/** Fetches once, and again after any mutation. Null variables ask nothing. */
export function useQuery<Data, Variables>(
  operation: Operation<Data, Variables>,
  variables: NoInfer<Variables> | null,
  options: Pick<SWRConfiguration, 'refreshInterval' | 'revalidateOnFocus'> = {},
): QueryState<Data> {
  const { data, error, mutate } = useAnswer(operation, serialize(variables), options);
  return { data, error, reload: () => void mutate() };
}

/** As `useQuery`, but never starts from an earlier visit's answer. For data that seeds a form. */
export function useFreshQuery<Data, Variables>(
  operation: Operation<Data, Variables>,
  variables: NoInfer<Variables> | null,
): QueryState<Data> {
  const { data, error, mutate } = useAnswer(operation, serialize(variables), {}, useId());
  return { data, error, reload: () => void mutate() };
}

/** For answers that follow typing: waits for a pause, and keeps the last answer, marked stale, until the next. */
export function useLiveQuery<Data, Variables>(
  operation: Operation<Data, Variables>,
  variables: NoInfer<Variables> | null,
): LiveQueryState<Data> {
  const wanted = serialize(variables);
  const asked = useDebounced(wanted);
  const { data, error, isValidating, mutate } = useAnswer(operation, asked, { keepPreviousData: true });
  const isCurrent = wanted === asked && !isValidating;
  return {
    data: asked === null || error ? undefined : data,
    error: isCurrent ? error : undefined,
    isStale: !isCurrent,
    reload: () => void mutate(),
  };
}

/** One page of a connection. The operation takes `$first` and `$after`; other variables changing return to page 1. */
export function usePagedQuery<Data, Variables, Node>(
  operation: Operation<Data, Variables>,
  variables: NoInfer<Omit<Variables, 'first' | 'after'>>,
  connectionOf: (data: Data) => Connection<Node> | null | undefined,
  pageSize = 20,
): PagedQueryState<Node> {
  const filter = JSON.stringify(variables);
  const [trail, setTrail] = useState({ filter, cursors: [] as string[] });
  if (trail.filter !== filter) setTrail({ filter, cursors: [] });
  const cursors = trail.filter === filter ? trail.cursors : [];

  const page = serialize({ ...variables, first: pageSize, after: cursors.at(-1) });
  const { data, error, isLoading, mutate } = useAnswer(operation, page, { keepPreviousData: true });
  const connection = data && !error ? connectionOf(data) : undefined;
  const nextCursor = !isLoading && connection?.pageInfo.hasNextPage && connection.pageInfo.endCursor;

  return {
    data: data && !error ? (connection?.nodes ?? []) : undefined,
    error,
    isStale: isLoading,
    reload: () => void mutate(),
    paging: {
      page: cursors.length + 1,
      pageSize,
      totalCount: connection?.totalCount,
      previous: cursors.length > 0 ? () => setTrail({ filter, cursors: cursors.slice(0, -1) }) : undefined,
      next: nextCursor ? () => setTrail({ filter, cursors: [...cursors, nextCursor] }) : undefined,
    },
  };
}
