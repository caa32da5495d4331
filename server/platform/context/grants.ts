import { type ApiError, forbidden } from '../requests/errors';
import type { Caller, Grant } from './caller';

function scopesIn(grants: readonly Grant[]): string[] {
  return grants.flatMap((grant) => grant.split(':').slice(1));
}

/** The sentence that the schema adds to a field's description. */
export function describeGrants(grants: readonly Grant[]): string {
  const scopes = scopesIn(grants);
  const callers = [
    grants.includes('STRANGER') && 'anyone, without credentials',
    grants.includes('AGENT') && 'agents',
    grants.includes('ADMIN') && 'admins',
    grants.includes('PARTNER') && 'partners with any scope',
    scopes.length > 0 && `partners with the ${scopes.join(' or ')} scope`,
  ];
  return `Who may call it: ${callers.filter(Boolean).join(', ')}.`;
}

/** Says what the caller lacks. Any one of `requiredScopes` would do, and none would where it is empty. */
export function lacksGrant({ role, mustEnrol }: Caller, grants: readonly Grant[]): ApiError {
  if (mustEnrol) return forbidden('관리자는 2단계 인증을 먼저 설정해야 합니다.');
  const requiredScopes = role === 'PARTNER' ? scopesIn(grants) : [];
  const roles = [grants.includes('AGENT') && '설계사', grants.includes('ADMIN') && '관리자'].filter(Boolean);
  const cause =
    requiredScopes.length > 0
      ? `API 키에 ${requiredScopes.join(' 또는 ')} 권한(scope)이 필요합니다.`
      : `${roles.join('와 ') || '제휴사'}만 할 수 있습니다.`;
  return forbidden(`${forbidden().message} ${cause}`, role === 'PARTNER' ? { requiredScopes } : {});
}
