'use client';

import type { ReactNode } from 'react';
import { ContractCashCards } from '@/features/servicing/cash/contract-cash';
import { Card, Tabs } from '@/ui';
import { type ContractStatus, ENDED_STATUSES } from '@shared/contract-status';
import { AllowancesTab } from './allowances-tab';
import { LedgerTab } from './ledger-tab';
import { NoticesTab } from './notices-tab';
import { StatementTab } from './statement-tab';
import { ValuesCard } from './values-card';

/** Each part asks for its own data, so that lacking index data spoils only the parts that need it. */
export function ContractServicing({
  contractId,
  status,
}: {
  contractId: string;
  status: ContractStatus;
}): ReactNode {
  // What an ended contract paid, and when, matters more than its values of nought.
  const hasEnded = ENDED_STATUSES.includes(status);
  const cash = <ContractCashCards contractId={contractId} />;
  return (
    <>
      {hasEnded && cash}
      <ValuesCard contractId={contractId} />
      {!hasEnded && cash}
      <Card>
        <Tabs
          label="계약 관리"
          tabs={[
            { value: 'allowances', label: '거래·한도', content: <AllowancesTab contractId={contractId} /> },
            { value: 'ledger', label: '원장', content: <LedgerTab contractId={contractId} /> },
            { value: 'statement', label: '적립액 명세', content: <StatementTab contractId={contractId} /> },
            { value: 'notices', label: '통지', content: <NoticesTab contractId={contractId} /> },
          ]}
        />
      </Card>
    </>
  );
}
