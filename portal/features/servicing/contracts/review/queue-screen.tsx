'use client';

import { ClipboardCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { EmptyState, Page } from '@/ui';
import { ContractBrowser } from '../contract-browser';
import { QueueTiles } from './queue-tiles';

export function ReviewQueueScreen(): ReactNode {
  return (
    <Page title="청약 심사" description="접수된 청약을 승인하거나, 보완을 요청하거나, 거절합니다.">
      <QueueTiles />
      <ContractBrowser
        forReview
        empty={<EmptyState title="심사를 기다리는 청약이 없습니다" icon={ClipboardCheck} />}
      />
    </Page>
  );
}
