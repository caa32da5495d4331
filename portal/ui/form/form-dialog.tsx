'use client';

import type { ReactNode } from 'react';
import type { ShownViolation } from '../feedback/callout';
import { useToast } from '../feedback/toast';
import { Dialog } from '../layout/dialog';
import { Form, SubmitButton } from './form';

export interface FormDialogProps {
  title: string;
  description?: ReactNode;
  /** The action as a noun that takes 하다, such as 등록. */
  action: string;
  danger?: boolean;
  /** Returns nothing while a required field is empty. */
  run: () => Promise<{ violations: readonly ShownViolation[] } | undefined>;
  onClose: () => void;
  children: ReactNode;
}

/** A form that closes once it is accepted, and otherwise shows why not. */
export function FormDialog({ action, danger, run, children, ...dialog }: FormDialogProps): ReactNode {
  const toast = useToast();

  async function submit(): Promise<readonly ShownViolation[] | undefined> {
    const violations = (await run())?.violations;
    if (violations?.length === 0) {
      toast(`${action}했습니다.`);
      dialog.onClose();
    }
    return violations;
  }

  return (
    <Dialog {...dialog}>
      <Form
        onSubmit={submit}
        actions={<SubmitButton variant={danger ? 'danger' : 'primary'}>{action}</SubmitButton>}
      >
        {children}
      </Form>
    </Dialog>
  );
}
