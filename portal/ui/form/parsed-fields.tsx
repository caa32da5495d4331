'use client';

import { type ReactNode, use, useState } from 'react';
import type { LocalDate } from '@shared/dates';
import { formatNumber, formatWonInWords } from '@shared/format';
import { parseWon } from '@shared/korean/amount';
import { parseDate } from '@shared/korean/date';
import { parseCount, parsePercent } from '@shared/korean/number';
import type { Parsed } from '@shared/korean/parsed';
import { dec, type Rate, type Won } from '@shared/money';
import type { FieldProps } from './field';
import { FormContext } from './form-context';
import styles from './form.module.css';
import { TextField, type TextFieldProps } from './text-fields';

export interface ValueFieldProps<Value> extends FieldProps {
  /** Undefined while the field is empty or unreadable. An unreadable field stops its form. */
  value: Value | undefined;
  onChange: (value: Value | undefined) => void;
  placeholder?: string;
}

interface ParsedFieldProps<Value>
  extends ValueFieldProps<Value>, Pick<TextFieldProps, 'suffix' | 'inputMode' | 'className'> {
  parse: (text: string) => Parsed<Value>;
  format: (value: Value) => string;
  /** Sees, and may shorten, the text before it is kept. */
  intercept?: (text: string) => string;
}

/** Leaves the text alone while it is typed, since rewriting it would break an IME's syllable, and tidies it on blur. */
export function ParsedField<Value extends string | number>(props: ParsedFieldProps<Value>): ReactNode {
  const { value, onChange, parse, format, intercept, error, ...field } = props;
  const { showsProblems } = use(FormContext);
  const [entry, setEntry] = useState<{ text: string; value?: Value; problem?: string; isLeft?: boolean }>();
  if (entry && entry.value !== value) setEntry(undefined);

  function type(typed: string): void {
    const text = intercept?.(typed) ?? typed;
    const parsed = text.trim() === '' ? undefined : parse(text);
    const next = parsed?.ok ? parsed.value : undefined;
    setEntry({ text, value: next, problem: parsed?.ok === false ? parsed.message : undefined });
    onChange(next);
  }

  return (
    <TextField
      {...field}
      ref={(input) => input?.setCustomValidity(entry?.problem ?? '')}
      maxLength={40}
      value={entry?.text ?? (value === undefined ? '' : format(value))}
      error={(entry?.isLeft || showsProblems ? entry?.problem : undefined) ?? error}
      onChange={type}
      onBlur={() => setEntry(entry?.problem ? { ...entry, isLeft: true } : undefined)}
    />
  );
}

/** Takes 30만 or 300,000원, and says the amount back in words. */
export function WonField({ hint, ...props }: ValueFieldProps<Won>): ReactNode {
  const words = props.value !== undefined && !props.hideLabel && formatWonInWords(props.value);
  return (
    <ParsedField
      {...props}
      parse={parseWon}
      format={formatNumber}
      suffix="원"
      className={styles.figure}
      hint={
        !props.hideLabel && (
          <span className={styles.amountHint}>
            <span>{hint}</span>
            <strong>{words}</strong>
          </span>
        )
      }
    />
  );
}

/** Shows 2.35 for the rate "0.0235". */
export function PercentField(props: ValueFieldProps<Rate>): ReactNode {
  const format = (rate: Rate): string => dec(rate).times(100).toFixed();
  return <ParsedField {...props} parse={parsePercent} format={format} suffix="%" className={styles.figure} />;
}

/** A whole number of `unit`, such as 세, 년 or 회. */
export function CountField({ unit, ...props }: ValueFieldProps<number> & { unit?: string }): ReactNode {
  return (
    <ParsedField
      {...props}
      parse={(text) => parseCount(text, unit)}
      format={String}
      suffix={unit}
      inputMode="numeric"
      className={styles.figure}
    />
  );
}

export function DateField(props: ValueFieldProps<LocalDate>): ReactNode {
  return (
    <ParsedField placeholder="YYYY-MM-DD" {...props} parse={parseDate} format={String} inputMode="decimal" />
  );
}
