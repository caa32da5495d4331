'use client';

import { type ReactNode, useState } from 'react';
import { Button, FormDialog, type FormDialogProps, TextField } from '@/ui';

interface ReasonButtonProps extends Pick<FormDialogProps, 'action' | 'description'> {
  subject: string;
  run: (reason: string) => ReturnType<FormDialogProps['run']>;
}

/** A row's button that takes something back, once a reason is given. */
export function ReasonButton({ subject, run, ...dialog }: ReasonButtonProps): ReactNode {
  const [reason, setReason] = useState<string>();
  const title = `${subject} ${dialog.action}`;
  return (
    <>
      <Button size="small" variant="quiet" aria-label={title} onClick={() => setReason('')}>
        {dialog.action}
      </Button>
      {reason !== undefined && (
        <FormDialog
          {...dialog}
          danger
          title={title}
          run={() => run(reason)}
          onClose={() => setReason(undefined)}
        >
          <TextField label="사유" name="reason" required value={reason} onChange={setReason} />
        </FormDialog>
      )}
    </>
  );
}
