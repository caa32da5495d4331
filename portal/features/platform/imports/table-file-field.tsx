'use client';

import type { ReactNode } from 'react';
import { readAsBase64 } from '@/lib/files';
import { FileField, type FieldProps } from '@/ui';
import type { FileInput } from '@shared/generated/graphql';

interface TableFileFieldProps extends FieldProps {
  value: File | undefined;
  onChange: (file: File | undefined) => void;
}

/** Takes what the server's table reader does. */
export function TableFileField({ hint, ...props }: TableFileFieldProps): ReactNode {
  return (
    <FileField
      accept=".csv,.tsv,.txt,.xlsx,.xls"
      maxMegabytes={5}
      hint={<>{hint} xls 파일도 됩니다.</>}
      {...props}
    />
  );
}

export async function toFileInput(file: File): Promise<FileInput> {
  return { name: file.name, content: await readAsBase64(file) };
}
