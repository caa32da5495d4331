'use client';

import { Download } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { ReadingView } from '@/features/platform/imports/reading-view';
import { TableFileField, toFileInput } from '@/features/platform/imports/table-file-field';
import { useUpload } from '@/features/platform/imports/use-upload';
import { graphql, useMutation } from '@/lib/graphql';
import { Card, Form, LinkButton, Loading, Muted, type ShownViolation, SubmitButton } from '@/ui';
import { formatNumber } from '@shared/format';
import type { BulkQuoteDefaultsInput, PreviewBulkQuoteMutation } from '@shared/generated/graphql';
import { DefaultTermsFields } from './default-terms-fields';

const PREVIEW = graphql(`
  mutation PreviewBulkQuote(
    $file: FileInput!
    $columns: [ColumnChoiceInput!]
    $defaults: BulkQuoteDefaultsInput
  ) {
    previewBulkQuote(file: $file, columns: $columns, defaults: $defaults) {
      violations {
        message
      }
      total
      reading {
        ...TableReading
      }
    }
  }
`);

const START = graphql(`
  mutation StartBulkQuote(
    $file: FileInput!
    $columns: [ColumnChoiceInput!]
    $defaults: BulkQuoteDefaultsInput
  ) {
    startBulkQuote(file: $file, columns: $columns, defaults: $defaults) {
      violations {
        message
      }
      bulkQuote {
        id
      }
    }
  }
`);

export function UploadCard({ onStarted }: { onStarted: (id: string) => void }): ReactNode {
  const start = useMutation(START);
  const preview = useMutation(PREVIEW);
  const [defaults, setDefaults] = useState<BulkQuoteDefaultsInput>({});
  const upload = useUpload<
    PreviewBulkQuoteMutation['previewBulkQuote'],
    { defaults: BulkQuoteDefaultsInput }
  >(async (request) => (await preview({ defaults, ...request })).previewBulkQuote);
  const { request, report, isReading } = upload;

  function changeDefaults(changed: BulkQuoteDefaultsInput): void {
    setDefaults(changed);
    // Of the terms, only the product changes which columns the list needs.
    if (changed.product !== defaults.product) upload.revise({ defaults: changed });
  }

  async function submit(): Promise<readonly ShownViolation[]> {
    if (!upload.file) return [];
    const file = request?.file ?? (await toFileInput(upload.file));
    const { violations, bulkQuote } = (await start({ file, columns: request?.columns, defaults }))
      .startBulkQuote;
    if (bulkQuote) {
      upload.pick(undefined);
      onStarted(bulkQuote.id);
    }
    return violations;
  }

  return (
    <Card
      title="고객 명단"
      description="생년월일과 성별이 필요합니다. 상품과 가입 조건은 명단에 적거나 아래에서 고르세요. 양식에 상품별 예시가 한 줄씩 들어 있습니다."
      actions={
        <LinkButton file href="/exports/customer-list-template.xlsx" icon={Download}>
          양식 내려받기
        </LinkButton>
      }
    >
      <Form onSubmit={submit} violations={upload.violations} actions={<SubmitButton>설계 시작</SubmitButton>}>
        <TableFileField
          label="CSV 또는 xlsx 파일"
          hint="한 번에 10,000명까지 됩니다. 주민등록번호는 생년월일과 성별만 읽고 저장하지 않습니다."
          required
          value={upload.file}
          onChange={upload.pick}
        />
        {isReading && !report && <Loading label="명단을 읽는 중입니다" />}
        {report && report.total > 0 && <Muted>고객 {formatNumber(report.total)}명이 들어 있습니다.</Muted>}
        {report?.reading && (
          <ReadingView
            reading={report.reading}
            choices={request?.columns}
            onChoose={(columns) => upload.revise({ columns })}
          />
        )}
        <DefaultTermsFields value={defaults} onChange={changeDefaults} />
      </Form>
    </Card>
  );
}
