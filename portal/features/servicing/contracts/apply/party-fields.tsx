import type { ReactNode } from 'react';
import { Checkbox, ChoiceField, Grid, Stack, TextField } from '@/ui';
import { type ApplicationDraft, LEGAL_HEIRS } from './application-draft';

interface FieldsProps {
  draft: ApplicationDraft;
  change: (fields: Partial<ApplicationDraft>) => void;
}

const BENEFICIARY_OPTIONS = [
  { value: 'heirs', label: LEGAL_HEIRS },
  { value: 'named', label: '직접 지정' },
];

export function BeneficiaryFields({ draft, change }: FieldsProps): ReactNode {
  return (
    <Stack gap={3}>
      <ChoiceField
        label="사망 시 수익자"
        options={BENEFICIARY_OPTIONS}
        value={draft.namesBeneficiary ? 'named' : 'heirs'}
        onChange={(choice) => change({ namesBeneficiary: choice === 'named' })}
      />
      {draft.namesBeneficiary && (
        <Grid>
          <TextField
            label="수익자 이름"
            name="beneficiary.name"
            required
            value={draft.beneficiaryName}
            onChange={(beneficiaryName) => change({ beneficiaryName })}
          />
          <TextField
            label="피보험자와의 관계 (선택)"
            name="beneficiary.relationship"
            placeholder="배우자, 자녀, 부모"
            value={draft.relationship}
            onChange={(relationship) => change({ relationship })}
          />
        </Grid>
      )}
    </Stack>
  );
}

export function GuardianFields({ draft, change }: FieldsProps): ReactNode {
  return (
    <Stack gap={3}>
      <Grid>
        <TextField
          label="친권자 1 이름"
          name="guardianNames.0"
          hint="계약자가 만 19세 미만이어서 친권자의 동의 서명이 필요합니다."
          required
          value={draft.firstGuardian}
          onChange={(firstGuardian) => change({ firstGuardian })}
        />
        {draft.hasSoleGuardian ? (
          <TextField
            label="한 분만 동의하는 사유"
            name="soleGuardianReason"
            required
            value={draft.soleGuardianReason}
            onChange={(soleGuardianReason) => change({ soleGuardianReason })}
          />
        ) : (
          <TextField
            label="친권자 2 이름"
            name="guardianNames.1"
            required
            value={draft.secondGuardian}
            onChange={(secondGuardian) => change({ secondGuardian })}
          />
        )}
      </Grid>
      <Checkbox
        label="친권자 한 분만 동의합니다"
        checked={draft.hasSoleGuardian}
        onChange={(hasSoleGuardian) => change({ hasSoleGuardian })}
      />
    </Stack>
  );
}

export function ConsentField({
  draft,
  change,
  insuredName,
}: FieldsProps & { insuredName: string }): ReactNode {
  return (
    <Checkbox
      label={`피보험자 ${insuredName} 님의 서면 동의를 받았습니다`}
      name="insuredConsented"
      hint="다른 사람의 사망을 보장하는 계약은 그 사람의 동의가 없으면 무효입니다."
      required
      checked={draft.insuredConsented}
      onChange={(insuredConsented) => change({ insuredConsented })}
    />
  );
}
