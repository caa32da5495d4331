import { createContext, use } from 'react';
import type { LocalDate } from '@shared/dates';

export interface Session {
  user: { id: string; name: string };
  isAdmin: boolean;
  /** The server's business date. The browser's clock is never asked. */
  today: LocalDate;
  isDateFixed: boolean;
}

export const SessionContext = createContext<Session | undefined>(undefined);

export function useSession(): Session {
  const session = use(SessionContext);
  if (!session) throw new Error('useSession needs the signed-in shell.');
  return session;
}
