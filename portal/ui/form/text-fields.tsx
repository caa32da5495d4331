'use client';

import { Search } from 'lucide-react';
import { type ComponentProps, type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { useDebounced } from '@/lib/use-debounced';
import { dropResidentSerial } from '@shared/korean/birth-date';
import { Field, type FieldProps } from './field';
import styles from './form.module.css';

type Native<Tag extends 'input' | 'textarea'> = Omit<ComponentProps<Tag>, 'value' | 'onChange' | 'children'>;

interface Text extends FieldProps {
  value: string;
  onChange: (value: string) => void;
}

export type TextFieldProps = Text & Native<'input'> & { suffix?: string };

export function TextField(props: TextFieldProps): ReactNode {
  const { label, name, hint, error, required, disabled, hideLabel, value, onChange, suffix, ...native } =
    props;
  return (
    <Field {...{ label, name, hint, error, required, disabled, hideLabel }} isEmpty={value === ''}>
      {(control) => (
        <div className={styles.control}>
          <input
            autoComplete="off"
            {...native}
            {...control}
            value={value}
            onChange={(event) => onChange(event.target.value)}
          />
          {suffix && <span className={styles.affix}>{suffix}</span>}
        </div>
      )}
    </Field>
  );
}

export function TextArea(props: Text & Native<'textarea'>): ReactNode {
  const { label, name, hint, error, required, disabled, hideLabel, value, onChange, ...native } = props;
  return (
    <Field {...{ label, name, hint, error, required, disabled, hideLabel }} isEmpty={value === ''}>
      {(control) => (
        <div className={styles.control}>
          <textarea
            rows={3}
            {...native}
            {...control}
            value={value}
            onChange={(event) => onChange(event.target.value)}
          />
        </div>
      )}
    </Field>
  );
}

interface SearchBoxProps {
  label: string;
  placeholder?: string;
  defaultValue?: string;
  /** Called with the trimmed text after a pause in typing. */
  onSearch: (text: string) => void;
}

export function SearchBox({ label, placeholder, defaultValue = '', onSearch }: SearchBoxProps): ReactNode {
  const [text, setText] = useState(defaultValue);
  const settled = useDebounced(dropResidentSerial(text).trim(), 250);
  const report = useEffectEvent(onSearch);
  useEffect(() => {
    report(settled);
  }, [settled]);

  return (
    <div role="search" aria-label={label} className={`${styles.control} ${styles.search}`}>
      <Search size={16} className={styles.affix} />
      <input
        type="search"
        aria-label={label}
        placeholder={placeholder ?? label}
        autoComplete="off"
        maxLength={100}
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
    </div>
  );
}
