'use client';

import { type ReactNode, use, useEffect, useId } from 'react';
import { Clause } from '../feedback/badge';
import type { ShownViolation } from '../feedback/callout';
import { FormContext } from './form-context';
import styles from './form.module.css';

export interface FieldProps {
  label: string;
  /** The `field` of the violations to show here, such as "annuity.startAge". */
  name?: string;
  hint?: ReactNode;
  /** A fault that the screen itself found. */
  error?: string;
  required?: boolean;
  disabled?: boolean;
  /** Keeps the label for screen readers alone, as in a table cell. */
  hideLabel?: boolean;
}

interface ControlProps {
  id: string;
  name: string | undefined;
  required: boolean | undefined;
  disabled: boolean | undefined;
  'aria-invalid': boolean;
  'aria-describedby': string;
}

interface FrameProps extends FieldProps {
  isEmpty?: boolean;
  /** A set of controls under one legend. */
  group?: boolean;
  /** For a control that carries its own label. */
  unlabelled?: boolean;
  children: (control: ControlProps) => ReactNode;
}

function useProblems({
  name,
  error,
  required,
  isEmpty,
  group,
  unlabelled,
}: FrameProps): readonly ShownViolation[] {
  const { violations, showsProblems, claim } = use(FormContext);
  useEffect(() => (name ? claim(name) : undefined), [name, claim]);

  if (error) return [{ message: error }];
  if (required && isEmpty && showsProblems) {
    return [{ message: group || unlabelled ? '선택해 주세요.' : '필수 항목입니다.' }];
  }
  return violations.filter(({ field }) => name !== undefined && field === name);
}

/** The label, hint and violations around any control. */
export function Field(props: FrameProps): ReactNode {
  const { label, name, hint, required, disabled, hideLabel, group, unlabelled, children } = props;
  const id = useId();
  const problems = useProblems(props);
  const notesId = `${id}-notes`;
  const labelClass = hideLabel ? 'visually-hidden' : styles.label;
  const Frame = group ? 'fieldset' : 'div';

  return (
    <Frame className={styles.field}>
      {group && <legend className={labelClass}>{label}</legend>}
      {!group && !unlabelled && (
        <label htmlFor={id} className={labelClass}>
          {label}
        </label>
      )}
      {children({
        id,
        name,
        required,
        disabled,
        'aria-invalid': problems.length > 0,
        'aria-describedby': notesId,
      })}
      <div id={notesId}>
        <div aria-live="polite">
          {problems.map(({ message, clause }) => (
            <p key={message} className={styles.problem}>
              {message} <Clause clause={clause} />
            </p>
          ))}
        </div>
        {hint && problems.length === 0 && <div className={styles.hint}>{hint}</div>}
      </div>
    </Frame>
  );
}
