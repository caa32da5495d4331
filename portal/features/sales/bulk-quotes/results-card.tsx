'use client';

import { Download, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { graphql, useMutation, useQuery } from '@/lib/graphql';
import { ActionButton, Card, ExampleBadge, LinkButton, QueryView, Stack } from '@/ui';
import { formatNumber } from '@shared/format';
import type { BulkQuoteProgressQuery } from '@shared/generated/graphql';
import { formatInstant } from '@shared/instants';
import styles from './bulk-quotes.module.css';
import { ResultsTable } from './results-table';

const PROGRESS = graphql(`
  query BulkQuoteProgress($id: ID!) {
    bulkQuote(id: $id) {
      id
      fileName
      expiresAt
      csvUrl
      xlsxUrl
      progress {
        total
        pending
        quoted
        refused
      }
    }
  }
`);

const DELETE = graphql(`
  mutation DeleteBulkQuote($id: ID!) {
    deleteBulkQuote(id: $id) {
      violations {
        message
      }
    }
  }
`);

const POLL_MS = 700;

function refreshInterval(data: BulkQuoteProgressQuery | undefined): number {
  return !data || data.bulkQuote?.progress.pending ? POLL_MS : 0;
}

export function ResultsCard({ id }: { id: string }): ReactNode {
  const list = useQuery(PROGRESS, { id }, { refreshInterval });
  return <QueryView query={list}>{({ bulkQuote }) => bulkQuote && <Results {...bulkQuote} />}</QueryView>;
}

function Results({
  id,
  fileName,
  expiresAt,
  csvUrl,
  xlsxUrl,
  progress,
}: NonNullable<BulkQuoteProgressQuery['bulkQuote']>): ReactNode {
  const remove = useMutation(DELETE);
  const { total, pending, quoted, refused } = progress;
  const actions = (
    <>
      {pending === 0 && (
        <>
          <LinkButton file href={xlsxUrl} icon={Download}>
            엑셀로 받기
          </LinkButton>
          <LinkButton file href={csvUrl} icon={Download}>
            CSV로 받기
          </LinkButton>
        </>
      )}
      <ActionButton variant="quiet" icon={Trash2} onAction={() => remove({ id })}>
        {pending > 0 ? '중단하고 삭제' : '삭제'}
      </ActionButton>
    </>
  );
  return (
    <Card
      title="설계 결과"
      badge={<ExampleBadge />}
      description={`${fileName} · ${formatInstant(expiresAt).slice(0, 16)}에 자동으로 삭제됩니다.`}
      actions={actions}
    >
      <Stack gap={2}>
        <p role="status">
          {pending > 0
            ? `${formatNumber(total)}명 가운데 ${formatNumber(total - pending)}명을 처리했습니다.`
            : `${formatNumber(total)}명 가운데 ${formatNumber(quoted)}명을 설계했습니다.`}
        </p>
        {pending > 0 && (
          <progress
            className={styles.progress}
            aria-label="일괄 설계 진행률"
            max={total}
            value={total - pending}
          />
        )}
      </Stack>
      {pending === 0 && <ResultsTable id={id} quoted={quoted} refused={refused} />}
    </Card>
  );
}
