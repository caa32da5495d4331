/** The Korean names that both the server and the portal print. */
export const SEX_NAMES = { MALE: '남자', FEMALE: '여자' } as const;

export const CHANNEL_NAMES = { FACE_TO_FACE: '대면', ONLINE: '온라인', BANCASSURANCE: '방카슈랑스' } as const;
export type SalesChannel = keyof typeof CHANNEL_NAMES;

/** In a sentence: "온라인채널". */
export function channelsInWords(channels: readonly SalesChannel[]): string {
  return channels.map((channel) => `${CHANNEL_NAMES[channel]}채널`).join(', ');
}

export const ANNUITY_FORM_NAMES = {
  LIFE: '종신연금형',
  CERTAIN: '확정연금형',
  INHERITANCE: '상속연금형',
  DOUBLE_CARE: '더블케어연금형',
} as const;

export const ANNUITY_FOLLOWS_RATE =
  '연금액은 확정된 금액이 아닙니다. 연금이 시작된 뒤에도 공시이율(최저보증이율 이상)에 따라 해마다 다시 계산하므로 늘거나 줄 수 있습니다.';

export const WITHDRAWAL_REASON_NAMES = {
  OTHER: '그 밖의 사유',
  RETIREMENT: '퇴직',
  EMPLOYER_CLOSED: '근무처의 폐업·휴업',
  BUSINESS_CLOSED: '본인 사업의 폐업',
  LONG_TREATMENT: '장기 치료·요양',
  INCOME_DROP: '소득 감소',
} as const;

export const DEATH_CAUSE_NAMES = { DISEASE: '질병·노환', ACCIDENT: '재해', SUICIDE: '자살' } as const;
export type DeathCause = keyof typeof DEATH_CAUSE_NAMES;

export const CLAIM_DECLINE_NAMES = { EXCLUDED: '면책 사유', NON_DISCLOSURE: '알릴 의무 위반' } as const;
export type ClaimDecline = keyof typeof CLAIM_DECLINE_NAMES;

export const PAYOUT_KIND_NAMES = {
  WITHDRAWAL: '인출금',
  LOAN: '보험계약대출금',
  SURRENDER: '해약환급금',
  DEATH: '사망보험금',
  RIDER: '특약보험금',
  MATURITY: '만기보험금',
  ANNUITY: '연금·생활자금',
  REFUND: '보험료 반환',
  SUSPENSE: '가수금 반환',
} as const;
export type PayoutKind = keyof typeof PAYOUT_KIND_NAMES;

/** The payouts in which a gain can be taxed. */
export const TAXED_KINDS: readonly PayoutKind[] = ['WITHDRAWAL', 'SURRENDER', 'MATURITY', 'ANNUITY'];
