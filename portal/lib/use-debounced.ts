import { useEffect, useState } from 'react';

/** Follows `value` once it has stopped changing. */
export function useDebounced<T extends string | null>(value: T, delayMs = 200): T {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), delayMs);
    return () => clearTimeout(timer);
  }, [value, delayMs]);
  return settled;
}
