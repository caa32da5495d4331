import type { SalesChannel } from '../../../shared/names';

export const ROLES = {
  AGENT: 'A 설계사, who sees only their own records.',
  ADMIN: 'Head-office staff, who see every record.',
  PARTNER: 'Another system, limited by the scopes of its key.',
} as const;
export type Role = keyof typeof ROLES;

export const SCOPES = {
  CATALOG: 'Read products and rates.',
  QUOTE: 'Quote, solve and simulate. Stores nothing.',
  APPLY: 'Save quotes, sign forms, apply, read its own contracts, documents and events, and keep webhooks.',
  SERVICE: 'Post transactions on its own contracts, read them and their events, and keep webhooks.',
} as const;
export type Scope = keyof typeof SCOPES;

/** Who may use a field or route. A partner is admitted by a scope, or by PARTNER whatever its scopes. */
export type Grant = Role | `PARTNER:${Scope}` | 'STRANGER' | 'ENROLLING';

export interface Caller {
  /** The row of `users` that owns what this caller makes. Partners and the system have one too. */
  id: string;
  name: string;
  role: Role;
  scopes: readonly Scope[];
  channel: SalesChannel | null;
  /** Set when the caller came with an API key. */
  keyId?: string;
  /** The session of an admin who has yet to set up the code that is required. Only ENROLLING admits it. */
  mustEnrol?: boolean;
}

/** The command line and background jobs. */
export const SYSTEM_CALLER: Caller = {
  id: 'system',
  name: '시스템',
  role: 'ADMIN',
  scopes: [],
  channel: null,
};

export function isGranted(caller: Caller | null, grants: readonly Grant[]): boolean {
  if (grants.includes('STRANGER')) return true;
  if (!caller) return false;
  if (caller.mustEnrol) return grants.includes('ENROLLING');
  if (grants.includes(caller.role)) return true;
  return caller.role === 'PARTNER' && caller.scopes.some((scope) => grants.includes(`PARTNER:${scope}`));
}

/** Spread into a `where`, so that another's record looks exactly like a missing one. */
export function ownedBy(caller: Caller): { ownerId?: string } {
  return caller.role === 'ADMIN' ? {} : { ownerId: caller.id };
}

/** An admin may enter business of any channel; absent `channels` admit everyone. */
export function sellsThrough(caller: Caller, channels: readonly SalesChannel[] | undefined): boolean {
  if (!channels || caller.role === 'ADMIN') return true;
  return caller.channel !== null && channels.includes(caller.channel);
}
