import { type ReactNode, useState } from 'react';
import { ReadingView } from '@/features/platform/imports/reading-view';
import { TableFileField } from '@/features/platform/imports/table-file-field';
import { useUpload } from '@/features/platform/imports/use-upload';
import { graphql, useMutation } from '@/lib/graphql';
import { Callout, Checkbox, Form, Loading, type ShownViolation, SubmitButton, ViolationList } from '@/ui';
import { formatNumber, formatWon } from '@shared/format';
import type { ImportReceiptsInput } from '@shared/generated/graphql';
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
      unmatchedAmount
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
        payer
        question
      }
    }
  }
`);

type Options = Pick<ImportReceiptsInput, 'answers'>;

function describeWork({ matched, matchedAmount, unmatched, unmatchedAmount }: DepositReport): string {
  const parts = [
    matched > 0 && `${formatNumber(matched)}건 ${formatWon(matchedAmount)} 수납`,
    unmatched > 0 && `${formatNumber(unmatched)}건 ${formatWon(unmatchedAmount)} 가수금 보관`,
  ];
  return parts.filter(Boolean).join(', ') || '이미 기록한 입금으로 확인';
}

export function DepositImportForm(): ReactNode {
  const send = useMutation(ImportReceipts);
  const upload = useUpload<DepositReport, Options>(
    async (input) => (await send({ input: { ...input, preview: true, holdUnmatched: true } })).importReceipts,
  );
  const { request, report, isReading, violations } = upload;
  const [holdUnmatched, setHold] = useState(true);
  const [posted, setPosted] = useState<DepositReport>();

  function pick(file: File | undefined): void {
    setPosted(undefined);
    upload.pick(file);
  }

  function answer(row: number, isNew: boolean): void {
    upload.revise({
      answers: [...(request?.answers ?? []).filter((other) => other.row !== row), { row, isNew }],
    });
  }

  async function confirm(): Promise<ShownViolation[]> {
    if (!request || isReading) return [];
    const { importReceipts } = await send({ input: { ...request, preview: false, holdUnmatched } });
    if (importReceipts.violations.length > 0) return importReceipts.violations;
    setPosted(importReceipts);
    upload.pick(undefined);
    return [];
  }

  const read = violations.length === 0 ? report : undefined;
  const hasWork = read?.lines.some(({ status, question }) => status !== 'ALREADY_POSTED' || question);
  const submit = read && hasWork && (holdUnmatched || read.unmatched === 0) && (
    <SubmitButton busy={isReading}>{describeWork(read)}</SubmitButton>
  );
  return (
    <Form onSubmit={confirm} actions={submit}>
      {posted && <Callout tone="success">{describeWork(posted)}을 마쳤습니다.</Callout>}
      <TableFileField
        label="CSV 또는 xlsx 파일"
        hint="입금일과 금액이 필요하며, 증권번호는 메모에 있어도 됩니다. 거래번호나 입금 시각이 있으면 같은 날 같은 금액의 입금도 구별합니다."
        value={upload.file}
        onChange={pick}
      />
      <Checkbox
        label="맞지 않는 입금은 가수금으로 보관"
        hint="끄면 한 건이라도 맞지 않을 때 파일 전체를 받지 않습니다."
        checked={holdUnmatched}
        onChange={setHold}
      />
      {isReading && !report && <Loading label="입금을 맞춰 보는 중입니다" />}
      <ViolationList title="파일을 읽을 수 없습니다. 아무것도 수납하지 않았습니다." violations={violations} />
      {report?.reading && (
        <ReadingView
          reading={report.reading}
          choices={request?.columns}
          onChoose={(columns) => upload.revise({ columns })}
        />
      )}
      {read && <DepositReportView report={read} holdUnmatched={holdUnmatched} onAnswer={answer} />}
    </Form>
  );
}
