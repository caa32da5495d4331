import type { AnnuityForm, Sex } from '../../../engine/model/terms';
import { defineEnum } from '../../../platform';

export const SexEnum = defineEnum<Sex>('Sex', 'Sets the life table, and some issue ages.', {
  MALE: '남.',
  FEMALE: '여.',
});

export const AnnuityFormEnum = defineEnum<AnnuityForm>('AnnuityForm', 'How an annuity is paid.', {
  LIFE: '종신연금형: for life, with some years guaranteed.',
  CERTAIN: '확정연금형: for a fixed number of years.',
  INHERITANCE: '상속연금형: the interest is paid, and the fund goes to the heirs.',
  DOUBLE_CARE: 'For life with 10 years guaranteed, and doubled after a care event.',
});

export const PlanKindEnum = defineEnum('PlanKind', 'Which terms a plan asks for.', {
  SAVINGS: 'Takes `termYears` and `basePremium`.',
  INDEX_SAVINGS: 'As SAVINGS, and a quote may assume an `indexRate`.',
  ANNUITY: 'Takes `basePremium` and `annuity`, and has no term.',
  WHOLE_LIFE: 'Takes `sumInsured`, and has no term.',
});
export type PlanKind = keyof typeof PlanKindEnum;
