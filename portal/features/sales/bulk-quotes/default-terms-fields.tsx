'use client';

import type { ReactNode } from 'react';
import { graphql, useQuery } from '@/lib/graphql';
import { CountField, Grid, optionsOf, SelectField, WonField } from '@/ui';
import type { BulkQuoteDefaultsInput } from '@shared/generated/graphql';
import { ANNUITY_FORM_NAMES } from '@shared/names';

const PRODUCTS = graphql(`
  query BulkQuoteProducts {
    products {
      code
      name
      plans {
        code
        name
        kind
        forSale
        singlePremium
        soldInUnits
      }
    }
  }
`);

interface DefaultTermsFieldsProps {
  value: BulkQuoteDefaultsInput;
  onChange: (value: BulkQuoteDefaultsInput) => void;
}

/** The terms for a list that has no columns for them. Only those that the plan takes are asked. */
export function DefaultTermsFields({ value, onChange }: DefaultTermsFieldsProps): ReactNode {
  const products = useQuery(PRODUCTS, {}).data?.products ?? [];
  const plansOf = (code?: string | null): (typeof products)[number]['plans'] =>
    products.find((product) => product.code === code)?.plans.filter(({ forSale }) => forSale) ?? [];
  const plan = plansOf(value.product).find(({ code }) => code === value.plan);
  const options = (named: readonly { code: string; name: string }[]): { value: string; label: string }[] =>
    named.map(({ code, name }) => ({ value: code, label: name }));
  const count = (key: keyof BulkQuoteDefaultsInput, label: string, unit: string): ReactNode => (
    <CountField
      label={label}
      unit={unit}
      value={value[key] ? Number(value[key]) : undefined}
      onChange={(number) => onChange({ ...value, [key]: number?.toString() })}
    />
  );
  const amount = plan?.kind === 'WHOLE_LIFE' ? 'sumInsured' : 'basePremium';
  return (
    <Grid>
      <SelectField
        label="기본 상품"
        hint="명단에 상품이나 조건이 없는 고객에게 적용합니다."
        placeholder="명단에 적힌 대로"
        options={options(products)}
        value={value.product ?? undefined}
        onChange={(product) => onChange({ product, plan: plansOf(product)[0]?.code })}
        onClear={() => onChange({})}
      />
      {plan && (
        <>
          <SelectField
            label="보험종류"
            options={options(plansOf(value.product))}
            value={plan.code}
            onChange={(code) => onChange({ product: value.product, plan: code })}
          />
          {plan.kind !== 'WHOLE_LIFE' && plan.kind !== 'ANNUITY' && count('termYears', '보험기간', '년')}
          {!plan.singlePremium && count('paymentYears', '납입기간', '년')}
          <WonField
            label={amount === 'sumInsured' ? '보험가입금액' : '기본보험료'}
            value={value[amount] ?? undefined}
            onChange={(won) => onChange({ ...value, [amount]: won })}
          />
          {plan.soldInUnits && count('units', '구좌 수', '구좌')}
        </>
      )}
      {plan?.kind === 'ANNUITY' && (
        <>
          {count('startAge', '연금개시나이', '세')}
          <SelectField
            label="연금형태"
            options={optionsOf<string>(ANNUITY_FORM_NAMES)}
            value={value.annuityForm ?? undefined}
            onChange={(annuityForm) => onChange({ ...value, annuityForm })}
          />
          {count('annuityYears', '연금보증기간', '년')}
        </>
      )}
    </Grid>
  );
}
