'use client';

import { Download } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { ReadingView } from '@/features/platform/imports/reading-view';
import { TableFileField } from '@/features/platform/imports/table-file-field';
import { useUpload } from '@/features/platform/imports/use-upload';
import { saveFile } from '@/lib/files';
import { graphql, useMutation } from '@/lib/graphql';
import { Button, Card, Form, Loading, Callout, Page, SubmitButton, ViolationList } from '@/ui';
import { formatNumber, formatWon } from '@shared/format';
import { type DepositReport, DepositReportView } from './deposit-report';

const ImportReceipts = graphql(`
  mutation ImportReceipts($input: ImportReceiptsInput!) {
    importReceipts(input: $input) {
      violations {
        message
      }
      matched
      alreadyPosted
      unmatched
      matchedAmount
      reading {
        ...TableReading
      }
      lines {
        row
        contractNumber
        contractId
        date
        amount
        status
        message
      }
    }
  }
`);

function saveTemplate(): void {
  saveFile(
    '보험료 수납 양식.csv',
    new Blob(['\ufeff증권번호,입금일,금액,거래번호\r\n'], { type: 'text/csv' }),
  );
}

export function DepositsScreen(): ReactNode {
  const send = useMutation(ImportReceipts);
  const upload = useUpload(
    async (input) => (await send({ input: { ...input, preview: true } })).importReceipts,
  );
  const { request, report, isReading } = upload;
  const [posted, setPosted] = useState<DepositReport>();

  function pick(file: File | undefined): void {
    setPosted(undefined);
    upload.pick(file);
  }

  async function confirm(): Promise<void> {
    if (!request || isReading) return;
    const { importReceipts } = await send({ input: { ...request, preview: false } });
    if (importReceipts.violations.length > 0) return upload.show(importReceipts);
    setPosted(importReceipts);
    upload.pick(undefined);
  }

  const fileFaults = report?.lines.length ? [] : upload.violations;
  const submit = report?.violations.length === 0 && report.matched > 0 && (
    <SubmitButton busy={isReading}>
      {formatNumber(report.matched)}건 {formatWon(report.matchedAmount)} 수납
    </SubmitButton>
  );
  return (
    <Page
      title="보험료 수납"
      description="은행의 입금 내역을 계약의 보험료와 맞춰 보고 한 번에 수납합니다. 같은 입금은 다시 올려도 한 번만 수납합니다."
      actions={
        <Button icon={Download} onClick={saveTemplate}>
          양식 내려받기
        </Button>
      }
    >
      <Card>
        {posted && (
          <Callout tone="success">
            {formatNumber(posted.matched)}건 {formatWon(posted.matchedAmount)}을 수납했습니다.
          </Callout>
        )}
        <Form onSubmit={confirm} actions={submit}>
          <TableFileField
            label="CSV 또는 xlsx 파일"
            hint="입금일, 금액과 증권번호가 필요하며, 증권번호는 메모에 있어도 됩니다. 은행의 거래번호가 있으면 같은 날 같은 금액의 입금도 구별합니다."
            value={upload.file}
            onChange={pick}
          />
          {isReading && !report && <Loading label="입금을 맞춰 보는 중입니다" />}
          <ViolationList
            title="파일을 읽을 수 없습니다. 아무것도 수납하지 않았습니다."
            violations={fileFaults}
          />
          {report?.reading && (
            <ReadingView
              reading={report.reading}
              choices={request?.columns}
              onChoose={(columns) => upload.revise({ columns })}
            />
          )}
          {report && fileFaults.length === 0 && <DepositReportView report={report} />}
        </Form>
      </Card>
    </Page>
  );
}
