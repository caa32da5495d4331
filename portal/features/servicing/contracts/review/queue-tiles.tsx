import type { ReactNode } from 'react';
import { graphql, useQuery } from '@/lib/graphql';
import { FigureTile, FigureTiles, QueryView } from '@/ui';
import { formatNumber } from '@shared/format';
import { formatInstant } from '@shared/instants';

const ReviewQueueAge = graphql(`
  query ReviewQueueAge {
    reviewQueue {
      count
      oldestSubmittedAt
      longestWaitDays
      overOneDay
      overThreeDays
      overSevenDays
    }
  }
`);

const cases = (count: number): string => `${formatNumber(count)}건`;

export function QueueTiles(): ReactNode {
  return (
    <QueryView query={useQuery(ReviewQueueAge, {})}>
      {({
        reviewQueue: { count, oldestSubmittedAt, longestWaitDays, overOneDay, overThreeDays, overSevenDays },
      }) => (
        <FigureTiles>
          <FigureTile
            primary
            label="심사 대기"
            value={cases(count)}
            note={`하루 이상 기다린 청약 ${cases(overOneDay)}`}
          />
          <FigureTile
            label="3일 이상 대기"
            value={cases(overThreeDays)}
            note={`그중 7일 이상 ${cases(overSevenDays)}`}
          />
          <FigureTile
            label="가장 긴 대기"
            value={oldestSubmittedAt ? (longestWaitDays ? `${longestWaitDays}일` : '하루 미만') : '없음'}
            note={oldestSubmittedAt && `${formatInstant(oldestSubmittedAt).slice(0, 16)} 접수`}
          />
        </FigureTiles>
      )}
    </QueryView>
  );
}
