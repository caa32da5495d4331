'use client';

import type { ReactNode } from 'react';
import { DeadEnd } from '@/features/platform/shell/dead-end';

export default function NotFound(): ReactNode {
  return <DeadEnd title="페이지를 찾을 수 없습니다">주소가 맞는지 확인해 주세요.</DeadEnd>;
}
