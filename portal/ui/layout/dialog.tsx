'use client';

import * as RadixDialog from '@radix-ui/react-dialog';
import clsx from 'clsx';
import { X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button } from '../button';
import styles from './dialog.module.css';

interface DialogProps {
  title: string;
  description?: ReactNode;
  /** Default true, so that a dialog can simply be rendered while it is wanted. */
  open?: boolean;
  onClose: () => void;
  wide?: boolean;
  children: ReactNode;
}

export function Dialog({ open = true, ...props }: DialogProps): ReactNode {
  return open && <OpenDialog {...props} />;
}

function OpenDialog({ title, description, onClose, wide, children }: DialogProps): ReactNode {
  const [opener] = useState(() => document.activeElement);
  return (
    <RadixDialog.Root open onOpenChange={onClose}>
      <RadixDialog.Portal>
        <RadixDialog.Overlay className={styles.overlay}>
          <RadixDialog.Content
            className={clsx(styles.dialog, wide && styles.wide)}
            {...(!description && { 'aria-describedby': undefined })}
            // Neither a stray tap nor the Escape that ends a Korean syllable may discard what was typed.
            onInteractOutside={(event) => event.preventDefault()}
            onEscapeKeyDown={(event) => event.isComposing && event.preventDefault()}
            onCloseAutoFocus={() => opener instanceof HTMLElement && opener.focus()}
          >
            <div className={styles.heading}>
              <RadixDialog.Title>{title}</RadixDialog.Title>
              {description && <RadixDialog.Description>{description}</RadixDialog.Description>}
            </div>
            {children}
            <Button
              variant="quiet"
              size="small"
              icon={X}
              aria-label="닫기"
              className={styles.close}
              onClick={onClose}
            />
          </RadixDialog.Content>
        </RadixDialog.Overlay>
      </RadixDialog.Portal>
    </RadixDialog.Root>
  );
}
