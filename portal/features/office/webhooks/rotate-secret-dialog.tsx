'use client';

import { type ReactNode, useState } from 'react';
import { graphql, useMutation } from '@/lib/graphql';
import { ChoiceField, FormDialog } from '@/ui';

const RotateWebhookSecret = graphql(`
  mutation RotateWebhookSecret($id: ID!, $overlapHours: Int!) {
    rotateWebhookSecret(id: $id, overlapHours: $overlapHours) {
      secret
      violations {
        message
        field
      }
    }
  }
`);

const OVERLAPS = [
  { value: 24, label: '24시간 뒤' },
  { value: 168, label: '7일 뒤' },
  { value: 0, label: '지금 바로' },
];

interface RotateSecretDialogProps {
  id: string;
  onRotated: (secret: string) => void;
  onClose: () => void;
}

export function RotateSecretDialog({ id, onRotated, onClose }: RotateSecretDialogProps): ReactNode {
  const rotate = useMutation(RotateWebhookSecret);
  const [overlapHours, setOverlapHours] = useState(24);

  return (
    <FormDialog
      title="서명 키 교체"
      description="이전 키를 폐기할 때까지는 두 키로 함께 서명하므로, 받는 쪽이 알림을 놓치지 않고 키를 바꿀 수 있습니다."
      action="교체"
      onClose={onClose}
      run={async () => {
        const payload = (await rotate({ id, overlapHours })).rotateWebhookSecret;
        if (payload.secret) onRotated(payload.secret);
        return payload;
      }}
    >
      <ChoiceField
        label="이전 키 폐기"
        name="overlapHours"
        hint="키가 유출되었다면 ‘지금 바로’를 고르세요."
        options={OVERLAPS}
        value={overlapHours}
        onChange={setOverlapHours}
      />
    </FormDialog>
  );
}
