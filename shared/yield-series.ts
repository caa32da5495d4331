/** Every market yield that a filed 공시이율 formula reads, and the 10-year 국고채 that ECOS lists beside them. */
export const YIELD_LABELS = {
  KTB_3Y: '국고채(3년)',
  KTB_5Y: '국고채(5년)',
  KTB_10Y: '국고채(10년)',
  CORPORATE_3Y: '회사채(3년, AA-)',
  MSB_1Y: '통안증권(1년)',
  CD_91D: 'CD(91일)',
  DEPOSIT_1Y: '정기예금(1년)',
  SPECIAL_AAA_5Y: '특수채(5년, AAA)',
};
