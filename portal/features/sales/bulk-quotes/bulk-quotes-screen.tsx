'use client';

import { Download } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { TableFileField, toFileInput } from '@/features/platform/imports/table-file-field';
import { graphql, useMutation, useQuery } from '@/lib/graphql';
import {
  Card,
  Form,
  LinkButton,
  Page,
  QueryView,
  Row,
  SelectField,
  type ShownViolation,
  SubmitButton,
} from '@/ui';
import { formatInstant } from '@shared/instants';
import { ResultsCard } from './results-card';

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

const START = graphql(`
  mutation StartBulkQuote($file: FileInput!) {
    startBulkQuote(file: $file) {
      violations {
        message
      }
      bulkQuote {
        id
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

function UploadCard({ onStarted }: { onStarted: (id: string) => void }): ReactNode {
  const start = useMutation(START);
  const [file, setFile] = useState<File>();

  async function submit(): Promise<readonly ShownViolation[]> {
    if (!file) return [];
    const { violations, bulkQuote } = (await start({ file: await toFileInput(file) })).startBulkQuote;
    if (bulkQuote) {
      setFile(undefined);
      onStarted(bulkQuote.id);
    }
    return violations;
  }

  return (
    <Card
      title="고객 명단"
      description="생년월일, 성별, 상품과 가입 조건이 필요합니다. 양식에 상품별 예시가 한 줄씩 들어 있습니다."
      actions={
        <LinkButton file href="/exports/customer-list-template.xlsx" icon={Download}>
          양식 내려받기
        </LinkButton>
      }
    >
      <Form onSubmit={submit} actions={<SubmitButton>설계 시작</SubmitButton>}>
        <TableFileField
          label="CSV 또는 xlsx 파일"
          hint="한 번에 10,000명까지 됩니다. 주민등록번호는 생년월일과 성별만 읽고 저장하지 않습니다."
          required
          value={file}
          onChange={setFile}
        />
      </Form>
    </Card>
  );
}
