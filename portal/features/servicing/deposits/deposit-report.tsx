import Link from 'next/link';
import { type ReactNode, useState } from 'react';
import {
  Badge,
  Callout,
  ChoiceField,
  type Column,
  DataTable,
  FigureTile,
  FigureTiles,
  optionsOf,
  Pager,
  type Tone,
} from '@/ui';
import { formatNumber, formatWon } from '@shared/format';
import type { BankReceiptStatus, ImportReceiptsMutation } from '@shared/generated/graphql';

export type DepositReport = ImportReceiptsMutation['importReceipts'];

const PAGE_SIZE = 20;

const STATUSES: Record<BankReceiptStatus, { label: string; tone: Tone }> = {
  MATCHED: { label: '수납 예정', tone: 'success' },
  ALREADY_POSTED: { label: '이미 수납', tone: 'neutral' },
  UNMATCHED: { label: '맞지 않음', tone: 'danger' },
};

const COLUMNS: Column<DepositReport['lines'][number]>[] = [
  { header: '행', cell: ({ row }) => `${row}행` },
  {
    header: '증권번호·입금자',
    cell: ({ contractId, contractNumber, payer }) =>
      contractId ? (
        <Link href={`/contracts/${contractId}`} target="_blank" prefetch={false}>
          {contractNumber}
        </Link>
      ) : (
        contractNumber || payer
      ),
  },
  { header: '입금일', cell: ({ date }) => date },
  { header: '금액', numeric: true, cell: ({ amount }) => formatWon(amount) },
  {
    header: '결과',
    cell: ({ status }) => <Badge tone={STATUSES[status].tone}>{STATUSES[status].label}</Badge>,
  },
];

interface DepositReportProps {
  report: DepositReport;
  holdUnmatched: boolean;
  onAnswer: (row: number, isNew: boolean) => void;
}

export function DepositReportView({ report, holdUnmatched, onAnswer }: DepositReportProps): ReactNode {
  const explained: (typeof COLUMNS)[number] = {
    header: '내용',
    wrap: true,
    cell: ({ row, status, message, question }) =>
      question ? (
        <ChoiceField
          label={`${question} ${row}행은 어느 쪽입니까?`}
          hint={status !== 'ALREADY_POSTED' && message}
          options={optionsOf({ same: '같은 돈', other: '따로 들어온 입금' })}
          value={status === 'ALREADY_POSTED' ? 'same' : status === 'MATCHED' ? 'other' : undefined}
          onChange={(value) => onAnswer(row, value === 'other')}
        />
      ) : (
        message
      ),
  };
  const { matched, matchedAmount, alreadyPosted, unmatched, unmatchedAmount } = report;
  const doubtful = report.lines.filter(({ question }) => question).sort((one, other) => one.row - other.row);
  const lines = [...doubtful, ...report.lines.filter(({ question }) => !question)].sort(
    (one, other) => Number(other.status === 'UNMATCHED') - Number(one.status === 'UNMATCHED'),
  );
  const [page, setPage] = useState(1);
  const paging = {
    page,
    pageSize: PAGE_SIZE,
    totalCount: lines.length,
    previous: page > 1 ? () => setPage(page - 1) : undefined,
    next: page * PAGE_SIZE < lines.length ? () => setPage(page + 1) : undefined,
  };
  return (
    <>
      <FigureTiles>
        <FigureTile
          label={STATUSES.MATCHED.label}
          value={`${formatNumber(matched)}건`}
          note={formatWon(matchedAmount)}
        />
        <FigureTile
          label={STATUSES.ALREADY_POSTED.label}
          value={`${formatNumber(alreadyPosted)}건`}
          note="건너뜁니다"
        />
        <FigureTile
          label={STATUSES.UNMATCHED.label}
          value={`${formatNumber(unmatched)}건`}
          note={formatWon(unmatchedAmount)}
        />
      </FigureTiles>
      {doubtful.length > 0 && (
        <Callout
          tone="warning"
          title={`이미 기록한 돈과 같아 보이는 입금이 ${formatNumber(doubtful.length)}건 있습니다`}
        >
          같은 돈인지 따로 들어온 입금인지 아래에서 확인해 주세요.
        </Callout>
      )}
      {unmatched > 0 && !holdUnmatched && (
        <Callout tone="danger" title="맞지 않는 입금이 있어 이 파일은 수납할 수 없습니다">
          그 행을 고치거나 빼고 다시 올려 주세요. 아직 아무것도 수납하지 않았습니다.
        </Callout>
      )}
      {lines.length === 0 && <Callout>이 파일에는 수납할 입금이 없습니다.</Callout>}
      {alreadyPosted > 0 && unmatched + matched + doubtful.length === 0 && (
        <Callout tone="success">모두 이미 수납한 입금입니다.</Callout>
      )}
      <DataTable
        caption="입금 내역"
        phone="cards"
        columns={[...COLUMNS, explained]}
        rows={lines.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE)}
        rowKey={({ row }) => row}
      />
      <Pager paging={paging} />
    </>
  );
}
