'use client';

import { Download, Upload } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { graphql, usePagedQuery } from '@/lib/graphql';
import { Badge, Button, Card, LinkButton, Page, PagedTable, Row } from '@/ui';
import { dateInSeoul } from '@shared/dates';
import { ImportBasisDialog } from './import-basis-dialog';
import { PreviewDialog } from './preview-dialog';

const BASIS_VERSIONS = graphql(`
  query BasisVersions($first: Int, $after: String) {
    basisVersions(first: $first, after: $after) {
      nodes {
        version
        note
        isActive
        activatedOn
        exportUrl
        importedAt
        importedBy {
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
`);

export function BasisScreen(): ReactNode {
  const query = usePagedQuery(BASIS_VERSIONS, {}, ({ basisVersions }) => basisVersions);
  const [isImporting, setImporting] = useState(false);
  const [previewed, setPreviewed] = useState<number>();

  function showImported(version: number): void {
    setImporting(false);
    setPreviewed(version);
  }

  return (
    <Page
      title="기초율"
      description="사업비, 위험률처럼 사업방법서에 없는 기초율입니다. 저장한 설계와 계약은 만들 때의 버전을 계속 씁니다."
      actions={
        <Button variant="primary" icon={Upload} onClick={() => setImporting(true)}>
          새 버전 가져오기
        </Button>
      }
    >
      <Card
        title="기초율 버전"
        description="내보낸 파일을 회사의 값으로 고쳐 가져온 뒤, 영향을 확인하고 적용합니다."
      >
        <PagedTable
          query={query}
          caption="기초율 버전"
          rowKey={({ version }) => version}
          highlight={({ isActive }) => isActive}
          columns={[
            { header: '버전', cell: ({ version }) => `버전 ${version}` },
            { header: '설명', wrap: true, cell: ({ note }) => note },
            {
              header: '상태',
              cell: ({ isActive }) =>
                isActive ? <Badge tone="success">적용 중</Badge> : <Badge>미적용</Badge>,
            },
            { header: '최근 적용일', cell: ({ activatedOn }) => activatedOn ?? '–' },
            {
              header: '등록',
              cell: ({ importedBy, importedAt }) =>
                `${importedBy.name} · ${dateInSeoul(new Date(importedAt))}`,
            },
            {
              header: '작업',
              hideHeader: true,
              cell: ({ version, isActive, exportUrl }) => (
                <Row>
                  <LinkButton file size="small" icon={Download} href={exportUrl}>
                    내보내기
                  </LinkButton>
                  {!isActive && (
                    <Button size="small" onClick={() => setPreviewed(version)}>
                      영향 확인
                    </Button>
                  )}
                </Row>
              ),
            },
          ]}
        />
      </Card>
      {isImporting && <ImportBasisDialog onImported={showImported} onClose={() => setImporting(false)} />}
      {previewed !== undefined && (
        <PreviewDialog version={previewed} onClose={() => setPreviewed(undefined)} />
      )}
    </Page>
  );
}
