import { type ReactNode, useState } from 'react';
import { graphql, useMutation, usePagedQuery } from '@/lib/graphql';
import { useIdempotencyKey } from '@/lib/use-idempotency-key';
import {
  Checkbox,
  Form,
  Muted,
  Pager,
  QueryView,
  type ShownViolation,
  Stack,
  SubmitButton,
  useToast,
} from '@/ui';
import { formatNumber } from '@shared/format';
import { PayoutTable } from './payout-table';
import { TransferListCard } from './transfer-list-card';

const ReadyPayouts = graphql(`
  query ReadyPayouts($first: Int, $after: String) {
    payouts(first: $first, after: $after, filter: { stages: [READY] }) {
      totalCount
      pageInfo {
        hasNextPage
        endCursor
      }
      nodes {
        ...PayoutRow
      }
    }
  }
`);

const TransferLists = graphql(`
  query TransferLists($first: Int, $after: String, $isOpen: Boolean) {
    transferLists(first: $first, after: $after, isOpen: $isOpen) {
      totalCount
      pageInfo {
        hasNextPage
        endCursor
      }
      nodes {
        ...ListedTransfers
      }
    }
  }
`);

const CreateTransferList = graphql(`
  mutation CreateTransferList($input: CreateTransferListInput!) {
    createTransferList(input: $input) {
      violations {
        message
        clause
        field
      }
      list {
        number
      }
    }
  }
`);

const MOST_ON_A_LIST = 200;

function Ready(): ReactNode {
  const query = usePagedQuery(ReadyPayouts, {}, ({ payouts }) => payouts, MOST_ON_A_LIST);
  const create = useMutation(CreateTransferList);
  const toast = useToast();
  const [key, renewKey] = useIdempotencyKey();
  const ready = query.data ?? [];

  async function submit(): Promise<ShownViolation[]> {
    const input = { payoutIds: ready.map(({ id }) => id), idempotencyKey: key };
    const { violations, list } = (await create({ input })).createTransferList;
    renewKey();
    if (list) toast(`이체 목록(${list.number})을 만들었습니다.`);
    return violations;
  }

  return (
    <Form
      onSubmit={submit}
      actions={
        ready.length > 0 && <SubmitButton>{formatNumber(ready.length)}건으로 이체 목록 만들기</SubmitButton>
      }
    >
      <PayoutTable withContract query={query} empty={<Muted>이체 목록에 올릴 지급 건이 없습니다.</Muted>} />
    </Form>
  );
}

function Lists({ isOpen }: { isOpen: boolean }): ReactNode {
  const query = usePagedQuery(TransferLists, { isOpen }, ({ transferLists }) => transferLists, 3);
  return (
    <QueryView query={query}>
      {(lists) => (
        <>
          {lists.map((list) => (
            <TransferListCard key={list.id} list={list} />
          ))}
          {(!isOpen || lists.length > 1) && <Pager paging={query.paging} />}
        </>
      )}
    </QueryView>
  );
}

export function TransfersTab(): ReactNode {
  const [showsDone, setShowsDone] = useState(false);
  return (
    <Stack>
      <Ready />
      <Lists isOpen />
      <Checkbox label="끝난 이체 목록 보기" checked={showsDone} onChange={setShowsDone} />
      {showsDone && <Lists isOpen={false} />}
    </Stack>
  );
}
