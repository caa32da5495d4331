'use client';

import { Download } from 'lucide-react';
import { useSearchParams } from 'next/navigation';
import type { ReactNode } from 'react';
import { useCashCounts } from '@/features/servicing/cash/use-cash-counts';
import { saveFile } from '@/lib/files';
import { Button, Card, Page, Tabs } from '@/ui';
import { formatNumber } from '@shared/format';
import { HeldTable } from './held-table';
import { DepositImportForm } from './import-form';
import { ImportHistory } from './import-history';

function saveTemplate(): void {
  saveFile(
    '보험료 수납 양식.csv',
    new Blob(['\ufeff증권번호,입금일,금액,거래번호\r\n'], { type: 'text/csv' }),
  );
}

export function DepositsScreen(): ReactNode {
  const held = useCashCounts()?.held;
  return (
    <Page
      title="보험료 수납"
      description="은행의 입금 내역을 계약의 보험료와 맞춰 수납하고, 맞지 않는 입금은 가수금으로 보관합니다. 같은 입금은 다시 올려도 한 번만 기록합니다."
      actions={
        <Button icon={Download} onClick={saveTemplate}>
          양식 내려받기
        </Button>
      }
    >
      <Card>
        <Tabs
          label="수납"
          defaultValue={useSearchParams().get('tab') ?? undefined}
          tabs={[
            { value: 'import', label: '파일 가져오기', content: <DepositImportForm /> },
            {
              value: 'held',
              label: held ? `가수금 ${formatNumber(held)}` : '가수금',
              content: <HeldTable />,
            },
            { value: 'history', label: '가져온 기록', content: <ImportHistory /> },
          ]}
        />
      </Card>
    </Page>
  );
}
