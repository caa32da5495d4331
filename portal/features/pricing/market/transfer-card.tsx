'use client';

import { type ReactNode, useState } from 'react';
import { graphql, useLiveQuery } from '@/lib/graphql';
import { useSession } from '@/lib/session';
import { Card, Clause, DataTable, DateField, FigureTile, FigureTiles, QueryView, Row } from '@/ui';
import type { LocalDate } from '@shared/dates';
import { formatDate } from '@shared/format';

const DEADLINE = graphql(`
  query TransferDeadline($causeDate: LocalDate!) {
    specialAccountTransferDeadline(causeDate: $causeDate)
  }
`);

const CAUSES = [
  { direction: '일반계정 → 특별계정', causes: '보험료 납입, 보험계약대출 상환' },
  {
    direction: '특별계정 → 일반계정',
    causes: '사망보험금·대출금·해지환급금 지급, 계약의 소멸·해지, 주가지수연동기간 종료',
  },
];

export function TransferCard(): ReactNode {
  const [causeDate, setCauseDate] = useState<LocalDate | undefined>(useSession().today);
  const deadline = useLiveQuery(DEADLINE, causeDate ? { causeDate } : null);
  return (
    <Card
      title="특별계정 이체 기한"
      badge={<Clause clause="10.다" />}
      description="1일부터 15일 사이에 생긴 사유는 그달 말일까지, 그 뒤에 생긴 사유는 다음 달 15일까지 이체합니다."
    >
      <Row>
        <DateField label="이체 사유 발생일" value={causeDate} onChange={setCauseDate} />
      </Row>
      {causeDate && (
        <QueryView query={deadline}>
          {(data) => (
            <FigureTiles>
              <FigureTile primary label="이체 기한" value={formatDate(data.specialAccountTransferDeadline)} />
            </FigureTiles>
          )}
        </QueryView>
      )}
      <DataTable
        caption="이체 사유"
        rows={CAUSES}
        columns={[
          { header: '방향', cell: ({ direction }) => direction },
          { header: '이체 사유', wrap: true, cell: ({ causes }) => causes },
        ]}
      />
    </Card>
  );
}
