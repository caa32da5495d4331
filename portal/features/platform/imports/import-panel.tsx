'use client';

import { Upload } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { messageOf } from '@/lib/graphql';
import {
  Button,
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
import type { FileInput, ImportInput, ImportReportFragment } from '@shared/generated/graphql';
import { ImportPreview } from './import-preview';
import { TableFileField, toFileInput } from './table-file-field';

interface ImportPanelProps {
  /** Which columns the file needs. */
  hint: ReactNode;
  /** Sends an import mutation that selects `...ImportReport`. */
  run: (input: ImportInput) => Promise<ImportReportFragment>;
  onImported?: () => void;
}

interface PickedFile {
  file: File;
  /** The bytes that were previewed, so that a file changed on disk since is not what gets stored. */
  previewed?: { input: FileInput; report: ImportReportFragment };
  refusals?: readonly ShownViolation[];
}

/** Previews a file as soon as it is picked, and stores it only when the user confirms. */
function ImportPanel({ hint, run, onImported }: ImportPanelProps): ReactNode {
  const toast = useToast();
  const latest = useRef<File>(undefined);
  const [upload, setUpload] = useState<PickedFile>();
  const [reason, setReason] = useState('');
  const [isReasonAsked, setReasonAsked] = useState(false);

  async function pick(file: File | undefined): Promise<void> {
    latest.current = file;
    setUpload(file && { file });
    setReason('');
    setReasonAsked(false);
    if (!file) return;
    let outcome: PickedFile;
    try {
      const input = await toFileInput(file);
      const report = await run({ file: input, preview: true });
      const { violations } = report;
      outcome =
        violations.length > 0 ? { file, refusals: violations } : { file, previewed: { input, report } };
    } catch (error) {
      outcome = { file, refusals: [{ message: messageOf(error) }] };
    }
    if (latest.current === file) setUpload(outcome);
  }

  async function confirm(): Promise<readonly ShownViolation[]> {
    if (!upload?.previewed) return [];
    const { violations, added, changed } = await run({
      file: upload.previewed.input,
      preview: false,
      correctionReason: reason.trim() || undefined,
    });
    if (violations.some(({ field }) => field === 'correctionReason')) setReasonAsked(true);
    if (violations.length > 0) return violations;
    const corrected = changed > 0 ? `(정정 ${formatNumber(changed)}건)` : '';
    toast(`${formatNumber(added + changed)}건을 가져왔습니다${corrected}.`);
    setUpload(undefined);
    onImported?.();
    return [];
  }

  const report = upload?.previewed?.report;
  const hasWork = report !== undefined && report.added + report.changed > 0;
  return (
    <Form onSubmit={confirm} actions={hasWork && <SubmitButton>이대로 가져오기</SubmitButton>}>
      <TableFileField label="CSV 또는 xlsx 파일" hint={hint} value={upload?.file} onChange={pick} />
      {upload && !report && !upload.refusals && <Loading label="파일을 읽는 중입니다" />}
      <ViolationList
        title="파일을 가져올 수 없습니다. 아무것도 저장하지 않았습니다."
        violations={upload?.refusals}
      />
      {report && <ImportPreview report={report} />}
      {report && !hasWork && (
        <Callout tone="success">모두 이미 저장된 내용이어서 가져올 것이 없습니다.</Callout>
      )}
      {report && (report.changed > 0 || isReasonAsked) && (
        <TextField
          label={report.changed > 0 ? '정정 사유' : '사유'}
          name="correctionReason"
          hint={
            report.changed > 0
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
