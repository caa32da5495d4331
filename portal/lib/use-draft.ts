import { type Dispatch, type SetStateAction, useCallback, useEffect, useState } from 'react';
import { useSession } from './session';

function restore<T>(key: string): T | undefined {
  try {
    const stored = sessionStorage.getItem(key);
    return stored === null ? undefined : (JSON.parse(stored) as T);
  } catch {
    return undefined;
  }
}

function store(key: string, draft: unknown): void {
  try {
    sessionStorage.setItem(key, JSON.stringify(draft));
  } catch {
    // With storage full, the form still works; only a reload would lose it.
  }
}

function useKey(name: string): string {
  return `draft:${useSession().user.id}:${name}`;
}

/**
 * `useState` for JSON that outlives a reload or an expired session. It is kept per tab and per user, until
 * `discard` or sign-out. `name` must not change while the component is mounted.
 */
export function useDraft<T>(name: string, initial: T): [T, Dispatch<SetStateAction<T>>, discard: () => void] {
  const key = useKey(name);
  const [draft, setDraft] = useState(() => restore<T>(key) ?? initial);
  useEffect(() => store(key, draft), [key, draft]);
  const discard = useCallback(() => sessionStorage.removeItem(key), [key]);
  return [draft, setDraft, discard];
}

/** Fills another screen's draft before going there, which keeps personal data out of the address. */
export function useDraftWriter<T>(name: string): (draft: T) => void {
  const key = useKey(name);
  return (draft) => store(key, draft);
}

export function discardAllDrafts(): void {
  sessionStorage.clear();
}
