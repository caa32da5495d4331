'use client';

import { type ReactNode, useState } from 'react';
import { toFileInput } from '@/features/platform/imports/table-file-field';
import { graphql, useMutation } from '@/lib/graphql';
import { Dialog, FileField, Form, type ShownViolation, SubmitButton, TextField, useToast } from '@/ui';

const IMPORT_BASIS = graphql(`
  mutation ImportBasis($input: ImportBasisInput!) {
    importBasis(input: $input) {
      violations {
        message
        field
      }
      isNew
      basisVersion {
        version
      }
    }
  }
`);

interface ImportBasisDialogProps {
  onImported: (version: number) => void;
  onClose: () => void;
}

export function ImportBasisDialog({ onImported, onClose }: ImportBasisDialogProps): ReactNode {
  const toast = useToast();
  const send = useMutation(IMPORT_BASIS);
  const [file, setFile] = useState<File>();
  const [note, setNote] = useState('');

  async function submit(): Promise<readonly ShownViolation[]> {
    if (!file) return [];
    const input = { file: await toFileInput(file), note: note.trim() || undefined };
    const { violations, isNew, basisVersion } = (await send({ input })).importBasis;
    if (basisVersion) {
      toast(isNew ? '새 버전을 저장했습니다.' : '같은 내용의 버전이 이미 있습니다.');
      onImported(basisVersion.version);
    }
    return violations;
  }

  return (
    <Dialog
      title="새 버전 가져오기"
      description="적용하기 전에는 설계에 영향을 주지 않습니다."
      onClose={onClose}
    >
      <Form onSubmit={submit} actions={<SubmitButton>검사하고 저장</SubmitButton>}>
        <FileField
          label="기초율 파일(JSON)"
          accept=".json"
          maxMegabytes={1}
          required
          value={file}
          onChange={setFile}
        />
        <TextField
          label="버전 설명"
          name="note"
          hint="비워 두면 파일 이름을 씁니다."
          value={note}
          onChange={setNote}
        />
      </Form>
    </Dialog>
  );
}
