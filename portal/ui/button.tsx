'use client';

import clsx from 'clsx';
import { LoaderCircle, type LucideIcon } from 'lucide-react';
import Link from 'next/link';
import { type ComponentProps, type ReactNode, useRef, useState } from 'react';
import { messageOf } from '@/lib/graphql/client';
import styles from './button.module.css';
import { useToast } from './feedback/toast';

interface Look {
  /** One primary button to a view. */
  variant?: 'primary' | 'secondary' | 'quiet' | 'danger';
  size?: 'small' | 'regular';
  icon?: LucideIcon;
}

export type ButtonProps = Look & ComponentProps<'button'> & { busy?: boolean };

function classOf({ variant = 'secondary', size = 'regular' }: Look, className?: string): string {
  return clsx('screen-only', styles.button, styles[variant], size === 'small' && styles.small, className);
}

export function Button({
  variant,
  size,
  icon: Icon,
  busy,
  className,
  children,
  ...rest
}: ButtonProps): ReactNode {
  return (
    // A busy button is not `disabled`, which would drop the keyboard focus.
    <button type="button" className={classOf({ variant, size }, className)} aria-disabled={busy} {...rest}>
      {busy ? <LoaderCircle size={16} className={styles.spinner} /> : Icon && <Icon size={16} />}
      {children}
    </button>
  );
}

type LinkButtonProps = Look &
  ComponentProps<'a'> & {
    href: string;
    /** For what the server sends as a file, such as a PDF: opens in a new tab. */
    file?: boolean;
  };

export function LinkButton({
  variant,
  size,
  icon: Icon,
  file,
  className,
  children,
  ...rest
}: LinkButtonProps): ReactNode {
  const anchor = {
    ...rest,
    className: classOf({ variant, size }, className),
    children: (
      <>
        {Icon && <Icon size={16} />}
        {children}
      </>
    ),
  };
  return file ? <a target="_blank" {...anchor} /> : <Link prefetch={false} {...anchor} />;
}

type ActionButtonProps = Omit<ButtonProps, 'onClick' | 'busy'> & { onAction: () => Promise<unknown> };

/** A button outside a form that calls the server: runs once at a time, and reports a failure as a toast. */
export function ActionButton({ onAction, ...rest }: ActionButtonProps): ReactNode {
  const toast = useToast();
  const running = useRef(false);
  const [busy, setBusy] = useState(false);

  async function run(): Promise<void> {
    if (running.current) return;
    running.current = true;
    setBusy(true);
    try {
      await onAction();
    } catch (error) {
      toast(messageOf(error), 'danger');
    } finally {
      running.current = false;
      setBusy(false);
    }
  }

  return <Button busy={busy} onClick={run} {...rest} />;
}
