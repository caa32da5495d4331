import { Fragment, type ReactNode } from 'react';
import {
  Checkbox,
  ChoiceField,
  CountField,
  DateField,
  optionsOf,
  PercentField,
  SelectField,
  TextField,
  WonField,
} from '@/ui';
import { ANNUITY_FORM_NAMES, CLAIM_DECLINE_NAMES, DEATH_CAUSE_NAMES } from '@shared/names';
import { type Detail, detailsOf, isReduction } from './action-draft';
import { type ActionFieldsProps, OPTION_FIELDS } from './option-fields';
import { FREQUENCY_LABELS } from './wording';

/** The field for each detail, or nothing where the other answers make it meaningless. */
const FIELDS: Record<Detail, (props: ActionFieldsProps) => ReactNode> = {
  ...OPTION_FIELDS,
  amount: ({ draft, onChange }) => (
    <WonField
      label={isReduction(draft.kind) ? '감액 후 금액' : '금액'}
      name="amount"
      required
      value={draft.amount ?? undefined}
      onChange={(amount) => onChange({ amount })}
    />
  ),
  months: ({ draft, onChange }) => (
    <CountField
      label="납입 횟수"
      name="months"
      unit="회"
      required
      hint="밀린 회차부터 채우고, 남으면 선납합니다."
      value={draft.months ?? undefined}
      onChange={(months) => onChange({ months })}
    />
  ),
  frequency: ({ draft, onChange }) => (
    <ChoiceField
      label="지급 주기"
      required
      options={optionsOf(FREQUENCY_LABELS)}
      value={draft.frequency ?? undefined}
      onChange={(frequency) => onChange({ frequency })}
    />
  ),
  accumulate: ({ draft, onChange }) => (
    <Checkbox
      label="바로 받지 않고 이자를 붙여 쌓아 둠"
      checked={draft.accumulate ?? false}
      onChange={(accumulate) => onChange({ accumulate })}
    />
  ),
  graceEnds: ({ draft, onChange }) => (
    <DateField
      label="최고기간의 마지막 날"
      name="graceEnds"
      hint="비워 두면 허용되는 가장 이른 날로 합니다."
      value={draft.graceEnds ?? undefined}
      onChange={(graceEnds) => onChange({ graceEnds })}
    />
  ),
  policyReceivedOn: ({ draft, onChange }) => (
    <DateField
      label="보험증권을 받은 날"
      name="policyReceivedOn"
      hint="아직 받지 않았으면 비워 두세요."
      value={draft.policyReceivedOn ?? undefined}
      onChange={(policyReceivedOn) => onChange({ policyReceivedOn })}
    />
  ),
  cause: ({ draft, onChange }) => (
    <SelectField
      label="사망 원인"
      name="cause"
      required
      options={optionsOf(DEATH_CAUSE_NAMES)}
      value={draft.cause ?? undefined}
      onChange={(cause) => onChange({ cause })}
    />
  ),
  declined: ({ draft, onChange }) => (
    <SelectField
      label="심사 결과"
      name="declined"
      placeholder="지급"
      options={optionsOf(CLAIM_DECLINE_NAMES).map(({ value, label }) => ({
        value,
        label: `부지급: ${label}`,
      }))}
      value={draft.declined ?? undefined}
      onChange={(declined) => onChange({ declined, foundOn: undefined })}
      onClear={() => onChange({ declined: undefined, foundOn: undefined, explanation: undefined })}
    />
  ),
  foundOn: ({ draft, onChange }) =>
    (draft.kind !== 'claimDeath' || draft.declined === 'NON_DISCLOSURE') && (
      <DateField
        label="위반 사실을 안 날"
        name="foundOn"
        required
        value={draft.foundOn ?? undefined}
        onChange={(foundOn) => onChange({ foundOn })}
      />
    ),
  form: ({ draft, onChange }) => (
    <SelectField
      label="연금지급형태"
      required
      options={optionsOf(ANNUITY_FORM_NAMES).filter(
        ({ value }) => draft.kind !== 'convert' || value !== 'DOUBLE_CARE',
      )}
      value={draft.form ?? undefined}
      onChange={(form) => onChange({ form, years: undefined })}
    />
  ),
  years: ({ draft, onChange }) =>
    (draft.form === 'LIFE' || draft.form === 'CERTAIN') && (
      <CountField
        label={draft.form === 'LIFE' ? '보증기간' : '지급기간'}
        unit="년"
        placeholder="10"
        value={draft.years ?? undefined}
        onChange={(years) => onChange({ years })}
      />
    ),
  reserveRatio: ({ draft, onChange }) => (
    <PercentField
      label="노후행복자금 비율"
      hint="비워 두면 바꾸지 않습니다."
      value={draft.reserveRatio ?? undefined}
      onChange={(reserveRatio) => onChange({ reserveRatio })}
    />
  ),
  share: ({ draft, onChange }) => (
    <PercentField
      label="전환 비율"
      name="share"
      placeholder="100"
      value={draft.share ?? undefined}
      onChange={(share) => onChange({ share })}
    />
  ),
  consent: ({ draft: { consent }, onChange }) => (
    <ChoiceField
      label="동의 여부"
      required
      options={optionsOf({ yes: '동의', no: '동의 철회' })}
      value={consent == null ? undefined : consent ? 'yes' : 'no'}
      onChange={(value) => onChange({ consent: value === 'yes' })}
    />
  ),
  day: ({ draft, allowance, onChange }) => (
    <CountField
      label="매월 납입일"
      name="day"
      unit="일"
      required
      hint={`${allowance.reason ? `${allowance.reason}합니다. ` : ''}그날이 없는 달은 말일입니다.`}
      value={draft.day ?? undefined}
      onChange={(day) => onChange({ day })}
    />
  ),
  explanation: ({ draft, onChange }) =>
    (draft.kind !== 'claimDeath' || draft.declined) && (
      <TextField
        label={draft.kind === 'declineReduction' ? '거절 사유' : '사유'}
        name="explanation"
        required
        maxLength={200}
        hint={draft.kind === 'declineReduction' && '계약자에게 가는 통지에 그대로 실립니다.'}
        value={draft.explanation ?? ''}
        onChange={(text) => onChange({ explanation: text || undefined })}
      />
    ),
};

export function ActionFields(props: ActionFieldsProps): ReactNode {
  return detailsOf(props.draft.kind).map((detail) => (
    <Fragment key={detail}>{FIELDS[detail](props)}</Fragment>
  ));
}
