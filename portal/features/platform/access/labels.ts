import type { Role, Scope } from '@shared/generated/graphql';

export const ROLE_LABELS: Record<Role, string> = { AGENT: '설계사', ADMIN: '관리자', PARTNER: '제휴사' };

export const SCOPE_LABELS: Record<Scope, string> = {
  CATALOG: '상품·이율 조회',
  QUOTE: '가입설계·시뮬레이션',
  APPLY: '청약·계약 조회',
  SERVICE: '계약 거래',
};

export const PASSWORD_HINT = '10자 이상으로 정해 주세요.';
