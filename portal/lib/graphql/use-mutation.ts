import { useRef } from 'react';
import { useSWRConfig } from 'swr';
import { type Operation, request } from './client';

/**
 * Returns a function that sends the mutation, then refreshes every query on screen. A repeated call joins
 * the one in flight. It throws ApiError, which `Form` and `ActionButton` show.
 */
export function useMutation<Data, Variables>(
  operation: Operation<Data, Variables>,
): (variables: Variables) => Promise<Data> {
  const { mutate } = useSWRConfig();
  const inFlight = useRef(new Map<string, Promise<Data>>());

  return (variables) => {
    const key = JSON.stringify(variables);
    const reply =
      inFlight.current.get(key) ??
      request(operation, variables).finally(() => {
        inFlight.current.delete(key);
        // A request that failed on the way back may still have changed something.
        void mutate(() => true);
      });
    inFlight.current.set(key, reply);
    return reply;
  };
}
