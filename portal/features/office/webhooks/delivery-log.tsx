'use client';

import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { graphql, useMutation, usePagedQuery } from '@/lib/graphql';
import {
  ActionButton,
  Badge,
  Card,
  type Column,
  EmptyState,
  Grid,
  optionsOf,
  PagedTable,
  SelectField,
} from '@/ui';
import type { DeliveryRowFragment, WebhookDeliveryStatus } from '@shared/generated/graphql';
import { formatInstant } from '@shared/instants';
import { DELIVERY_STATUS_LABELS, EVENT_LABELS } from './labels';

graphql(`
  fragment DeliveryRow on WebhookDelivery {
    id
    event
    status
    createdAt
    nextAttemptAt
    endpoint {
      url
    }
    attempts {
      httpStatus
      error
    }
  }
`);

const WebhookDeliveries = graphql(`
  query WebhookDeliveries($first: Int, $after: String, $status: WebhookDeliveryStatus) {
    webhookDeliveries(first: $first, after: $after, filter: { status: $status }) {
      totalCount
      pageInfo {
        hasNextPage
        endCursor
      }
      nodes {
        ...DeliveryRow
      }
    }
  }
`);

const RetryWebhookDelivery = graphql(`
  mutation RetryWebhookDelivery($id: ID!) {
    retryWebhookDelivery(id: $id) {
      violations {
        message
      }
    }
  }
`);

const TONES = { PENDING: 'warning', DELIVERED: 'success', FAILED: 'danger' } as const;

function lastResult({ attempts }: DeliveryRowFragment): string {
  const last = attempts.at(-1);
  return last ? (last.error ?? `HTTP ${last.httpStatus}`) : '–';
}

const COLUMNS: Column<DeliveryRowFragment>[] = [
  { header: '이벤트', cell: ({ event }) => EVENT_LABELS[event], strong: true },
  { header: '발생 시각', cell: ({ createdAt }) => formatInstant(createdAt) },
  { header: '받을 주소', wrap: true, cell: ({ endpoint }) => endpoint.url },
  {
    header: '상태',
    cell: ({ status }) => <Badge tone={TONES[status]}>{DELIVERY_STATUS_LABELS[status]}</Badge>,
  },
  { header: '시도', numeric: true, cell: ({ attempts }) => `${attempts.length}회` },
  { header: '마지막 결과', wrap: true, cell: lastResult },
  { header: '다음 시도', cell: ({ nextAttemptAt }) => (nextAttemptAt ? formatInstant(nextAttemptAt) : '–') },
];

/** Long enough for a receiver to time out. Polling for good would keep an idle session alive. */
const LOOK_AGAIN_AFTER_SECONDS = [2, 5, 13];

export function DeliveryLog(): ReactNode {
  const [status, setStatus] = useState<WebhookDeliveryStatus>();
  const query = usePagedQuery(WebhookDeliveries, { status }, (data) => data.webhookDeliveries);
  const waitingPingId = query.data?.find(({ event, status }) => event === 'PING' && status === 'PENDING')?.id;
  const reload = useEffectEvent(query.reload);
  useEffect(() => {
    if (!waitingPingId) return;
    const timers = LOOK_AGAIN_AFTER_SECONDS.map((seconds) => setTimeout(() => reload(), seconds * 1000));
    return () => timers.forEach(clearTimeout);
  }, [waitingPingId]);
  const retry = useMutation(RetryWebhookDelivery);
  const actions: Column<DeliveryRowFragment> = {
    header: '관리',
    hideHeader: true,
    cell: ({ id, attempts }) =>
      attempts.length > 0 && (
        <ActionButton size="small" variant="quiet" onAction={() => retry({ id })}>
          다시 보내기
        </ActionButton>
      ),
  };

  return (
    <Card title="전송 내역">
      <Grid min={200}>
        <SelectField
          label="상태"
          placeholder="전체"
          options={optionsOf(DELIVERY_STATUS_LABELS)}
          value={status}
          onChange={setStatus}
          onClear={() => setStatus(undefined)}
        />
      </Grid>
      <PagedTable
        query={query}
        caption="웹훅 전송 내역"
        columns={[...COLUMNS, actions]}
        rowKey={({ id }) => id}
        phone="cards"
        empty={<EmptyState title="전송 내역이 없습니다" />}
      />
    </Card>
  );
}
