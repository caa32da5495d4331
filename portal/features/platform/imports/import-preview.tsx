import type { ReactNode } from 'react';
import { graphql } from '@/lib/graphql';
import { Badge, type Column, DataTable, DescriptionList, Muted, Callout, Stack } from '@/ui';
import { formatNumber } from '@shared/format';
import type { ImportReportFragment } from '@shared/generated/graphql';

graphql(`
  fragment ImportReport on ImportReport {
    violations {
      message
      field
    }
    added
    changed
    unchanged
    notes
    implausible
    reading {
      ...TableReading
    }
    lines {
      row
      label
      value
      stored
      status
    }
  }
`);

const LINES_SHOWN = 5;
const STATUS_BADGES = {
  NEW: <Badge tone="success">추가</Badge>,
  CHANGED: <Badge tone="warning">정정</Badge>,
  UNCHANGED: <Badge>같음</Badge>,
};

const COLUMNS: Column<ImportReportFragment['lines'][number]>[] = [
  { header: '항목', cell: ({ label }) => label },
  { header: '구분', cell: ({ status }) => STATUS_BADGES[status] },
  { header: '파일의 값', numeric: true, strong: true, cell: ({ value }) => value },
  { header: '저장된 값', numeric: true, cell: ({ stored }) => stored ?? '–' },
  { header: '행', numeric: true, secondary: true, cell: ({ row }) => formatNumber(row) },
];

export function ImportPreview({ report }: { report: ImportReportFragment }): ReactNode {
  const { added, changed, unchanged, notes } = report;
  const lines = report.lines.slice(0, Math.max(LINES_SHOWN, changed));
  const total = added + changed + unchanged;
  return (
    <Stack gap={3}>
      <DescriptionList
        layout="rows"
        items={[
          { term: '새로 추가', value: `${formatNumber(added)}건` },
          { term: '저장된 값과 다름', value: `${formatNumber(changed)}건` },
          { term: '이미 저장됨', value: `${formatNumber(unchanged)}건` },
        ]}
      />
      {notes.length > 0 && (
        <Callout title="확인해 주세요">
          {notes.map((note) => (
            <p key={note}>{note}</p>
          ))}
        </Callout>
      )}
      <DataTable caption="가져올 내용 미리보기" columns={COLUMNS} rows={lines} />
      {total > lines.length && (
        <Muted>
          전체 {formatNumber(total)}건 가운데 {lines.length}건만 보여 줍니다.
        </Muted>
      )}
    </Stack>
  );
}
