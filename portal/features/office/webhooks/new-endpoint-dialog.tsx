'use client';

import { type ReactNode, useState } from 'react';
import { graphql, useMutation } from '@/lib/graphql';
import { CheckboxGroup, FormDialog, optionsOf, TextField } from '@/ui';
import { EVENT_LABELS } from './labels';

const CreateWebhookEndpoint = graphql(`
  mutation CreateWebhookEndpoint($input: CreateWebhookEndpointInput!) {
    createWebhookEndpoint(input: $input) {
      secret
      violations {
        message
        field
      }
    }
  }
`);

const EVENTS = optionsOf(EVENT_LABELS);

export function NewEndpointDialog({
  onCreated,
  onClose,
}: {
  onCreated: (secret: string) => void;
  onClose: () => void;
}): ReactNode {
  const create = useMutation(CreateWebhookEndpoint);
  const [url, setUrl] = useState('');
  const [owner, setOwner] = useState('');
  const [events, setEvents] = useState(EVENTS.map(({ value }) => value));

  return (
    <FormDialog
      title="웹훅 등록"
      action="등록"
      onClose={onClose}
      run={async () => {
        const input = { url: url.trim(), events, owner: owner.trim() || undefined };
        const payload = (await create({ input })).createWebhookEndpoint;
        if (payload.secret) onCreated(payload.secret);
        return payload;
      }}
    >
      <TextField label="받을 주소" name="url" required placeholder="https://" value={url} onChange={setUrl} />
      <TextField
        label="제휴사 이름 또는 설계사 아이디"
        name="owner"
        hint="적으면 그 담당의 계약만 알립니다. 비우면 모든 계약을 알립니다."
        value={owner}
        onChange={setOwner}
      />
      <CheckboxGroup label="받을 이벤트" name="events" options={EVENTS} value={events} onChange={setEvents} />
    </FormDialog>
  );
}
