'use client';

import Link from 'next/link';
import type { ReactNode } from 'react';
import { labelOf, pick, type Series } from '@/features/pricing/rates/series';
import { graphql, useMutation, usePagedQuery } from '@/lib/graphql';
import {
  DescriptionList,
  Dialog,
  Form,
  Callout,
  PagedTable,
  type ShownViolation,
  SubmitButton,
  useToast,
} from '@/ui';
import { CONTRACT_STATUS_NAMES } from '@shared/contract-status';
import type { LocalDate } from '@shared/dates';
import { formatDate, formatNumber, formatPercent, formatWon } from '@shared/format';
import type { PublishRateInput } from '@shared/generated/graphql';
import type { Rate } from '@shared/money';

const AFFECTED_CONTRACTS = graphql(`
  query RateAffectedContracts($product: ID!, $effectiveFrom: LocalDate!, $first: Int, $after: String) {
    rateSeries(product: $product) {
      series
      affectedContracts(effectiveFrom: $effectiveFrom, first: $first, after: $after) {
        nodes {
          id
          number
          status
          contractDate
          premiumPayable
          parties {
            policyholder {
              name
            }
          }
          owner {
            name
          }
        }
        totalCount
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
`);

const PUBLISH_RATE = graphql(`
  mutation PublishRate($input: PublishRateInput!) {
    publishRate(input: $input) {
      violations {
        message
        clause
        field
      }
    }
  }
`);

function AffectedContracts({
  series,
  effectiveFrom,
}: {
  series: Series;
  effectiveFrom: LocalDate;
}): ReactNode {
  const query = usePagedQuery(
    AFFECTED_CONTRACTS,
    { product: series.productCode, effectiveFrom },
    ({ rateSeries }) => pick(rateSeries, series)?.affectedContracts,
    10,
  );
  return (
    <PagedTable
      query={query}
      caption="영향을 받는 계약"
      rowKey={({ id }) => id}
      columns={[
        {
          header: '증권번호',
          cell: ({ id, number }) => (
            <Link href={`/contracts/${id}`} target="_blank">
              {number}
            </Link>
          ),
        },
        { header: '계약자', cell: ({ parties }) => parties.policyholder.name },
        { header: '담당', cell: ({ owner }) => owner.name },
        { header: '계약일', cell: ({ contractDate }) => contractDate },
        { header: '상태', cell: ({ status }) => CONTRACT_STATUS_NAMES[status] },
        { header: '보험료', numeric: true, cell: ({ premiumPayable }) => formatWon(premiumPayable) },
      ]}
    />
  );
}

interface ConfirmDialogProps {
  series: Series;
  input: PublishRateInput;
  /** The last rate and the base rate, to compare with. */
  references: { term: string; value: string }[];
  previousRate?: Rate;
  onPublished: () => void;
  onClose: () => void;
}

export function ConfirmDialog({
  series,
  input,
  references,
  previousRate,
  onPublished,
  onClose,
}: ConfirmDialogProps): ReactNode {
  const toast = useToast();
  const publish = useMutation(PUBLISH_RATE);
  const affected = input.affectedContracts ?? 0;
  const action = input.corrects ? '정정 공시' : '공시';

  async function confirm(): Promise<readonly ShownViolation[]> {
    const { violations } = (await publish({ input })).publishRate;
    if (violations.length === 0) {
      toast(`${action}했습니다.`);
      onPublished();
    }
    return violations;
  }

  return (
    <Dialog
      wide={affected > 0}
      title={`이 내용으로 ${action}할까요?`}
      description={labelOf(series)}
      onClose={onClose}
    >
      <DescriptionList
        items={[
          { term: '적용 시작일', value: formatDate(input.effectiveFrom) },
          ...references,
          input.corrects && previousRate && { term: '정정 전', value: formatPercent(previousRate, 2) },
          { term: '공시이율', value: <strong>{formatPercent(input.rate, 2)}</strong> },
        ]}
      />
      {affected === 0 ? (
        <Callout>이 기간의 이율로 이미 적립한 계약은 없습니다.</Callout>
      ) : (
        <>
          <Callout tone="warning" title={`계약 ${formatNumber(affected)}건의 적립액을 다시 계산합니다`}>
            이 기간의 이율로 이미 적립한 계약입니다. 보험금이나 환급금을 지급한 계약은 차액을 따로 정산해야
            합니다.
          </Callout>
          <AffectedContracts series={series} effectiveFrom={input.effectiveFrom} />
        </>
      )}
      <Form onSubmit={confirm} actions={<SubmitButton>{action}</SubmitButton>} />
    </Dialog>
  );
}
