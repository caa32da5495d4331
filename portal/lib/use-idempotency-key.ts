import { useState } from 'react';

// crypto.randomUUID is missing on plain HTTP, which an office network may well use.
function randomKey(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

/** A key that stays the same across retries. Renew it once the server has answered, never after a network error. */
export function useIdempotencyKey(): [key: string, renew: () => void] {
  const [key, setKey] = useState(randomKey);
  return [key, () => setKey(randomKey())];
}
