import { type ReactNode, useState } from 'react';
import { graphql, useMutation, useQuery } from '@/lib/graphql';
import { useIdempotencyKey } from '@/lib/use-idempotency-key';
import { Button, FormDialog, Muted, Row, SearchBox, type ShownViolation, WonField } from '@/ui';
import { formatWon } from '@shared/format';
import type { NamedContractFragment } from '@shared/generated/graphql';
import { dec, sum, toWon, type Won } from '@shared/money';
import { describeDeposit, type HeldDialogProps } from './held-dialogs';

const AssignDeposit = graphql(`
  mutation AssignDeposit($input: AssignDepositInput!) {
    assignDeposit(input: $input) {
      violations {
        message
        clause
        field
      }
    }
  }
`);

const ContractsToAssign = graphql(`
  query ContractsToAssign($search: String!) {
    contracts(first: 5, filter: { search: $search }) {
      nodes {
        ...NamedContract
        issuedOn
        premiumPayable
      }
    }
  }
`);

interface Part {
  contract: NamedContractFragment;
  amount: Won | undefined;
}

function nameOf({ parties, number }: NamedContractFragment): string {
  return `${parties.policyholder.name} ${number}`;
}

export function AssignDialog({ deposit, onClose }: HeldDialogProps): ReactNode {
  const assign = useMutation(AssignDeposit);
  const [idempotencyKey] = useIdempotencyKey();
  const [search, setSearch] = useState('');
  const [parts, setParts] = useState<Part[]>([]);
  const found = useQuery(ContractsToAssign, search ? { search } : null).data?.contracts.nodes ?? [];
  const left = dec(deposit.balance).minus(sum(parts.map(({ amount = '0' }) => amount)));
  const offered = search
    ? found
        .filter(({ issuedOn }) => issuedOn)
        .map((contract) => ({ contract, reason: `1회 보험료 ${formatWon(contract.premiumPayable)}` }))
    : deposit.suggestions;

  async function run(): Promise<{ violations: ShownViolation[] }> {
    const given = parts.map(({ contract, amount = '0' }) => ({ contractId: contract.id, amount }));
    return (await assign({ input: { depositId: deposit.id, parts: given, idempotencyKey } })).assignDeposit;
  }

  return (
    <FormDialog
      title="가수금 배정·분할"
      description={describeDeposit(deposit)}
      action="배정"
      run={run}
      onClose={onClose}
    >
      {/* Enter in the search box must not assign a split that is half done. */}
      <div onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}>
        <SearchBox label="계약 찾기" placeholder="이름 또는 증권번호" onSearch={setSearch} />
      </div>
      {offered
        .filter(({ contract }) => !parts.some((part) => part.contract.id === contract.id))
        .map(({ contract, reason }) => (
          <Row key={contract.id}>
            <Button
              size="small"
              onClick={() => setParts([...parts, { contract, amount: left.gt(0) ? toWon(left) : undefined }])}
            >
              {nameOf(contract)}
            </Button>
            <Muted>{reason}</Muted>
          </Row>
        ))}
      {parts.map((part, at) => (
        <Row key={part.contract.id}>
          <WonField
            label={`${nameOf(part.contract)}에 배정`}
            required
            value={part.amount}
            onChange={(amount) => setParts(parts.with(at, { ...part, amount }))}
          />
          <Button size="small" variant="quiet" onClick={() => setParts(parts.toSpliced(at, 1))}>
            빼기
          </Button>
        </Row>
      ))}
      <Muted>
        배정한 돈은 그 계약의 가수금이 되고, 연체된 보험료가 있으면 다음 일일 처리에서 충당합니다. 배정하지
        않는 금액은 {formatWon(left)}입니다.
      </Muted>
    </FormDialog>
  );
}
