'use client';

import { Upload } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import {
  Button,
  Checkbox,
  Dialog,
  Form,
  Loading,
  Callout,
  type ShownViolation,
  SubmitButton,
  TextField,
  useToast,
  ViolationList,
} from '@/ui';
import { formatNumber } from '@shared/format';
import type { ImportInput, ImportReportFragment } from '@shared/generated/graphql';
import { ImportPreview } from './import-preview';
import { ReadingView } from './reading-view';
import { TableFileField } from './table-file-field';
import { useUpload } from './use-upload';

interface ImportPanelProps {
  /** Which columns the file needs. */
  hint: ReactNode;
  /** Sends an import mutation that selects `...ImportReport`. */
  run: (input: ImportInput) => Promise<ImportReportFragment>;
  onImported?: () => void;
}

/** Previews a file as soon as it is picked, and stores it only when the user confirms. */
function ImportPanel({ hint, run, onImported }: ImportPanelProps): ReactNode {
  const toast = useToast();
  const upload = useUpload<ImportReportFragment, { acceptImplausible: boolean }>((input) =>
    run({ ...input, preview: true }),
  );
  const { request, report, isReading } = upload;
  const [reason, setReason] = useState('');
  const [isReasonAsked, setReasonAsked] = useState(false);

  function pick(file: File | undefined): void {
    upload.pick(file);
    setReason('');
    setReasonAsked(false);
  }

  async function confirm(): Promise<readonly ShownViolation[]> {
    if (!request || isReading) return [];
    const { violations, added, changed } = await run({
      ...request,
      preview: false,
      correctionReason: reason.trim() || undefined,
    });
    if (violations.some(({ field }) => field === 'correctionReason')) setReasonAsked(true);
    if (violations.length > 0) return violations;
    const corrected = changed > 0 ? `(정정 ${formatNumber(changed)}건)` : '';
    toast(`${formatNumber(added + changed)}건을 가져왔습니다${corrected}.`);
    pick(undefined);
    onImported?.();
    return [];
  }

  const accepted = upload.violations.length === 0 ? report : undefined;
  const hasWork = accepted !== undefined && accepted.added + accepted.changed > 0;
  return (
    <Form
      onSubmit={confirm}
      actions={hasWork && <SubmitButton busy={isReading}>이대로 가져오기</SubmitButton>}
    >
      <TableFileField label="CSV 또는 xlsx 파일" hint={hint} value={upload.file} onChange={pick} />
      {isReading && !report && <Loading label="파일을 읽는 중입니다" />}
      <ViolationList
        title="파일을 가져올 수 없습니다. 아무것도 저장하지 않았습니다."
        violations={upload.violations}
      />
      {report && report.implausible > 0 && (
        <Checkbox
          label="저장된 값과 크게 다르지만 맞는 값임을 확인했습니다"
          checked={request?.acceptImplausible ?? false}
          onChange={(acceptImplausible) => upload.revise({ acceptImplausible })}
        />
      )}
      {report?.reading && (
        <ReadingView
          reading={report.reading}
          choices={request?.columns}
          onChoose={(columns) => upload.revise({ columns })}
        />
      )}
      {accepted && <ImportPreview report={accepted} />}
      {accepted && !hasWork && (
        <Callout tone="success">모두 이미 저장된 내용이어서 가져올 것이 없습니다.</Callout>
      )}
      {accepted && (accepted.changed > 0 || isReasonAsked) && (
        <TextField
          label={accepted.changed > 0 ? '정정 사유' : '사유'}
          name="correctionReason"
          hint={
            accepted.changed > 0
              ? '저장된 값을 파일의 값으로 바꿉니다. 사유와 이전 값은 감사 기록에 남습니다.'
              : '사유는 감사 기록에 남습니다.'
          }
          required
          value={reason}
          onChange={setReason}
        />
      )}
    </Form>
  );
}

/** A button named `title` that opens the panel in a dialog. */
export function ImportButton({ title, ...panel }: ImportPanelProps & { title: string }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  function finish(): void {
    setOpen(false);
    panel.onImported?.();
  }
  return (
    <>
      <Button variant="primary" icon={Upload} onClick={() => setOpen(true)}>
        {title}
      </Button>
      <Dialog wide title={title} open={isOpen} onClose={() => setOpen(false)}>
        <ImportPanel {...panel} onImported={finish} />
      </Dialog>
    </>
  );
}
