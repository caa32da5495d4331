import type { ReactNode } from 'react';
import { AgeChange } from '@/features/sales/customers/age-change';
import { useSession } from '@/lib/session';
import { BirthDateField, Checkbox, ChoiceField, DateField, optionsOf, TextField } from '@/ui';
import { insuranceAge, nextAgeChangeDate } from '@shared/age';
import type { LocalDate } from '@shared/dates';
import { SEX_NAMES } from '@shared/names';
import styles from './editor.module.css';
import type { PartiesDraft } from './quote-draft';

function AgeHint({ birthDate, on }: { birthDate: LocalDate; on: LocalDate }): ReactNode {
  return (
    <>
      <strong className={styles.age}>보험나이 {insuranceAge(birthDate, on)}세</strong> · 다음 상령일{' '}
      <AgeChange date={nextAgeChangeDate(birthDate, on)} />
    </>
  );
}

interface PartiesFieldsProps {
  parties: PartiesDraft;
  onChange: (change: Partial<PartiesDraft>) => void;
}

export function PartiesFields({ parties, onChange }: PartiesFieldsProps): ReactNode {
  const { today, isAdmin } = useSession();
  const { birthDate, hasOtherPolicyholder = false } = parties;
  const contractDate = parties.contractDate ?? today;
  const role = hasOtherPolicyholder ? '피보험자 ' : '';
  const phone = (
    <TextField
      label={hasOtherPolicyholder ? '계약자 연락처 (선택)' : '연락처 (선택)'}
      name="phone"
      type="tel"
      value={parties.phone ?? ''}
      onChange={(text) => onChange({ phone: text })}
    />
  );

  return (
    <>
      <div className={styles.person}>
        <TextField
          label={`${role}이름`}
          name={hasOtherPolicyholder ? 'insured.name' : 'policyholder.name'}
          required
          value={parties.name}
          onChange={(name) => onChange({ name })}
        />
        <BirthDateField
          label={`${role}생년월일`}
          name="birthDate"
          required
          hint={
            birthDate && birthDate <= contractDate ? (
              <AgeHint birthDate={birthDate} on={contractDate} />
            ) : (
              '주민등록번호 앞 7자리를 넣으면 성별도 정해집니다.'
            )
          }
          value={birthDate}
          onChange={(date) => onChange({ birthDate: date })}
          onSex={(sex) => onChange({ sex })}
        />
        <ChoiceField
          label={`${role}성별`}
          name="sex"
          required
          options={optionsOf(SEX_NAMES)}
          value={parties.sex}
          onChange={(sex) => onChange({ sex })}
        />
        {!hasOtherPolicyholder && phone}
        {isAdmin && (
          <DateField
            label="계약일 (선택)"
            name="contractDate"
            placeholder={today}
            hint="지난 계약을 등록할 때만"
            value={parties.contractDate}
            onChange={(date) => onChange({ contractDate: date })}
          />
        )}
      </div>
      <Checkbox
        label="계약자가 피보험자와 다릅니다"
        checked={hasOtherPolicyholder}
        onChange={(checked) => onChange({ hasOtherPolicyholder: checked })}
      />
      {hasOtherPolicyholder && (
        <div className={styles.person}>
          <TextField
            label="계약자 이름"
            name="policyholder.name"
            required
            value={parties.policyholderName ?? ''}
            onChange={(policyholderName) => onChange({ policyholderName })}
          />
          <BirthDateField
            label="계약자 생년월일"
            name="policyholder.birthDate"
            required
            value={parties.policyholderBirthDate}
            onChange={(policyholderBirthDate) => onChange({ policyholderBirthDate })}
          />
          {phone}
        </div>
      )}
    </>
  );
}
