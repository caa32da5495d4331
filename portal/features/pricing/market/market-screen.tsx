'use client';

import type { ReactNode } from 'react';
import { Page, Stack, Tabs } from '@/ui';
import { AnnouncementsCard } from './announcements-card';
import { ClosedDaysCard } from './closed-days-card';
import { ClosesCard } from './closes-card';
import { HolidaysCard } from './holidays-card';
import { IndexRateCard } from './index-rate-card';
import { TransferCard } from './transfer-card';
import { YieldsCard } from './yields-card';

const TABS = [
  {
    value: 'closes',
    label: 'KOSPI200 종가',
    content: (
      <Stack>
        <ClosesCard />
        <ClosedDaysCard />
      </Stack>
    ),
  },
  { value: 'yields', label: '시장금리', content: <YieldsCard /> },
  { value: 'holidays', label: '공휴일', content: <HolidaysCard /> },
  { value: 'notices', label: '연동 조건 공지', content: <AnnouncementsCard /> },
  { value: 'rate', label: '연동이율 계산', content: <IndexRateCard /> },
  { value: 'transfer', label: '특별계정 이체일', content: <TransferCard /> },
];

export function MarketScreen(): ReactNode {
  return (
    <Page
      title="시장 데이터"
      description="주가지수연동이자, 공시이율과 영업일 계산에 쓰는 자료를 관리합니다."
    >
      <Tabs label="시장 데이터" tabs={TABS} />
    </Page>
  );
}
