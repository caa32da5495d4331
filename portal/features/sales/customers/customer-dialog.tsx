import { type ReactNode, useState } from 'react';
import { graphql, useMutation } from '@/lib/graphql';
import { BirthDateField, ChoiceField, FormDialog, optionsOf, TextArea, TextField } from '@/ui';
import type { CustomerDetailsFragment } from '@shared/generated/graphql';
import { SEX_NAMES } from '@shared/names';
import { formatPhone } from '@shared/phone';

graphql(`
  fragment CustomerDetails on Customer {
    id
    name
    birthDate
    sex
    phone
    memo
    insuranceAge
    nextAgeChangeDate
    owner {
      name
    }
  }
`);

const CreateCustomer = graphql(`
  mutation CreateCustomer($input: CustomerInput!) {
    payload: createCustomer(input: $input) {
      violations {
        message
        field
      }
      customer {
        id
      }
    }
  }
`);

const UpdateCustomer = graphql(`
  mutation UpdateCustomer($id: ID!, $input: CustomerInput!) {
    payload: updateCustomer(id: $id, input: $input) {
      violations {
        message
        field
      }
      customer {
        id
      }
    }
  }
`);

interface CustomerDialogProps {
  /** Absent for a new customer. */
  customer?: CustomerDetailsFragment;
  onSaved?: (id: string) => void;
  onClose: () => void;
}

export function CustomerDialog({ customer, onSaved, onClose }: CustomerDialogProps): ReactNode {
  const create = useMutation(CreateCustomer);
  const update = useMutation(UpdateCustomer);
  const [name, setName] = useState(customer?.name ?? '');
  const [birthDate, setBirthDate] = useState(customer?.birthDate);
  const [sex, setSex] = useState(customer?.sex ?? undefined);
  const [phone, setPhone] = useState(formatPhone(customer?.phone ?? ''));
  const [memo, setMemo] = useState(customer?.memo ?? '');

  return (
    <FormDialog
      title={customer ? '고객 정보 수정' : '고객 등록'}
      description={customer && '이미 저장한 설계와 계약의 이름, 생년월일은 바뀌지 않습니다.'}
      action={customer ? '저장' : '등록'}
      onClose={onClose}
      run={async () => {
        if (!birthDate) return undefined;
        const input = { name, birthDate, sex, phone, memo };
        const { payload } = await (customer ? update({ id: customer.id, input }) : create({ input }));
        if (payload.customer) onSaved?.(payload.customer.id);
        return payload;
      }}
    >
      <TextField label="이름" name="name" required value={name} onChange={setName} />
      <BirthDateField
        label="생년월일"
        name="birthDate"
        required
        value={birthDate}
        onChange={setBirthDate}
        onSex={setSex}
      />
      <ChoiceField
        label="성별 (선택)"
        name="sex"
        options={optionsOf(SEX_NAMES)}
        value={sex}
        onChange={setSex}
      />
      <TextField
        label="연락처 (선택)"
        name="phone"
        type="tel"
        placeholder="010-1234-5678"
        value={phone}
        onChange={setPhone}
      />
      <TextArea
        label="메모 (선택)"
        name="memo"
        hint="주민등록번호는 적을 수 없습니다."
        value={memo}
        onChange={setMemo}
      />
    </FormDialog>
  );
}
