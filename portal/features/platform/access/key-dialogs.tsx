'use client';

import { type ReactNode, useState } from 'react';
import { graphql, useMutation } from '@/lib/graphql';
import {
  CheckboxGroup,
  ChoiceField,
  CountField,
  DateField,
  FormDialog,
  Grid,
  Callout,
  optionsOf,
  SelectField,
  TextField,
} from '@/ui';
import type { LocalDate } from '@shared/dates';
import type { KeyRowFragment, Role, SalesChannel, Scope } from '@shared/generated/graphql';
import { CHANNEL_NAMES } from '@shared/names';
import { ROLE_LABELS, SCOPE_LABELS } from './labels';

const CreateApiKey = graphql(`
  mutation CreateApiKey($input: CreateApiKeyInput!) {
    createApiKey(input: $input) {
      secret
      violations {
        message
        field
      }
    }
  }
`);

const RotateApiKey = graphql(`
  mutation RotateApiKey($id: ID!) {
    rotateApiKey(id: $id) {
      secret
      violations {
        message
      }
    }
  }
`);

const RevokeApiKey = graphql(`
  mutation RevokeApiKey($id: ID!) {
    revokeApiKey(id: $id) {
      violations {
        message
      }
    }
  }
`);

interface IssuingProps {
  onIssued: (secret: string) => void;
  onClose: () => void;
}

export function NewKeyDialog({ onIssued, onClose }: IssuingProps): ReactNode {
  const createKey = useMutation(CreateApiKey);
  const [role, setRole] = useState<Role>('PARTNER');
  const [name, setName] = useState('');
  const [scopes, setScopes] = useState<Scope[]>(['CATALOG', 'QUOTE']);
  const [channel, setChannel] = useState<SalesChannel>();
  const [expiresOn, setExpiresOn] = useState<LocalDate>();
  const [requestsPerMinute, setRequestsPerMinute] = useState<number>();
  const isPartner = role === 'PARTNER';
  const input = { role, name, expiresOn, requestsPerMinute, ...(isPartner && { scopes, channel }) };

  return (
    <FormDialog
      title="API 키 발급"
      action="발급"
      onClose={onClose}
      run={async () => {
        const payload = (await createKey({ input })).createApiKey;
        if (payload.secret) onIssued(payload.secret);
        return payload;
      }}
    >
      <ChoiceField
        label="역할"
        name="role"
        options={optionsOf(ROLE_LABELS)}
        value={role}
        onChange={setRole}
      />
      <TextField
        label={isPartner ? '제휴사 이름' : '사용자 아이디'}
        name="name"
        required
        hint="처음 쓰는 이름이면 새로 등록됩니다. 같은 이름의 키끼리는 같은 자료를 봅니다."
        value={name}
        onChange={setName}
      />
      {isPartner && (
        <>
          <CheckboxGroup
            label="권한 범위"
            name="scopes"
            options={optionsOf(SCOPE_LABELS)}
            value={scopes}
            onChange={setScopes}
          />
          <SelectField
            label="판매채널"
            name="channel"
            placeholder="지정 안 함"
            hint="지정하지 않으면 채널 제한이 없는 상품만 청약할 수 있습니다."
            options={optionsOf(CHANNEL_NAMES)}
            value={channel}
            onChange={setChannel}
            onClear={() => setChannel(undefined)}
          />
        </>
      )}
      <Grid min={180}>
        <DateField
          label="만료일"
          name="expiresOn"
          hint="비우면 만료되지 않습니다."
          value={expiresOn}
          onChange={setExpiresOn}
        />
        <CountField
          label="분당 요청 한도"
          name="requestsPerMinute"
          unit="회"
          hint="비우면 기본값, 0은 제한 없음"
          value={requestsPerMinute}
          onChange={setRequestsPerMinute}
        />
      </Grid>
    </FormDialog>
  );
}

export function RotateKeyDialog({
  apiKey,
  onIssued,
  onClose,
}: IssuingProps & { apiKey: KeyRowFragment }): ReactNode {
  const rotateKey = useMutation(RotateApiKey);
  return (
    <FormDialog
      title="API 키 교체"
      description={`${apiKey.owner.name} · ${apiKey.prefix}…`}
      action="교체"
      onClose={onClose}
      run={async () => {
        const payload = (await rotateKey({ id: apiKey.id })).rotateApiKey;
        if (payload.secret) onIssued(payload.secret);
        return payload;
      }}
    >
      <Callout tone="warning">
        같은 조건의 새 키를 발급하고 지금 키는 즉시 폐기합니다. 중단 없이 바꾸려면 같은 이름으로 키를 하나 더
        발급한 뒤 이 키를 폐기해 주세요.
      </Callout>
    </FormDialog>
  );
}

export function RevokeKeyDialog({
  apiKey,
  onClose,
}: {
  apiKey: KeyRowFragment;
  onClose: () => void;
}): ReactNode {
  const revokeKey = useMutation(RevokeApiKey);
  return (
    <FormDialog
      danger
      title="API 키 폐기"
      description={`${apiKey.owner.name} · ${apiKey.prefix}…`}
      action="폐기"
      onClose={onClose}
      run={async () => (await revokeKey({ id: apiKey.id })).revokeApiKey}
    >
      <Callout tone="warning">이 키로 보내는 요청은 즉시 거절됩니다. 되돌릴 수 없습니다.</Callout>
    </FormDialog>
  );
}
