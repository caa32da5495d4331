/** Every status of an application or contract, in the order of its life, by its Korean name. */
export const CONTRACT_STATUS_NAMES = {
  APPLIED: '심사 대기',
  RETURNED: '보완 요청',
  REJECTED: '인수 거절',
  WITHDRAWN: '청약 취하',
  IN_FORCE: '정상',
  LAPSED: '실효',
  IN_ANNUITY: '연금 지급 중',
  CONVERTED: '전환',
  CANCELLED: '철회·취소',
  SURRENDERED: '해약',
  MATURED: '만기',
  DEATH_CLAIMED: '사망 소멸',
} as const;

export type ContractStatus = keyof typeof CONTRACT_STATUS_NAMES;

export const CONTRACT_STATUSES = Object.keys(CONTRACT_STATUS_NAMES) as ContractStatus[];

/** An issued contract in one of these covers nobody, pays no annuity and cannot be reinstated. */
export const ENDED_STATUSES: readonly ContractStatus[] = [
  'CANCELLED',
  'SURRENDERED',
  'MATURED',
  'DEATH_CLAIMED',
];
