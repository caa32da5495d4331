'use client';

import { type ReactNode, useState } from 'react';
import type { Series } from '@/features/pricing/rates/series';
import { graphql, request } from '@/lib/graphql';
import {
  Card,
  DescriptionList,
  Form,
  Grid,
  PercentField,
  type ShownViolation,
  SubmitButton,
  TextArea,
} from '@/ui';
import { formatPercent } from '@shared/format';
import type {
  DeclaredRate,
  PublishRateInput,
  RateWorkingFragment,
  WorkRateInput,
} from '@shared/generated/graphql';
import { dec, type Rate } from '@shared/money';
import { ConfirmDialog } from './confirm-dialog';
import { baseNameOf, describeBounds, formatFigure } from './working-view';

const PREVIEW_RATE = graphql(`
  query PreviewRate($input: PublishRateInput!) {
    previewRate(input: $input) {
      violations {
        message
        clause
        field
      }
      affectedContracts
    }
  }
`);

export type StandingRate = Pick<DeclaredRate, 'id' | 'rate' | 'participatingRate'>;

interface PublishCardProps {
  series: Series;
  basis: WorkRateInput;
  /** Absent until the figures give a base rate. */
  working?: RateWorkingFragment;
  standing?: StandingRate;
  /** The rate in force on the day before. */
  before: Series['inForce'];
  onPublished: () => void;
}

export function PublishCard({
  series,
  basis,
  working,
  standing,
  before,
  onPublished,
}: PublishCardProps): ReactNode {
  const [rate, setRate] = useState<Rate>();
  const [participatingRate, setParticipatingRate] = useState(standing?.participatingRate ?? undefined);
  const [exceptionReason, setExceptionReason] = useState('');
  const [correctionReason, setCorrectionReason] = useState('');
  /** Undefined until the server asks for it. */
  const [jumpReason, setJumpReason] = useState<string>();
  const [previewed, setPreviewed] = useState<PublishRateInput>();
  const needsException =
    series.allowsException && rate !== undefined && working?.maxRate != null && dec(rate).gt(working.maxRate);

  const references = [
    {
      term: before.effectiveFrom ? '직전 이율' : '지금까지 쓰던 예시 이율',
      value: formatPercent(before.rate, 2),
    },
    ...(working ? [{ term: baseNameOf(series), value: formatFigure(working.baseRate, 'RATE') }] : []),
  ];

  async function preview(): Promise<readonly ShownViolation[]> {
    if (rate === undefined) return [];
    const input = {
      ...basis,
      rate,
      participatingRate,
      jumpReason,
      ...(needsException && { exceptionReason }),
      ...(standing && { corrects: standing.id, correctionReason }),
    };
    const { violations, affectedContracts } = (await request(PREVIEW_RATE, { input })).previewRate;
    if (violations.some(({ field }) => field === 'jumpReason')) setJumpReason(jumpReason ?? '');
    if (violations.length === 0) setPreviewed({ ...input, affectedContracts });
    return violations;
  }

  return (
    <Card title={standing ? '3. 정정 공시' : '3. 공시'}>
      <Form
        label="공시"
        onSubmit={preview}
        actions={<SubmitButton disabled={!working}>공시 내용 확인</SubmitButton>}
      >
        <DescriptionList items={references} />
        <Grid min={280}>
          <PercentField
            label="공시이율"
            name="rate"
            required
            hint={working && `사업방법서 한도: ${describeBounds(working)}`}
            value={rate}
            onChange={(typed) => {
              if (typed !== rate) setJumpReason(undefined);
              setRate(typed);
            }}
          />
          <PercentField
            label="동종 배당보험 공시이율"
            name="participatingRate"
            hint="있을 때만 입력합니다. 공시이율은 이보다 높아야 합니다."
            value={participatingRate}
            onChange={setParticipatingRate}
          />
        </Grid>
        {needsException && (
          <TextArea
            label="한도 초과 사유"
            name="exceptionReason"
            required
            hint="금융시장의 급변 등으로 운용자산이익률이 일시적으로 떨어진 때에만 최고한도를 넘길 수 있습니다."
            value={exceptionReason}
            onChange={setExceptionReason}
          />
        )}
        {jumpReason !== undefined && (
          <TextArea
            label="변동 사유"
            name="jumpReason"
            required
            hint="사유는 감사 기록에 남습니다."
            value={jumpReason}
            onChange={setJumpReason}
          />
        )}
        {standing && (
          <TextArea
            label="정정 사유"
            name="correctionReason"
            required
            value={correctionReason}
            onChange={setCorrectionReason}
          />
        )}
      </Form>
      {previewed && (
        <ConfirmDialog
          series={series}
          input={previewed}
          references={references}
          previousRate={standing?.rate}
          onPublished={onPublished}
          onClose={() => setPreviewed(undefined)}
        />
      )}
    </Card>
  );
}
