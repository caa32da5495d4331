'use client';

import type { ReactNode } from 'react';
import { graphql, useMutation, useFreshQuery } from '@/lib/graphql';
import {
  DataTable,
  Dialog,
  Form,
  Muted,
  Callout,
  QueryView,
  type ShownViolation,
  Stack,
  SubmitButton,
  Tabs,
  useToast,
} from '@/ui';
import { formatWon } from '@shared/format';
import type { BasisPreviewQuery } from '@shared/generated/graphql';
import { dec, type Won } from '@shared/money';

const BASIS_PREVIEW = graphql(`
  query BasisPreview($version: Int!) {
    basisVersion(version: $version) {
      isActive
      changes {
        path
        before
        after
      }
      samples {
        name
        description
        figures {
          label
          before
          after
          difference
        }
      }
    }
  }
`);

const ACTIVATE_BASIS = graphql(`
  mutation ActivateBasis($version: Int!) {
    activateBasis(version: $version) {
      violations {
        message
      }
    }
  }
`);

type Preview = NonNullable<BasisPreviewQuery['basisVersion']>;

function formatDifference(amount: Won): string {
  return dec(amount).isZero() ? '–' : `${dec(amount).gt(0) ? '+' : ''}${formatWon(amount)}`;
}

function Samples({ samples }: Pick<Preview, 'samples'>): ReactNode {
  const changed = samples.filter(({ figures }) => figures.some(({ difference }) => difference !== '0'));
  return (
    <Stack>
      <Muted>
        표본 설계 {samples.length}건 가운데 {changed.length}건이 달라집니다.
      </Muted>
      {changed.map(({ name, description, figures }) => (
        <Stack key={name} gap={1}>
          <h3>{name}</h3>
          <Muted>{description}</Muted>
          <DataTable
            caption={name}
            rows={figures}
            columns={[
              { header: '항목', cell: ({ label }) => label },
              { header: '현재', numeric: true, secondary: true, cell: ({ before }) => formatWon(before) },
              { header: '적용 후', numeric: true, cell: ({ after }) => formatWon(after) },
              {
                header: '차이',
                numeric: true,
                strong: true,
                cell: ({ difference }) => formatDifference(difference),
              },
            ]}
          />
        </Stack>
      ))}
    </Stack>
  );
}

function Changes({ changes }: Pick<Preview, 'changes'>): ReactNode {
  return (
    <DataTable
      caption="바뀌는 값"
      phone="cards"
      rows={changes}
      columns={[
        { header: '항목', wrap: true, cell: ({ path }) => path },
        { header: '현재', wrap: true, cell: ({ before }) => before ?? '없음' },
        { header: '적용 후', wrap: true, cell: ({ after }) => after ?? '없음' },
      ]}
    />
  );
}

export function PreviewDialog({ version, onClose }: { version: number; onClose: () => void }): ReactNode {
  const toast = useToast();
  const query = useFreshQuery(BASIS_PREVIEW, { version });
  const activate = useMutation(ACTIVATE_BASIS);

  async function submit(): Promise<readonly ShownViolation[]> {
    const { violations } = (await activate({ version })).activateBasis;
    if (violations.length === 0) {
      toast('새 설계부터 이 버전을 적용합니다.');
      onClose();
    }
    return violations;
  }

  return (
    <Dialog
      wide
      title={`버전 ${version}의 영향`}
      description="적용하면 새 설계부터 바뀝니다. 저장한 설계와 계약은 그대로입니다."
      onClose={onClose}
    >
      <QueryView query={query}>
        {({ basisVersion }) =>
          !basisVersion || basisVersion.isActive ? (
            <Callout tone="success">지금 적용 중인 버전입니다.</Callout>
          ) : (
            <>
              <Tabs
                label="영향"
                tabs={[
                  {
                    value: 'samples',
                    label: '표본 설계',
                    content: <Samples samples={basisVersion.samples} />,
                  },
                  {
                    value: 'changes',
                    label: `바뀌는 값 ${basisVersion.changes.length}개`,
                    content: <Changes changes={basisVersion.changes} />,
                  },
                ]}
              />
              <Form onSubmit={submit} actions={<SubmitButton>이 버전 적용</SubmitButton>} />
            </>
          )
        }
      </QueryView>
    </Dialog>
  );
}
