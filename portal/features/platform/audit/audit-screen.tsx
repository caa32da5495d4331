'use client';

import { type ReactNode, useState } from 'react';
import { graphql, usePagedQuery, useQuery } from '@/lib/graphql';
import {
  Button,
  Card,
  type Column,
  DateField,
  DescriptionList,
  Dialog,
  EmptyState,
  Grid,
  Page,
  PagedTable,
  SearchBox,
  SelectField,
  Stack,
} from '@/ui';
import type { LocalDate } from '@shared/dates';
import type { AuditRowFragment } from '@shared/generated/graphql';
import { formatInstant } from '@shared/instants';
import { ROLE_LABELS } from '../access/labels';
import styles from './audit.module.css';

graphql(`
  fragment AuditRow on AuditEntry {
    id
    at
    action
    subjectType
    subjectId
    summary
    detail
    keyId
    requestId
    actor {
      name
      role
    }
  }
`);

const AuditEntries = graphql(`
  query AuditEntries($first: Int, $after: String, $filter: AuditFilter) {
    auditEntries(first: $first, after: $after, filter: $filter) {
      totalCount
      pageInfo {
        hasNextPage
        endCursor
      }
      nodes {
        ...AuditRow
      }
    }
  }
`);

const AuditSubjectTypes = graphql(`
  query AuditSubjectTypes {
    auditSubjectTypes
  }
`);

const SUBJECT_LABELS: Record<string, string> = {
  basis: '기초율',
  bulkQuote: '일괄 설계',
  confirmation: '확인서',
  confirmationTemplate: '확인서 서식',
  contract: '청약·계약',
  customer: '고객',
  database: '데이터베이스',
  indexNotice: '지수연동 공시',
  key: 'API 키',
  market: '시장 데이터',
  plan: '계약인수 기준',
  quote: '가입설계',
  rate: '이율',
  receipts: '수납',
  topUpLimit: '추가납입 한도',
  transaction: '거래',
  user: '사용자',
  webhook: '웹훅',
};

function subjectLabel(type: string): string {
  return SUBJECT_LABELS[type] ?? type;
}

function EntryDetails({ entry }: { entry: AuditRowFragment }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button size="small" variant="quiet" aria-label={`${entry.summary} 상세`} onClick={() => setOpen(true)}>
        상세
      </Button>
      {isOpen && (
        <Dialog wide title="기록 상세" description={entry.summary} onClose={() => setOpen(false)}>
          <Stack>
            <DescriptionList
              items={[
                { term: '일시', value: formatInstant(entry.at) },
                { term: '처리자', value: `${entry.actor.name} (${ROLE_LABELS[entry.actor.role]})` },
                { term: '작업 코드', value: entry.action },
                { term: '대상 ID', value: entry.subjectId },
                { term: 'API 키 ID', value: entry.keyId ?? '–' },
                { term: '요청 ID', value: entry.requestId ?? '–' },
              ]}
            />
            {entry.detail && (
              <pre className={styles.detail}>{JSON.stringify(JSON.parse(entry.detail), null, 2)}</pre>
            )}
          </Stack>
        </Dialog>
      )}
    </>
  );
}

const COLUMNS: Column<AuditRowFragment>[] = [
  { header: '일시', cell: (entry) => formatInstant(entry.at) },
  { header: '처리자', cell: (entry) => entry.actor.name },
  { header: '구분', cell: (entry) => subjectLabel(entry.subjectType) },
  { header: '내용', wrap: true, cell: (entry) => entry.summary },
  { header: '상세', hideHeader: true, cell: (entry) => <EntryDetails entry={entry} /> },
];

export function AuditScreen(): ReactNode {
  const [search, setSearch] = useState('');
  const [subjectType, setSubjectType] = useState<string>();
  const [from, setFrom] = useState<LocalDate>();
  const [to, setTo] = useState<LocalDate>();
  const query = usePagedQuery(
    AuditEntries,
    { filter: { search, subjectType, from, to } },
    (data) => data.auditEntries,
  );
  const subjects = useQuery(AuditSubjectTypes, {}).data?.auditSubjectTypes ?? [];

  return (
    <Page
      title="감사 기록"
      description="모든 변경과 서명 문서 열람이 실제 시각(한국 시간)으로 남습니다. 기록은 고치거나 지울 수 없습니다."
    >
      <Card>
        <SearchBox label="기록 검색" placeholder="내용, 번호 또는 처리자" onSearch={setSearch} />
        <Grid min={160}>
          <SelectField
            label="구분"
            placeholder="전체"
            options={subjects.map((value) => ({ value, label: subjectLabel(value) }))}
            value={subjectType}
            onChange={setSubjectType}
            onClear={() => setSubjectType(undefined)}
          />
          <DateField label="시작일" value={from} onChange={setFrom} />
          <DateField
            label="종료일"
            value={to}
            onChange={setTo}
            error={from && to && to < from ? '시작일보다 앞설 수 없습니다.' : undefined}
          />
        </Grid>
        <PagedTable
          query={query}
          caption="감사 기록 목록"
          columns={COLUMNS}
          rowKey={(entry) => entry.id}
          phone="cards"
          empty={<EmptyState title="조건에 맞는 기록이 없습니다" />}
        />
      </Card>
    </Page>
  );
}
