import type { ReactNode } from 'react';
import { INDEX_CHOICE_LABELS, UNANNOUNCED_PARTICIPATION } from '@/features/servicing/ledger/wording';
import { ChoiceField, optionsOf, SelectField } from '@/ui';
import { formatDate, formatPercent } from '@shared/format';
import type { FirstIndexYear, IndexChoice } from '@shared/generated/graphql';

type Offer = Pick<FirstIndexYear, 'start' | 'suspended' | 'participations'>;

/** Nothing is sent for a suspended year unless it was chosen, so that the index resumes by itself after it. */
export function choiceToSend(offer: Offer | null | undefined, chosen?: IndexChoice): IndexChoice | undefined {
  if (!offer) return undefined;
  return chosen ?? (offer.suspended ? undefined : { linked: true });
}

interface IndexChoiceFieldsProps {
  offer: Offer;
  chosen?: IndexChoice;
  onChange: (choice: IndexChoice) => void;
}

export function IndexChoiceFields({ offer, chosen, onChange }: IndexChoiceFieldsProps): ReactNode {
  const { start, suspended, participations } = offer;
  const choice = choiceToSend(offer, chosen);
  const rates = participations.map((rate, value) => ({ value, label: formatPercent(rate) }));
  const remark = suspended
    ? '회사가 주가지수 연동을 중단하여 이 기간에는 공시이율만 적용됩니다.'
    : '바꾸지 않으면 다음 평가기간에도 이어집니다.';
  return (
    <>
      <ChoiceField
        label="첫 평가기간의 연동이율"
        name="indexChoice"
        hint={`평가기간이 ${formatDate(start)}에 시작한다고 계약자에게 알려 주세요. ${remark}`}
        options={optionsOf(INDEX_CHOICE_LABELS).map((option) => ({
          ...option,
          disabled: suspended && option.value === 'index',
        }))}
        value={choice && (choice.linked ? 'index' : 'declared')}
        onChange={(value) => onChange({ linked: value === 'index' })}
      />
      {choice?.linked && !suspended && (
        <SelectField
          label="참여율"
          name="indexChoice.participationOption"
          options={rates.length > 0 ? rates : [UNANNOUNCED_PARTICIPATION]}
          value={choice.participationOption ?? 0}
          onChange={(participationOption) => onChange({ linked: true, participationOption })}
        />
      )}
    </>
  );
}
