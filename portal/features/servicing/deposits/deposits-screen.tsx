'use client';

import { Download } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { TableFileField, toFileInput } from '@/features/platform/imports/table-file-field';
import { saveFile } from '@/lib/files';
import { graphql, messageOf, useMutation } from '@/lib/graphql';
import {
  Button,
  Card,
  Form,
  Loading,
  Callout,
  Page,
  type ShownViolation,
  SubmitButton,
  ViolationList,
} from '@/ui';
import { formatNumber, formatWon } from '@shared/format';
import type { FileInput } from '@shared/generated/graphql';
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

interface Upload {
  file: File;
  /** The bytes that were previewed, so that a file changed on disk since is not what gets posted. */
  input?: FileInput;
  report?: DepositReport;
  failure?: string;
}

function saveTemplate(): void {
  saveFile(
    '보험료 수납 양식.csv',
    new Blob(['\ufeff증권번호,입금일,금액,거래번호\r\n'], { type: 'text/csv' }),
  );
}

export function DepositsScreen(): ReactNode {
  const send = useMutation(ImportReceipts);
  const latest = useRef<File>(undefined);
  const [upload, setUpload] = useState<Upload>();
  const [posted, setPosted] = useState<DepositReport>();

  async function pick(file: File | undefined): Promise<void> {
    latest.current = file;
    setPosted(undefined);
    setUpload(file && { file });
    if (!file) return;
    const previewed = await toFileInput(file)
      .then(async (input) => ({
        input,
        report: (await send({ input: { file: input, preview: true } })).importReceipts,
      }))
      .catch((error: unknown) => ({ failure: messageOf(error) }));
    if (latest.current === file) setUpload({ file, ...previewed });
  }

  async function confirm(): Promise<void> {
    if (!upload?.input) return;
    const { importReceipts: report } = await send({ input: { file: upload.input, preview: false } });
    if (report.violations.length > 0) return setUpload({ ...upload, report });
    setPosted(report);
    setUpload(undefined);
  }

  const report = upload?.report;
  const fileFaults: readonly ShownViolation[] | undefined = upload?.failure
    ? [{ message: upload.failure }]
    : report?.lines.length === 0
      ? report.violations
      : undefined;
  const submit = report?.violations.length === 0 && report.matched > 0 && (
    <SubmitButton>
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
            hint="증권번호, 입금일, 금액이 필요합니다. 은행의 거래번호가 있으면 같은 날 같은 금액의 입금도 구별합니다."
            value={upload?.file}
            onChange={pick}
          />
          {upload && !report && !upload.failure && <Loading label="입금을 맞춰 보는 중입니다" />}
          <ViolationList
            title="파일을 읽을 수 없습니다. 아무것도 수납하지 않았습니다."
            violations={fileFaults}
          />
          {report && !fileFaults && <DepositReportView report={report} />}
        </Form>
      </Card>
    </Page>
  );
}
