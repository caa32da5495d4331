'use client';

import { type ReactNode, useState } from 'react';
import { graphql, useMutation } from '@/lib/graphql';
import { Callout, CheckboxGroup, ChoiceField, FormDialog, optionsOf, TextField } from '@/ui';
import { SUBSCRIPTION_LABELS } from './labels';

const RegisterWebhookEndpoint = graphql(`
  mutation RegisterWebhookEndpoint($input: CreateWebhookEndpointInput!) {
    registerWebhookEndpoint(input: $input) {
      secret
      violations {
        message
        field
      }
    }
  }
`);

const EVENTS = optionsOf(SUBSCRIPTION_LABELS);
const REACHES = optionsOf({ one: '한 담당의 계약', all: '모든 계약' });

export function NewEndpointDialog({
  onCreated,
  onClose,
}: {
  onCreated: (secret: string) => void;
  onClose: () => void;
}): ReactNode {
  const register = useMutation(RegisterWebhookEndpoint);
  const [url, setUrl] = useState('');
  const [reach, setReach] = useState<'one' | 'all'>('one');
  const [owner, setOwner] = useState('');
  const [events, setEvents] = useState(EVENTS.map(({ value }) => value));

  return (
    <FormDialog
      title="웹훅 등록"
      action="등록"
      onClose={onClose}
      run={async () => {
        const whose = reach === 'all' ? { allContracts: true } : { owner: owner.trim() };
        const input = { url: url.trim(), events, ...whose };
        const payload = (await register({ input })).registerWebhookEndpoint;
        if (payload.secret) onCreated(payload.secret);
        return payload;
      }}
    >
      <TextField label="받을 주소" name="url" required placeholder="https://" value={url} onChange={setUrl} />
      <ChoiceField
        label="대상 계약"
        name="allContracts"
        options={REACHES}
        value={reach}
        onChange={setReach}
      />
      {reach === 'one' ? (
        <TextField
          label="제휴사 이름 또는 설계사 아이디"
          name="owner"
          required
          hint="제휴사는 자기 웹훅의 주소와 전송 내역을 API로 보고 관리할 수 있습니다."
          value={owner}
          onChange={setOwner}
        />
      ) : (
        <Callout tone="warning">
          모든 제휴사와 설계사의 증권번호, 참조 번호, 거래 금액을 이 주소로 보냅니다. 회사가 운영하는
          시스템에만 쓰세요.
        </Callout>
      )}
      <CheckboxGroup label="받을 이벤트" name="events" options={EVENTS} value={events} onChange={setEvents} />
    </FormDialog>
  );
}
