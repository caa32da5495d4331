'use client';

import { FileCheck, Upload } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import styles from './choice.module.css';
import { Field, type FieldProps } from './field';

interface FileFieldProps extends FieldProps {
  /** As the attribute: ".csv,.xlsx". */
  accept?: string;
  maxMegabytes?: number;
  value: File | undefined;
  onChange: (file: File | undefined) => void;
}

/** Takes one file, picked or dropped. */
export function FileField({
  accept,
  maxMegabytes,
  value,
  onChange,
  error,
  ...field
}: FileFieldProps): ReactNode {
  const [isTooLarge, setTooLarge] = useState(false);

  function pick(input: HTMLInputElement): void {
    const file = input.files?.[0];
    if (!file) return;
    const fits = maxMegabytes === undefined || file.size <= maxMegabytes * 1024 * 1024;
    setTooLarge(!fits);
    onChange(fits ? file : undefined);
    // Otherwise picking the same file again, once corrected, would raise no event.
    input.value = '';
  }

  return (
    <Field
      {...field}
      isEmpty={!value}
      error={isTooLarge ? `${maxMegabytes}MB 이하의 파일만 올릴 수 있습니다.` : error}
    >
      {(control) => (
        <div className={styles.dropZone}>
          <input
            {...control}
            required={field.required && !value}
            type="file"
            title=""
            accept={accept}
            onChange={(event) => pick(event.target)}
          />
          {value ? <FileCheck size={22} /> : <Upload size={22} />}
          <span aria-live="polite">
            {value ? value.name : '파일을 선택하거나 여기에 끌어다 놓으세요'}
            {value && <small>다른 파일을 고르려면 다시 누르세요</small>}
          </span>
        </div>
      )}
    </Field>
  );
}
