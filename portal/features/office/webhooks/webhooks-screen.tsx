'use client';

import { Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { SecretDialog } from '@/features/platform/access/secret-dialog';
import { graphql, useMutation, usePagedQuery } from '@/lib/graphql';
import { ActionButton, Badge, Button, Card, type Column, EmptyState, Page, PagedTable, Row } from '@/ui';
import type { EndpointRowFragment } from '@shared/generated/graphql';
import { formatInstant } from '@shared/instants';
import { DeliveryLog } from './delivery-log';
import { EVENT_LABELS, STOPPED_LABELS, SUBSCRIPTION_LABELS } from './labels';
import { NewEndpointDialog } from './new-endpoint-dialog';
import { RotateSecretDialog } from './rotate-secret-dialog';

graphql(`
  fragment EndpointRow on WebhookEndpoint {
    id
    url
    events
    active
    stoppedBy
    ownerSuspended
    pausedUntil
    owner {
      name
    }
  }
`);

const WebhookEndpoints = graphql(`
  query WebhookEndpoints($first: Int, $after: String) {
    webhookEndpoints(first: $first, after: $after) {
      totalCount
      pageInfo {
        hasNextPage
        endCursor
      }
      nodes {
        ...EndpointRow
      }
    }
  }
`);

const SetWebhookEndpointActive = graphql(`
  mutation SetWebhookEndpointActive($id: ID!, $active: Boolean!) {
    setWebhookEndpointActive(id: $id, active: $active) {
      violations {
        message
      }
    }
  }
`);

const PingWebhookEndpoint = graphql(`
  mutation PingWebhookEndpoint($id: ID!) {
    pingWebhookEndpoint(id: $id) {
      violations {
        message
      }
    }
  }
`);

function statusOf({ stoppedBy, ownerSuspended, pausedUntil }: EndpointRowFragment): ReactNode {
  if (stoppedBy) return <Badge>{STOPPED_LABELS[stoppedBy]}</Badge>;
  if (ownerSuspended) return <Badge tone="warning">담당 이용 정지</Badge>;
  if (pausedUntil) return <Badge tone="warning">{formatInstant(pausedUntil)}까지 대기</Badge>;
  return <Badge tone="success">사용 중</Badge>;
}

function eventsOf({ events }: EndpointRowFragment): string {
  return events.length === Object.keys(SUBSCRIPTION_LABELS).length
    ? '전체'
    : events.map((event) => EVENT_LABELS[event]).join(', ');
}

const COLUMNS: Column<EndpointRowFragment>[] = [
  { header: '받을 주소', wrap: true, strong: true, cell: ({ url }) => url },
  { header: '대상 계약', cell: ({ owner }) => owner?.name ?? '모든 계약' },
  { header: '이벤트', wrap: true, cell: eventsOf },
  { header: '상태', cell: statusOf },
];

export function WebhooksScreen(): ReactNode {
  const [registering, setRegistering] = useState(false);
  const [rotatingId, setRotatingId] = useState<string>();
  const [secret, setSecret] = useState<string>();
  const query = usePagedQuery(WebhookEndpoints, {}, (data) => data.webhookEndpoints);
  const setActive = useMutation(SetWebhookEndpointActive);
  const ping = useMutation(PingWebhookEndpoint);
  const actions: Column<EndpointRowFragment> = {
    header: '관리',
    hideHeader: true,
    cell: ({ id, active, ownerSuspended }) => (
      <Row justify="end">
        {active && !ownerSuspended && (
          <ActionButton size="small" variant="quiet" onAction={() => ping({ id })}>
            시험 전송
          </ActionButton>
        )}
        <Button size="small" variant="quiet" onClick={() => setRotatingId(id)}>
          키 교체
        </Button>
        <ActionButton size="small" variant="quiet" onAction={() => setActive({ id, active: !active })}>
          {active ? '중지' : '재개'}
        </ActionButton>
      </Row>
    ),
  };

  return (
    <Page
      title="웹훅"
      description="청약과 계약에 생긴 일을 서명해서 다른 시스템에 알립니다. 이름이나 생년월일은 보내지 않습니다."
      actions={
        <Button variant="primary" icon={Plus} onClick={() => setRegistering(true)}>
          웹훅 등록
        </Button>
      }
    >
      <Card title="받을 주소">
        <PagedTable
          query={query}
          caption="웹훅 목록"
          columns={[...COLUMNS, actions]}
          rowKey={({ id }) => id}
          phone="cards"
          empty={<EmptyState title="아직 등록한 웹훅이 없습니다" />}
        />
      </Card>
      <DeliveryLog />
      {registering && <NewEndpointDialog onCreated={setSecret} onClose={() => setRegistering(false)} />}
      {rotatingId && (
        <RotateSecretDialog id={rotatingId} onRotated={setSecret} onClose={() => setRotatingId(undefined)} />
      )}
      {secret && !registering && !rotatingId && (
        <SecretDialog title="웹훅 서명 키" secret={secret} onClose={() => setSecret(undefined)} />
      )}
    </Page>
  );
}
