import type { ReactNode } from 'react';
import { Checkbox, Field, Stack, WonField } from '@/ui';
import type { Won } from '@shared/money';
import { describeRange, shortName } from '../wording';
import type { TermsFieldsProps } from './selection';

const USUAL_SUM_INSURED = '10000000';

export function RiderFields({ selection: { plan, riders }, onChange }: TermsFieldsProps): ReactNode {
  if (plan.riders.length === 0) return null;

  function setRider(code: string, sumInsured: Won | null | undefined): void {
    const chosen = Object.fromEntries(riders.map((rider) => [rider.code, rider.sumInsured ?? null]));
    onChange({ riders: { ...chosen, [code]: sumInsured } });
  }

  const fields = plan.riders.map(({ code, name, description, minSumInsured, maxSumInsured }) => {
    const position = riders.findIndex((rider) => rider.code === code);
    return (
      <Stack key={code} gap={2}>
        <Checkbox
          label={shortName(name)}
          hint={description}
          checked={position >= 0}
          onChange={(checked) => setRider(code, checked ? USUAL_SUM_INSURED : undefined)}
        />
        {position >= 0 && (
          <WonField
            label={`${shortName(name)} 가입금액`}
            name={`riders.${position}`}
            required
            hint={describeRange(minSumInsured, maxSumInsured)}
            value={riders[position]?.sumInsured}
            onChange={(sumInsured) => setRider(code, sumInsured ?? null)}
          />
        )}
      </Stack>
    );
  });
  return (
    <Field label="선택 특약" group>
      {() => <Stack gap={3}>{fields}</Stack>}
    </Field>
  );
}
