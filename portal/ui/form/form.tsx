'use client';

import clsx from 'clsx';
import {
  type KeyboardEvent,
  type ReactNode,
  type SyntheticEvent,
  use,
  useCallback,
  useRef,
  useState,
} from 'react';
import { flushSync } from 'react-dom';
import { messageOf } from '@/lib/graphql/client';
import { Button, type ButtonProps } from '../button';
import { type ShownViolation, ViolationList } from '../feedback/callout';
import { FormContext } from './form-context';
import styles from './form.module.css';

type Outcome = readonly ShownViolation[] | void;

interface FormProps {
  /** Runs once at a time, and only when every field is readable. Return the payload's violations to show them. */
  onSubmit?: () => Outcome | Promise<Outcome>;
  /** Violations known without submitting, such as those of a live query. */
  violations?: readonly ShownViolation[];
  /** The buttons, shown below whatever violations no field claims. */
  actions?: ReactNode;
  /** Keeps the buttons in view at the foot of a long form. */
  stickyActions?: boolean;
  label?: string;
  className?: string;
  children?: ReactNode;
}

/** Safari ends the composition before the keydown, and marks that key only by this code. */
const IME_KEY_CODE = 229;

function ignoreComposingEnter(event: KeyboardEvent): void {
  if (event.key !== 'Enter' || !(event.target instanceof HTMLInputElement)) return;
  if (event.nativeEvent.isComposing || event.keyCode === IME_KEY_CODE || event.repeat) event.preventDefault();
}

/** A violation appears at the field whose `name` equals its `field`; the rest, and any error, above the buttons. */
export function Form(props: FormProps): ReactNode {
  const { onSubmit, violations = [], actions, stickyActions, label, className, children } = props;
  const running = useRef(false);
  const [isSubmitting, setSubmitting] = useState(false);
  const [showsProblems, setShowsProblems] = useState(false);
  const [refusals, setRefusals] = useState<readonly ShownViolation[]>([]);
  const [claimed, setClaimed] = useState<readonly string[]>([]);

  const claim = useCallback((name: string) => {
    setClaimed((names) => [...names, name]);
    return () => setClaimed((names) => names.filter((other) => other !== name));
  }, []);

  async function submit(event: SyntheticEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    // React would carry the event out of a dialog to the form that opened it.
    event.stopPropagation();
    if (running.current || !onSubmit) return;

    const form = event.currentTarget;
    const unreadable = form.querySelector<HTMLElement>(':is(input, select, textarea):invalid');
    setShowsProblems(unreadable !== null);
    if (unreadable) return unreadable.focus();

    running.current = true;
    setSubmitting(true);
    let outcome: Outcome;
    try {
      outcome = await onSubmit();
    } catch (error) {
      outcome = [{ message: messageOf(error) }];
    }
    running.current = false;
    flushSync(() => {
      setSubmitting(false);
      setRefusals(outcome ?? []);
    });
    if (outcome?.length) form.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus();
  }

  const all = [
    ...violations,
    ...refusals.filter((it) => !violations.some(({ message }) => message === it.message)),
  ];
  return (
    <FormContext value={{ violations: all, isSubmitting, showsProblems, claim }}>
      <form
        noValidate
        method="post"
        aria-label={label}
        className={clsx(styles.form, className)}
        onSubmit={submit}
        onKeyDown={ignoreComposingEnter}
        onChange={() => refusals.length > 0 && setRefusals([])}
      >
        {children}
        <div className={clsx(styles.footer, stickyActions && styles.sticky)}>
          <ViolationList violations={all.filter(({ field }) => !field || !claimed.includes(field))} />
          {actions && <div className={styles.actions}>{actions}</div>}
        </div>
      </form>
    </FormContext>
  );
}

export function SubmitButton({ busy, ...props }: ButtonProps): ReactNode {
  const { isSubmitting } = use(FormContext);
  return <Button type="submit" variant="primary" busy={busy || isSubmitting} {...props} />;
}
