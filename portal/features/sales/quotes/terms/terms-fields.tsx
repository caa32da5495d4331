import type { ReactNode } from 'react';
import { useSession } from '@/lib/session';
import { ChoiceField, CountField, DateField, Grid, PercentField, Stack, WonField } from '@/ui';
import type { InsuredInput } from '@shared/generated/graphql';
import { AMOUNT_LABELS, describePayment, describeRange } from '../wording';
import { AnnuityFields } from './annuity-fields';
import { choicesOf, isOpen, plansForSale } from './catalog';
import { RiderFields } from './rider-fields';
import { amountFieldOf, type TermsFieldsProps, termsWithoutAmount } from './selection';
import { SolveButton } from './solve-dialog';

function distinct(years: (number | null | undefined)[]): number[] {
  return [...new Set(years)].filter((count) => typeof count === 'number');
}

function PlanField({ selection: { product, plan }, onChange }: TermsFieldsProps): ReactNode {
  const plans = plansForSale(product);
  if (plans.length === 1) return null;
  return (
    <ChoiceField
      label="보험종목"
      name="plan"
      layout={plans.length > 2 ? 'cards' : 'chips'}
      options={plans.map((it) => {
        // Whole-life plans all end in the same long words, which read better as a second line.
        const [label = it.name, description] = it.name.split(/ (?=해약환급금)/);
        return { value: it.code, label, description, disabled: !isOpen(it) };
      })}
      value={plan.code}
      onChange={(code) => onChange({ plan: code })}
    />
  );
}

function PeriodFields({ selection: { plan, choice }, onChange }: TermsFieldsProps): ReactNode {
  const choices = choicesOf(plan);
  const terms = distinct(choices.map(({ termYears }) => termYears));
  const payments = distinct(
    choices.filter((it) => it.termYears === choice.termYears).map((it) => it.paymentYears),
  );
  return (
    <>
      {terms.length > 0 && (
        <ChoiceField
          label="보험기간"
          name="termYears"
          disabled={!isOpen(plan)}
          options={terms.map((years) => ({ value: years, label: `${years}년 만기` }))}
          value={choice.termYears ?? undefined}
          onChange={(termYears) => onChange({ termYears })}
        />
      )}
      {payments.length > 0 && (
        <ChoiceField
          label="납입기간"
          name="paymentYears"
          disabled={!isOpen(plan)}
          options={payments.map((years) => ({ value: years, label: describePayment(years) }))}
          value={choice.paymentYears ?? undefined}
          onChange={(paymentYears) => onChange({ paymentYears })}
        />
      )}
    </>
  );
}

function IndexFields({ selection, onChange }: TermsFieldsProps): ReactNode {
  const { isAdmin } = useSession();
  return (
    <>
      <PercentField
        label="가정 주가지수연동이율 (선택)"
        name="indexRate"
        hint={`주가지수연동기간 ${selection.choice.indexYears}년 동안 매년 이 이율이라고 가정한 예시를 더합니다.`}
        value={selection.indexRate}
        onChange={(indexRate) => onChange({ indexRate })}
      />
      {isAdmin && (
        <DateField
          label="주가지수평가기간 시작일 (선택)"
          name="indexStartDate"
          hint="비워 두면 계약일의 한 달 뒤입니다."
          value={selection.indexStartDate}
          onChange={(indexStartDate) => onChange({ indexStartDate })}
        />
      )}
    </>
  );
}

/** Every term of the chosen product. Put it in a `Form` that has the quote's violations. */
export function TermsFields({
  insured,
  ...props
}: TermsFieldsProps & { insured: InsuredInput | undefined }): ReactNode {
  const { selection, onChange } = props;
  const { plan, choice, amountKind, amountRange } = selection;
  return (
    <Grid min={280}>
      <PlanField {...props} />
      <PeriodFields {...props} />
      {plan.soldInUnits && (
        <CountField
          label="구좌 수"
          name="units"
          unit="구좌"
          required
          value={selection.units}
          onChange={(units) => onChange({ units: units ?? null })}
        />
      )}
      <Stack gap={2}>
        <WonField
          key={amountKind}
          label={AMOUNT_LABELS[amountKind]}
          name={amountFieldOf(selection)}
          required
          placeholder={amountKind === 'monthlyPremium' ? '예: 30만' : '예: 1억 2천만'}
          hint={describeRange(amountRange.min, amountRange.max)}
          value={selection.amount}
          onChange={(amount) => onChange({ [amountKind]: amount ?? null })}
        />
        <SolveButton {...props} terms={insured && termsWithoutAmount(selection, insured)} />
      </Stack>
      <AnnuityFields {...props} />
      <RiderFields {...props} />
      {Boolean(choice.indexYears) && <IndexFields {...props} />}
    </Grid>
  );
}
