'use client';

import { Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { graphql, usePagedQuery } from '@/lib/graphql';
import { Badge, Button, Card, type Column, EmptyState, Muted, Page, PagedTable, SearchBox } from '@/ui';
import { formatNumber } from '@shared/format';
import type { KeyRowFragment } from '@shared/generated/graphql';
import { CHANNEL_NAMES } from '@shared/names';
import { NewKeyDialog, RevokeKeyDialog, RotateKeyDialog } from './key-dialogs';
import { ROLE_LABELS, SCOPE_LABELS } from './labels';
import { SecretDialog } from './secret-dialog';

graphql(`
  fragment KeyRow on ApiKey {
    id
    prefix
    status
    scopes
    channel
    expiresOn
    requestsPerMinute
    owner {
      name
      role
      channel
      active
    }
  }
`);

const ApiKeys = graphql(`
  query ApiKeys($first: Int, $after: String, $search: String) {
    apiKeys(first: $first, after: $after, search: $search) {
      totalCount
      pageInfo {
        hasNextPage
        endCursor
      }
      nodes {
        ...KeyRow
      }
    }
  }
`);

function statusOf({ status, owner }: KeyRowFragment): ReactNode {
  if (status === 'REVOKED') return <Badge>폐기됨</Badge>;
  if (status === 'EXPIRED') return <Badge tone="warning">만료</Badge>;
  return owner.active ? <Badge tone="success">사용 중</Badge> : <Badge tone="danger">사용자 중지</Badge>;
}

function channelOf(key: KeyRowFragment): string {
  const channel = key.channel ?? key.owner.channel;
  return channel ? CHANNEL_NAMES[channel] : '–';
}

const COLUMNS: Column<KeyRowFragment>[] = [
  {
    header: '소유자',
    strong: true,
    cell: (key) => (
      <>
        <div>{key.owner.name}</div>
        <Muted>{`${ROLE_LABELS[key.owner.role]} · ${key.prefix}…`}</Muted>
      </>
    ),
  },
  {
    header: '권한 범위',
    wrap: true,
    cell: (key) => key.scopes.map((scope) => SCOPE_LABELS[scope]).join(', ') || '–',
  },
  { header: '판매채널', cell: channelOf },
  {
    header: '분당 한도',
    numeric: true,
    cell: ({ requestsPerMinute: limit }) => (limit ? `${formatNumber(limit)}회` : '없음'),
  },
  { header: '만료일', cell: (key) => key.expiresOn ?? '없음' },
  { header: '상태', cell: statusOf },
];

export function KeysScreen(): ReactNode {
  const [search, setSearch] = useState('');
  const [dialog, setDialog] = useState<
    { kind: 'new' } | { kind: 'rotate' | 'revoke'; apiKey: KeyRowFragment }
  >();
  const [secret, setSecret] = useState<string>();
  const query = usePagedQuery(ApiKeys, { search }, (data) => data.apiKeys);
  const close = (): void => setDialog(undefined);

  const actions: Column<KeyRowFragment> = {
    header: '관리',
    hideHeader: true,
    cell: (apiKey) =>
      apiKey.status === 'ACTIVE' && (
        <>
          <Button
            size="small"
            variant="quiet"
            aria-label={`${apiKey.prefix} 교체`}
            onClick={() => setDialog({ kind: 'rotate', apiKey })}
          >
            교체
          </Button>
          <Button
            size="small"
            variant="quiet"
            aria-label={`${apiKey.prefix} 폐기`}
            onClick={() => setDialog({ kind: 'revoke', apiKey })}
          >
            폐기
          </Button>
        </>
      ),
  };

  return (
    <Page
      title="API 키"
      description="제휴사와 사내 시스템이 API를 호출할 때 쓰는 키입니다. 키 전체는 발급할 때 한 번만 보입니다."
      actions={
        <Button variant="primary" icon={Plus} onClick={() => setDialog({ kind: 'new' })}>
          키 발급
        </Button>
      }
    >
      <Card>
        <SearchBox label="키 검색" placeholder="소유자 또는 키 앞자리" onSearch={setSearch} />
        <PagedTable
          query={query}
          caption="API 키 목록"
          columns={[...COLUMNS, actions]}
          rowKey={(key) => key.id}
          phone="cards"
          empty={<EmptyState title={search ? '조건에 맞는 키가 없습니다.' : '아직 발급한 키가 없습니다.'} />}
        />
      </Card>
      {dialog?.kind === 'new' && <NewKeyDialog onIssued={setSecret} onClose={close} />}
      {dialog?.kind === 'rotate' && (
        <RotateKeyDialog apiKey={dialog.apiKey} onIssued={setSecret} onClose={close} />
      )}
      {dialog?.kind === 'revoke' && <RevokeKeyDialog apiKey={dialog.apiKey} onClose={close} />}
      {secret && !dialog && (
        <SecretDialog title="새 API 키" secret={secret} onClose={() => setSecret(undefined)} />
      )}
    </Page>
  );
}
