'use client';

import clsx from 'clsx';
import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import choiceStyles from './choice.module.css';
import { Field, type FieldProps } from './field';
import styles from './form.module.css';

export interface Option<Value> {
  value: Value;
  label: string;
  /** A second line; shown on the cards and tiles of a `ChoiceField`. */
  description?: ReactNode;
  disabled?: boolean;
}

/** Options from a table of labels by value. */
export function optionsOf<Value extends string>(labels: Record<Value, string>): Option<Value>[] {
  return (Object.keys(labels) as Value[]).map((value) => ({ value, label: labels[value] }));
}

interface ChoiceProps<Value> extends FieldProps {
  options: readonly Option<Value>[];
  value: Value | undefined;
  onChange: (value: Value) => void;
}

interface SelectProps<Value> extends ChoiceProps<Value> {
  /** The label of no choice, such as 전체. It can be chosen again where `onClear` is given. */
  placeholder?: string;
  onClear?: () => void;
}

export function SelectField<Value extends string | number>(props: SelectProps<Value>): ReactNode {
  const { options, value, onChange, onClear, placeholder = '선택', ...field } = props;
  const isEmpty = !options.some((option) => option.value === value);

  function choose(text: string): void {
    const chosen = options.find((option) => String(option.value) === text);
    if (chosen) onChange(chosen.value);
    else onClear?.();
  }

  return (
    <Field {...field} isEmpty={isEmpty}>
      {(control) => (
        <div className={styles.control}>
          <select {...control} value={isEmpty ? '' : value} onChange={(event) => choose(event.target.value)}>
            {(isEmpty || onClear) && <option value="">{placeholder}</option>}
            {options.map((option) => (
              <option key={option.value} value={option.value} disabled={option.disabled}>
                {option.label}
              </option>
            ))}
          </select>
          <ChevronDown size={16} className={styles.chevron} />
        </div>
      )}
    </Field>
  );
}

/** Radio buttons, drawn as chips, as cards in equal columns, or as tiles as wide as their labels. */
export function ChoiceField<Value extends string | number>(
  props: ChoiceProps<Value> & { layout?: 'chips' | 'cards' | 'tiles' },
): ReactNode {
  const { options, value, onChange, layout = 'chips', ...field } = props;
  return (
    <Field {...field} group isEmpty={value === undefined}>
      {({ id, disabled, ...control }) => (
        <div className={choiceStyles[layout]}>
          {options.map((option) => (
            <label key={option.value} className={choiceStyles.choice}>
              <input
                {...control}
                type="radio"
                name={id}
                disabled={disabled || option.disabled}
                checked={option.value === value}
                onChange={() => onChange(option.value)}
              />
              <span>
                {option.label}
                {layout !== 'chips' && option.description && <small>{option.description}</small>}
              </span>
            </label>
          ))}
        </div>
      )}
    </Field>
  );
}

interface CheckboxProps extends FieldProps {
  checked: boolean;
  onChange: (checked: boolean) => void;
}

export function Checkbox({ checked, onChange, ...field }: CheckboxProps): ReactNode {
  return (
    <Field {...field} unlabelled isEmpty={!checked}>
      {(control) => (
        <label className={choiceStyles.checkbox}>
          <input
            {...control}
            type="checkbox"
            checked={checked}
            onChange={(event) => onChange(event.target.checked)}
          />
          <span className={clsx(field.hideLabel && 'visually-hidden')}>{field.label}</span>
        </label>
      )}
    </Field>
  );
}
