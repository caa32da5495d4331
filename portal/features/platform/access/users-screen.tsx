'use client';

import { Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { graphql, usePagedQuery } from '@/lib/graphql';
import {
  Badge,
  Button,
  Card,
  type Column,
  EmptyState,
  Grid,
  optionsOf,
  Page,
  PagedTable,
  SearchBox,
  SelectField,
} from '@/ui';
import type { Role, UserRowFragment } from '@shared/generated/graphql';
import { formatInstant } from '@shared/instants';
import { CHANNEL_NAMES } from '@shared/names';
import { ROLE_LABELS } from './labels';
import { EditUserDialog, NewUserDialog, ResetPasswordDialog } from './user-dialogs';

graphql(`
  fragment UserRow on User {
    id
    username
    name
    role
    channel
    active
    hasPassword
    hasTotp
    lastSignInAt
  }
`);

const Users = graphql(`
  query Users($first: Int, $after: String, $filter: UserFilter) {
    users(first: $first, after: $after, filter: $filter) {
      totalCount
      pageInfo {
        hasNextPage
        endCursor
      }
      nodes {
        ...UserRow
      }
    }
  }
`);

function UserActions({ user }: { user: UserRowFragment }): ReactNode {
  const [dialog, setDialog] = useState<'edit' | 'reset'>();
  const close = (): void => setDialog(undefined);
  return (
    <>
      <Button size="small" variant="quiet" aria-label={`${user.name} 수정`} onClick={() => setDialog('edit')}>
        수정
      </Button>
      {user.role !== 'PARTNER' && (
        <Button
          size="small"
          variant="quiet"
          aria-label={`${user.name} 비밀번호 재설정`}
          onClick={() => setDialog('reset')}
        >
          비밀번호 재설정
        </Button>
      )}
      {dialog === 'edit' && <EditUserDialog user={user} onClose={close} />}
      {dialog === 'reset' && <ResetPasswordDialog user={user} onClose={close} />}
    </>
  );
}

function statusOf({ active, hasPassword }: UserRowFragment): ReactNode {
  if (!active) return <Badge tone="danger">중지</Badge>;
  return hasPassword ? <Badge tone="success">사용 중</Badge> : <Badge tone="info">API 전용</Badge>;
}

const COLUMNS: Column<UserRowFragment>[] = [
  { header: '이름', cell: (user) => user.name, strong: true },
  { header: '아이디', cell: (user) => user.username },
  { header: '역할', cell: (user) => ROLE_LABELS[user.role] },
  { header: '판매채널', cell: ({ channel }) => (channel ? CHANNEL_NAMES[channel] : '–') },
  { header: '상태', cell: statusOf },
  { header: '2단계 인증', cell: ({ hasTotp }) => (hasTotp ? '사용' : '–') },
  { header: '최근 로그인', cell: ({ lastSignInAt }) => (lastSignInAt ? formatInstant(lastSignInAt) : '–') },
  { header: '관리', hideHeader: true, cell: (user) => <UserActions user={user} /> },
];

export function UsersScreen(): ReactNode {
  const [search, setSearch] = useState('');
  const [role, setRole] = useState<Role>();
  const [isAdding, setAdding] = useState(false);
  const query = usePagedQuery(Users, { filter: { search, role } }, (data) => data.users);
  return (
    <Page
      title="사용자"
      description="설계사와 관리자의 계정입니다. 제휴사는 API 키를 처음 발급할 때 등록됩니다."
      actions={
        <Button variant="primary" icon={Plus} onClick={() => setAdding(true)}>
          사용자 등록
        </Button>
      }
    >
      <Card>
        <Grid min={260}>
          <SearchBox label="사용자 검색" placeholder="이름 또는 아이디" onSearch={setSearch} />
          <SelectField
            label="역할로 찾기"
            hideLabel
            placeholder="모든 역할"
            options={optionsOf(ROLE_LABELS)}
            value={role}
            onChange={setRole}
            onClear={() => setRole(undefined)}
          />
        </Grid>
        <PagedTable
          query={query}
          caption="사용자 목록"
          columns={COLUMNS}
          rowKey={(user) => user.id}
          phone="cards"
          empty={<EmptyState title="조건에 맞는 사용자가 없습니다" />}
        />
      </Card>
      {isAdding && <NewUserDialog onClose={() => setAdding(false)} />}
    </Page>
  );
}
