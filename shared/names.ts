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
