'use client';

import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { DeadEnd } from '@/features/platform/shell/dead-end';
import { Button } from '@/ui';

export default function ErrorPage(): ReactNode {
  const reload = <Button onClick={() => window.location.reload()}>새로 고침</Button>;
  return (
    <DeadEnd title="화면을 표시하지 못했습니다" icon={TriangleAlert} action={reload}>
      저장한 내용은 그대로 있습니다. 새로 고쳐도 계속되면 관리자에게 알려 주세요.
    </DeadEnd>
  );
}
