import type { ReactNode } from 'react';
import { ChoiceField, CountField, optionsOf, PercentField, SelectField } from '@/ui';
import type { AllowanceBoundsFragment as Allowance } from '@shared/generated/graphql';
import { WITHDRAWAL_REASON_NAMES } from '@shared/names';
import type { ActionDraft, Detail } from './action-draft';
import { INDEX_CHOICE_LABELS, UNANNOUNCED_PARTICIPATION } from './wording';

export interface ActionFieldsProps {
  draft: ActionDraft;
  allowance: Allowance;
  onChange: (change: Partial<ActionDraft>) => void;
}

function chosenRider({
  draft,
  allowance,
}: ActionFieldsProps): NonNullable<Allowance['options']>[number] | undefined {
  return allowance.options?.find(({ code }) => code === draft.rider);
}

/** The fields that choose from an allowance's options, and those that depend on the choice. */
export const OPTION_FIELDS = {
  reason({ draft, allowance, onChange }) {
    const open = optionsOf(WITHDRAWAL_REASON_NAMES).filter(
      ({ value }) => allowance.options?.some(({ code }) => code === value) ?? true,
    );
    const needsProof = !open.some(({ value }) => value === 'OTHER');
    return (
      <SelectField
        label="인출 사유"
        required={needsProof}
        hint={
          needsProof ? '그 밖의 사유로는 지금 인출할 수 없지만, 목록의 사유로는 할 수 있습니다.' : undefined
        }
        options={open}
        value={draft.reason ?? 'OTHER'}
        onChange={(reason) => onChange({ reason })}
      />
    );
  },
  rider(props) {
    const { draft, allowance, onChange } = props;
    return (
      <SelectField
        label={draft.kind === 'convert' ? '전환 특약' : '청구할 특약'}
        required
        hint={chosenRider(props)?.benefit ?? undefined}
        options={(allowance.options ?? []).map(({ code, name }) => ({ value: code, label: name }))}
        value={draft.rider ?? undefined}
        onChange={(rider) => onChange({ rider, days: undefined, disabilityRate: undefined })}
      />
    );
  },
  days: (props) =>
    chosenRider(props)?.paysOn === 'hospitalStay' && (
      <CountField
        label="입원일수"
        name="days"
        unit="일"
        required
        hint="입원한 날을 포함합니다."
        value={props.draft.days ?? undefined}
        onChange={(days) => props.onChange({ days })}
      />
    ),
  disabilityRate: (props) =>
    chosenRider(props)?.paysOn === 'disability' && (
      <PercentField
        label="장해지급률"
        name="disabilityRate"
        required
        value={props.draft.disabilityRate ?? undefined}
        onChange={(disabilityRate) => props.onChange({ disabilityRate })}
      />
    ),
  linked: ({ draft: { linked }, onChange }) => (
    <ChoiceField
      label="연동이율"
      required
      options={optionsOf(INDEX_CHOICE_LABELS)}
      value={linked == null ? undefined : linked ? 'index' : 'declared'}
      onChange={(value) => onChange({ linked: value === 'index', participationOption: undefined })}
    />
  ),
  participationOption: ({ draft, allowance, onChange }) =>
    draft.linked && (
      <SelectField
        label="참여율"
        name="participationOption"
        options={
          allowance.options?.map(({ code, name }) => ({ value: Number(code), label: name })) ?? [
            UNANNOUNCED_PARTICIPATION,
          ]
        }
        value={draft.participationOption ?? 0}
        onChange={(participationOption) => onChange({ participationOption })}
      />
    ),
} satisfies Partial<Record<Detail, (props: ActionFieldsProps) => ReactNode>>;
