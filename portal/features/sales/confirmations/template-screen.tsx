'use client';

import { type ReactNode, useState } from 'react';
import { graphql, usePagedQuery, useFreshQuery } from '@/lib/graphql';
import { Button, Card, Page, PagedTable, QueryView } from '@/ui';
import type { FormTemplateFragment } from '@shared/generated/graphql';
import { formatInstant } from '@shared/instants';
import { TemplateEditor } from './template-editor';

graphql(`
  fragment FormTemplate on ConfirmationTemplate {
    version
    note
    createdAt
    createdBy {
      name
    }
    wording {
      ...FormWording
    }
  }
`);

const TEMPLATES = graphql(`
  query ConfirmationTemplates($first: Int, $after: String) {
    confirmationTemplates(first: $first, after: $after) {
      totalCount
      pageInfo {
        hasNextPage
        endCursor
      }
      nodes {
        ...FormTemplate
      }
    }
  }
`);

export function TemplateScreen(): ReactNode {
  const inForce = useFreshQuery(TEMPLATES, { first: 1 });
  const history = usePagedQuery(TEMPLATES, {}, (data) => data.confirmationTemplates, 10);
  const [loaded, setLoaded] = useState<{ source?: FormTemplateFragment; count: number }>({ count: 0 });

  function load(template: FormTemplateFragment): void {
    setLoaded({ source: template, count: loaded.count + 1 });
    scrollTo(0, 0);
  }

  return (
    <Page
      title="확인서 서식"
      description="계약자확인서의 문안을 회사가 신고한 문안으로 바꿀 수 있습니다. 이미 서명한 확인서는 바뀌지 않습니다."
    >
      <QueryView query={inForce}>
        {({
          confirmationTemplates: {
            nodes: [latest],
          },
        }) =>
          latest && (
            <TemplateEditor
              key={loaded.count}
              source={loaded.source ?? latest}
              latestVersion={latest.version}
            />
          )
        }
      </QueryView>
      <Card title="변경 이력">
        <PagedTable
          query={history}
          caption="확인서 서식의 변경 이력"
          columns={[
            { header: '판', cell: ({ version }) => `제${version}판` },
            { header: '변경 사유', wrap: true, cell: ({ note }) => note },
            { header: '등록한 사람', cell: ({ createdBy }) => createdBy.name },
            { header: '등록 일시', cell: ({ createdAt }) => formatInstant(createdAt) },
            {
              header: '불러오기',
              hideHeader: true,
              cell: (template) => (
                <Button size="small" onClick={() => load(template)}>
                  제{template.version}판 문안 불러오기
                </Button>
              ),
            },
          ]}
        />
      </Card>
    </Page>
  );
}
