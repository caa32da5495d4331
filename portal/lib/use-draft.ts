import { type Dispatch, type SetStateAction, useEffect, useState } from 'react';
import { useSession } from './session';

function restore<T>(key: string): T | undefined {
  try {
    const stored = sessionStorage.getItem(key);
    return stored === null ? undefined : (JSON.parse(stored) as T);
  } catch {
    return undefined;
  }
}

/**
 * `useState` for JSON that outlives a reload or an expired session. It is kept per tab and per user, until
 * `discard` or sign-out. `name` must not change while the component is mounted.
 */
export function useDraft<T>(name: string, initial: T): [T, Dispatch<SetStateAction<T>>, discard: () => void] {
  const key = `draft:${useSession().user.id}:${name}`;
  const [draft, setDraft] = useState(() => restore<T>(key) ?? initial);
  useEffect(() => {
    try {
      sessionStorage.setItem(key, JSON.stringify(draft));
    } catch {
      // With storage full, the form still works; only a reload would lose it.
    }
  }, [key, draft]);
  return [draft, setDraft, () => sessionStorage.removeItem(key)];
}

export function discardAllDrafts(): void {
  sessionStorage.clear();
}
