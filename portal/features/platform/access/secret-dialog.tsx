'use client';

import { Copy } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, Dialog, Callout, Row, Stack, TextField, useToast } from '@/ui';

interface SecretDialogProps {
  title: string;
  secret: string;
  onClose: () => void;
}

export function SecretDialog({ title, secret, onClose }: SecretDialogProps): ReactNode {
  const toast = useToast();

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(secret);
      toast('복사했습니다.');
    } catch {
      // Browsers keep the clipboard from pages served over plain HTTP.
      toast('키를 선택해 직접 복사해 주세요.');
    }
  }

  return (
    <Dialog wide title={title} onClose={onClose}>
      <Stack>
        <Callout tone="warning">
          이 창을 닫으면 키를 다시 볼 수 없습니다. 지금 복사해 안전한 곳에 보관해 주세요.
        </Callout>
        <TextField
          label="키"
          readOnly
          value={secret}
          onChange={() => undefined}
          onFocus={(event) => event.target.select()}
        />
        <Row justify="end">
          <Button variant="primary" icon={Copy} onClick={() => void copy()}>
            복사
          </Button>
        </Row>
      </Stack>
    </Dialog>
  );
}
