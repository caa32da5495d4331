import type { ReactNode } from 'react';
import { Grid, SelectField } from '@/ui';
import { formatPercent } from '@shared/format';
import { dec } from '@shared/money';
import { ANNUITY_FORM_NAMES } from '@shared/names';
import type { TermsFieldsProps } from './selection';

export function AnnuityFields({
  selection: { plan, annuity, startAges },
  onChange,
}: TermsFieldsProps): ReactNode {
  if (!plan.annuity || !annuity) return null;
  const { forms, reserveRatios } = plan.annuity;
  const years = forms.find(({ form }) => form === annuity.form)?.years ?? [];
  return (
    <Grid min={140}>
      <SelectField
        label="연금개시나이"
        name="annuity.startAge"
        options={startAges.map((age) => ({ value: age, label: `${age}세` }))}
        value={annuity.startAge}
        onChange={(startAge) => onChange({ startAge })}
      />
      <SelectField
        label="노후행복자금 비율"
        name="annuity.reserveRatio"
        options={reserveRatios.map((ratio) => ({
          value: ratio,
          label: dec(ratio).isZero() ? '없음' : formatPercent(ratio),
        }))}
        value={annuity.reserveRatio ?? undefined}
        onChange={(reserveRatio) => onChange({ reserveRatio })}
      />
      <SelectField
        label="연금지급형태"
        name="annuity.form"
        options={forms.map(({ form }) => ({ value: form, label: ANNUITY_FORM_NAMES[form] }))}
        value={annuity.form}
        onChange={(annuityForm) => onChange({ annuityForm })}
      />
      {years.length > 0 && (
        <SelectField
          label={annuity.form === 'CERTAIN' ? '지급기간' : '보증기간'}
          name="annuity.years"
          options={years.map((count) => ({ value: count, label: `${count}년` }))}
          value={annuity.years ?? undefined}
          onChange={(annuityYears) => onChange({ annuityYears })}
        />
      )}
    </Grid>
  );
}
