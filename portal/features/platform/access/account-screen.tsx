'use client';

import { type ReactNode, useState } from 'react';
import { graphql, useMutation, useQuery } from '@/lib/graphql';
import {
  Card,
  DescriptionList,
  Form,
  Grid,
  Page,
  QueryView,
  type ShownViolation,
  SubmitButton,
  TextField,
  useToast,
} from '@/ui';
import { formatInstant } from '@shared/instants';
import { CHANNEL_NAMES } from '@shared/names';
import { PASSWORD_HINT, ROLE_LABELS } from './labels';
import { TotpCard } from './totp-card';

const Account = graphql(`
  query Account {
    account {
      username
      name
      role
      channel
      lastSignInAt
    }
  }
`);

const ChangePassword = graphql(`
  mutation ChangePassword($input: ChangePasswordInput!) {
    changePassword(input: $input) {
      violations {
        message
        field
      }
    }
  }
`);

function PasswordForm({ onChanged }: { onChanged: () => void }): ReactNode {
  const changePassword = useMutation(ChangePassword);
  const toast = useToast();
  const [currentPassword, setCurrentPassword] = useState('');
  const [newPassword, setNewPassword] = useState('');
  const [repeated, setRepeated] = useState('');

  async function submit(): Promise<ShownViolation[]> {
    if (repeated !== newPassword)
      return [{ field: 'repeated', message: '새 비밀번호와 똑같이 입력해 주세요.' }];
    const { violations } = (await changePassword({ input: { currentPassword, newPassword } })).changePassword;
    if (violations.length === 0) {
      toast('비밀번호를 변경했습니다.');
      onChanged();
    }
    return violations;
  }

  const secret = { type: 'password', autoComplete: 'new-password', required: true };
  return (
    <Form label="비밀번호 변경" onSubmit={submit} actions={<SubmitButton>변경</SubmitButton>}>
      <TextField
        {...secret}
        label="현재 비밀번호"
        name="currentPassword"
        autoComplete="current-password"
        value={currentPassword}
        onChange={setCurrentPassword}
      />
      <TextField
        {...secret}
        label="새 비밀번호"
        name="newPassword"
        hint={PASSWORD_HINT}
        value={newPassword}
        onChange={setNewPassword}
      />
      <TextField
        {...secret}
        label="새 비밀번호 확인"
        name="repeated"
        value={repeated}
        onChange={setRepeated}
      />
    </Form>
  );
}

export function AccountScreen(): ReactNode {
  const query = useQuery(Account, {});
  const [changes, setChanges] = useState(0);
  return (
    <Page title="내 계정">
      <Grid min={340}>
        <Card title="계정 정보" description="이름이나 판매채널을 바꾸려면 관리자에게 요청해 주세요.">
          <QueryView query={query}>
            {({ account }) => (
              <DescriptionList
                layout="rows"
                items={[
                  { term: '이름', value: account.name },
                  { term: '아이디', value: account.username },
                  { term: '역할', value: ROLE_LABELS[account.role] },
                  { term: '판매채널', value: account.channel ? CHANNEL_NAMES[account.channel] : '전체' },
                  {
                    term: '최근 로그인',
                    value: account.lastSignInAt ? formatInstant(account.lastSignInAt) : '없음',
                  },
                ]}
              />
            )}
          </QueryView>
        </Card>
        <Card title="비밀번호 변경" description="변경하면 다른 기기에서는 로그아웃됩니다.">
          <PasswordForm key={changes} onChanged={() => setChanges(changes + 1)} />
        </Card>
        <TotpCard />
      </Grid>
    </Page>
  );
}
