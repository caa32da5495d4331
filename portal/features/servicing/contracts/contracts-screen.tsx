'use client';

import type { ReactNode } from 'react';
import { EmptyState, LinkButton, Page } from '@/ui';
import { ContractBrowser } from './contract-browser';

export function ContractsScreen(): ReactNode {
  const empty = (
    <EmptyState
      title="아직 청약한 계약이 없습니다"
      action={<LinkButton href="/quotes">저장한 설계 보기</LinkButton>}
    >
      저장한 설계에서 청약하면 심사 진행 상태와 계약을 여기에서 볼 수 있습니다.
    </EmptyState>
  );
  return (
    <Page title="청약·계약" description="심사 중인 청약과 성립한 계약을 찾아봅니다.">
      <ContractBrowser empty={empty} />
    </Page>
  );
}
