export const SEX_LABELS = { MALE: '남자', FEMALE: '여자' } as const;
