import { type ReactNode, useState } from 'react';
import { shortName } from '@/features/sales/quotes/wording';
import { graphql, useMutation } from '@/lib/graphql';
import { CountField, FormDialog, Grid, Muted, WonField } from '@/ui';
import { amountName, filedAges, filedAmounts, type LimitedPlan } from './plan-limits';

const SetUnderwritingLimits = graphql(`
  mutation SetUnderwritingLimits($input: SetUnderwritingLimitsInput!) {
    setUnderwritingLimits(input: $input) {
      violations {
        message
        clause
        field
      }
    }
  }
`);

export function LimitsDialog({ target, onClose }: { target: LimitedPlan; onClose: () => void }): ReactNode {
  const { product, plan } = target;
  const save = useMutation(SetUnderwritingLimits);
  const [minAge, setMinAge] = useState(plan.underwritingLimits?.minAge ?? undefined);
  const [maxAge, setMaxAge] = useState(plan.underwritingLimits?.maxAge ?? undefined);
  const [minAmount, setMinAmount] = useState(plan.underwritingLimits?.minAmount ?? undefined);
  const [maxAmount, setMaxAmount] = useState(plan.underwritingLimits?.maxAmount ?? undefined);
  const input = { product: product.code, plan: plan.code, limits: { minAge, maxAge, minAmount, maxAmount } };

  return (
    <FormDialog
      title="계약인수 기준 설정"
      description={`${shortName(product.name)} ${plan.name}`}
      action="저장"
      onClose={onClose}
      run={async () => (await save({ input })).setUnderwritingLimits}
    >
      <Muted>
        사업방법서의 범위({filedAges(target)}, {filedAmounts(target)})를 좁힐 수만 있습니다. 비운 칸은
        적용하지 않습니다.
        {plan.soldInUnits && ' 금액은 모든 구좌를 합한 금액입니다.'}
      </Muted>
      <Grid min={180}>
        <CountField
          label="최저 보험나이"
          name="limits.minAge"
          unit="세"
          value={minAge}
          onChange={setMinAge}
        />
        <CountField
          label="최고 보험나이"
          name="limits.maxAge"
          unit="세"
          value={maxAge}
          onChange={setMaxAge}
        />
      </Grid>
      <Grid min={180}>
        <WonField
          label={`최저 ${amountName(target)}`}
          name="limits.minAmount"
          value={minAmount}
          onChange={setMinAmount}
        />
        <WonField
          label={`최고 ${amountName(target)}`}
          name="limits.maxAmount"
          value={maxAmount}
          onChange={setMaxAmount}
        />
      </Grid>
    </FormDialog>
  );
}
