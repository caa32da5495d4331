import { Fragment, type ReactNode } from 'react';
import {
  Checkbox,
  ChoiceField,
  CountField,
  DateField,
  optionsOf,
  PercentField,
  SelectField,
  WonField,
} from '@/ui';
import type { AllowanceBoundsFragment } from '@shared/generated/graphql';
import { ANNUITY_FORM_NAMES } from '@shared/names';
import { type ActionDraft, type Detail, detailsOf } from './action-draft';
import { WITHDRAWAL_REASON_NAMES } from '@shared/names';
import { FREQUENCY_LABELS } from './wording';

interface ActionFieldsProps {
  draft: ActionDraft;
  allowance: AllowanceBoundsFragment;
  onChange: (change: Partial<ActionDraft>) => void;
}

function yesOrNo(detail: 'consent' | 'linked', label: string, yes: string, no: string) {
  return function YesOrNo({ draft, onChange }: ActionFieldsProps): ReactNode {
    const answer = draft[detail];
    return (
      <ChoiceField
        label={label}
        required
        options={optionsOf({ yes, no })}
        value={answer == null ? undefined : answer ? 'yes' : 'no'}
        onChange={(value) => onChange({ [detail]: value === 'yes' })}
      />
    );
  };
}

/** The field for each detail, or nothing where the other answers make it meaningless. */
const FIELDS: Record<Detail, (props: ActionFieldsProps) => ReactNode> = {
  amount: ({ draft, onChange }) => (
    <WonField
      label={draft.kind === 'reduce' ? '감액 후 금액' : '금액'}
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
  reason: ({ draft, onChange }) => (
    <SelectField
      label="인출 사유"
      options={optionsOf(WITHDRAWAL_REASON_NAMES)}
      value={draft.reason ?? 'OTHER'}
      onChange={(reason) => onChange({ reason })}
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
  accidental: ({ draft, onChange }) => (
    <Checkbox
      label="재해로 인한 사망"
      checked={draft.accidental ?? false}
      onChange={(accidental) => onChange({ accidental })}
    />
  ),
  rider: ({ draft, allowance, onChange }) => (
    <SelectField
      label="전환 특약"
      required
      options={(allowance.options ?? []).map(({ code, name }) => ({ value: code, label: name }))}
      value={draft.rider ?? undefined}
      onChange={(rider) => onChange({ rider })}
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
  consent: yesOrNo('consent', '동의 여부', '동의', '동의 철회'),
  linked: yesOrNo('linked', '연동이율', '주가지수연동이율', '공시이율'),
  participationOption: ({ draft, onChange }) =>
    draft.linked && (
      <CountField
        label="참여율 순번"
        name="participationOption"
        unit="번"
        placeholder="1"
        hint="공지된 참여율 가운데 몇 번째인지 적습니다."
        value={draft.participationOption == null ? undefined : draft.participationOption + 1}
        onChange={(place) => onChange({ participationOption: place === undefined ? undefined : place - 1 })}
      />
    ),
};

export function ActionFields(props: ActionFieldsProps): ReactNode {
  return detailsOf(props.draft.kind).map((detail) => (
    <Fragment key={detail}>{FIELDS[detail](props)}</Fragment>
  ));
}
