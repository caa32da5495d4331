'use client';

import { type ReactNode, useState } from 'react';
import { graphql, useMutation } from '@/lib/graphql';
import { Checkbox, ChoiceField, FormDialog, Callout, optionsOf, TextField } from '@/ui';
import type { Role, SalesChannel, UserRowFragment } from '@shared/generated/graphql';
import { CHANNEL_NAMES } from '@shared/names';
import { PASSWORD_HINT, ROLE_LABELS } from './labels';

const CreateUser = graphql(`
  mutation CreateUser($input: CreateUserInput!) {
    createUser(input: $input) {
      violations {
        message
        field
      }
    }
  }
`);

const UpdateUser = graphql(`
  mutation UpdateUser($input: UpdateUserInput!) {
    updateUser(input: $input) {
      violations {
        message
        field
      }
    }
  }
`);

const ResetPassword = graphql(`
  mutation ResetPassword($input: ResetPasswordInput!) {
    resetPassword(input: $input) {
      violations {
        message
        field
      }
    }
  }
`);

const STAFF_ROLES = optionsOf(ROLE_LABELS).filter(({ value }) => value !== 'PARTNER');

interface Profile {
  name: string;
  role: Role;
  channel?: SalesChannel | null;
}

interface UserDialogProps {
  user: UserRowFragment;
  onClose: () => void;
}

function ProfileFields({
  value,
  onChange,
}: {
  value: Profile;
  onChange: (value: Profile) => void;
}): ReactNode {
  return (
    <>
      <TextField
        label="이름"
        name="name"
        required
        value={value.name}
        onChange={(name) => onChange({ ...value, name })}
      />
      {value.role !== 'PARTNER' && (
        <ChoiceField
          label="역할"
          name="role"
          options={STAFF_ROLES}
          value={value.role}
          onChange={(role) => onChange({ ...value, role })}
        />
      )}
      {value.role === 'AGENT' && (
        <ChoiceField
          label="판매채널"
          name="channel"
          options={optionsOf(CHANNEL_NAMES)}
          value={value.channel ?? 'FACE_TO_FACE'}
          onChange={(channel) => onChange({ ...value, channel })}
        />
      )}
    </>
  );
}

function PasswordField(props: {
  label: string;
  value: string;
  onChange: (value: string) => void;
}): ReactNode {
  return (
    <TextField
      {...props}
      name="password"
      required
      autoComplete="off"
      autoCapitalize="none"
      spellCheck={false}
      hint={`${PASSWORD_HINT} 본인에게 전달한 뒤 ‘내 계정’에서 바꾸도록 안내해 주세요.`}
    />
  );
}

export function NewUserDialog({ onClose }: { onClose: () => void }): ReactNode {
  const createUser = useMutation(CreateUser);
  const [username, setUsername] = useState('');
  const [password, setPassword] = useState('');
  const [profile, setProfile] = useState<Profile>({ name: '', role: 'AGENT' });
  return (
    <FormDialog
      title="사용자 등록"
      action="등록"
      onClose={onClose}
      run={async () => (await createUser({ input: { ...profile, username, password } })).createUser}
    >
      <TextField
        label="아이디"
        name="username"
        required
        autoComplete="off"
        autoCapitalize="none"
        hint="로그인할 때 쓰며, 나중에 바꿀 수 없습니다."
        value={username}
        onChange={setUsername}
      />
      <ProfileFields value={profile} onChange={setProfile} />
      <PasswordField label="초기 비밀번호" value={password} onChange={setPassword} />
    </FormDialog>
  );
}

export function EditUserDialog({ user, onClose }: UserDialogProps): ReactNode {
  const updateUser = useMutation(UpdateUser);
  const [profile, setProfile] = useState<Profile>({
    name: user.name,
    role: user.role,
    channel: user.channel,
  });
  const [active, setActive] = useState(user.active);
  return (
    <FormDialog
      title="사용자 수정"
      description={`아이디 ${user.username}`}
      action="저장"
      onClose={onClose}
      run={async () => (await updateUser({ input: { ...profile, id: user.id, active } })).updateUser}
    >
      <ProfileFields value={profile} onChange={setProfile} />
      {profile.role !== user.role && (
        <Callout tone="warning">역할을 바꾸면 이 사용자는 로그아웃되고 API 키가 모두 폐기됩니다.</Callout>
      )}
      <Checkbox
        label="사용 중지"
        hint="로그인과 API 키를 막습니다. 설계와 계약은 그대로 남습니다."
        checked={!active}
        onChange={(suspended) => setActive(!suspended)}
      />
    </FormDialog>
  );
}

export function ResetPasswordDialog({ user, onClose }: UserDialogProps): ReactNode {
  const resetPassword = useMutation(ResetPassword);
  const [password, setPassword] = useState('');
  return (
    <FormDialog
      title="비밀번호 재설정"
      description={`${user.name} 님은 로그아웃되고, 로그인 잠금이 있으면 풀립니다.`}
      action="재설정"
      onClose={onClose}
      run={async () => (await resetPassword({ input: { id: user.id, password } })).resetPassword}
    >
      <PasswordField label="새 비밀번호" value={password} onChange={setPassword} />
    </FormDialog>
  );
}
