'use client';

import { type ReactNode, useState } from 'react';
import { graphql, useQuery } from '@/lib/graphql';
import { Page, QueryView, Row, SelectField } from '@/ui';
import { formatInstant } from '@shared/instants';
import { ResultsCard } from './results-card';
import { UploadCard } from './upload-card';

const LISTS = graphql(`
  query BulkQuotes {
    bulkQuotes(first: 50) {
      nodes {
        id
        fileName
        createdAt
      }
    }
  }
`);

export function BulkQuotesScreen(): ReactNode {
  const [chosenId, setChosenId] = useState<string>();
  const lists = useQuery(LISTS, {});
  return (
    <Page
      title="일괄 설계"
      description="고객 명단을 올리면 한 줄씩 설계하고, 가입할 수 없는 고객은 그 이유를 알려 줍니다."
    >
      <UploadCard onStarted={setChosenId} />
      <QueryView query={lists}>
        {({ bulkQuotes: { nodes } }) => {
          const id = (nodes.find((list) => list.id === chosenId) ?? nodes[0])?.id;
          const options = nodes.map((list) => ({
            value: list.id,
            label: `${list.fileName} (${formatInstant(list.createdAt).slice(5, 16)})`,
          }));
          return (
            <>
              {nodes.length > 1 && (
                <Row>
                  <SelectField label="올린 명단" options={options} value={id} onChange={setChosenId} />
                </Row>
              )}
              {id && <ResultsCard key={id} id={id} />}
            </>
          );
        }}
      </QueryView>
    </Page>
  );
}
