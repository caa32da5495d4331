'use client';

import type { ReactNode } from 'react';
import { graphql, useQuery } from '@/lib/graphql';
import { Page, QueryView } from '@/ui';
import { CycleCard, WebhooksCard } from './job-cards';
import { SuppliesCard } from './supplies-card';

const REFRESH_MS = 30_000;

const OperationsHealth = graphql(`
  query OperationsHealth {
    operationsHealth {
      cycle {
        state
        lastRun {
          date
          finishedAt
          notices
          payments
          statusChanges
          failureCount
          error
          failures {
            contractId
            contractNumber
            kind
            cause
          }
        }
      }
      webhooks {
        state
        activeEndpoints
        stoppedEndpoints
        pending
        oldestPendingAt
        recentlyFailed
      }
      supplies {
        kind
        name
        missingFrom
        dueOn
        daysLeft
        state
      }
    }
  }
`);

export function HealthScreen(): ReactNode {
  const query = useQuery(OperationsHealth, {}, { refreshInterval: REFRESH_MS });
  return (
    <Page
      title="운영 상태"
      description="일일 처리와 웹훅이 제때 돌아가는지, 곧 입력해야 할 자료가 있는지 확인합니다."
    >
      <QueryView query={query}>
        {({ operationsHealth: { cycle, webhooks, supplies } }) => (
          <>
            <CycleCard {...cycle} />
            <WebhooksCard {...webhooks} />
            <SuppliesCard supplies={supplies} />
          </>
        )}
      </QueryView>
    </Page>
  );
}
