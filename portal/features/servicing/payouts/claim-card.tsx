import { FileText } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { type ReactNode, useState } from 'react';
import { toFileInput } from '@/features/platform/imports/table-file-field';
import { type ActionDraft, toActionInput } from '@/features/servicing/ledger/action-draft';
import { ActionFields } from '@/features/servicing/ledger/action-fields';
import { describeDetails } from '@/features/servicing/ledger/wording';
import { graphql, useMutation } from '@/lib/graphql';
import { useIdempotencyKey } from '@/lib/use-idempotency-key';
import {
  Button,
  Card,
  DateField,
  FileField,
  FormDialog,
  LinkButton,
  Muted,
  Row,
  type ShownViolation,
  TextField,
} from '@/ui';
import type { LocalDate } from '@shared/dates';
import type { PayoutDetails } from './payout-query';

const AttachClaimPaper = graphql(`
  mutation AttachClaimPaper($input: AttachClaimPaperInput!) {
    attachClaimPaper(input: $input) {
      violations {
        message
        clause
        field
      }
    }
  }
`);

const AssessDeathClaim = graphql(`
  mutation AssessDeathClaim($input: AssessDeathClaimInput!) {
    assessDeathClaim(input: $input) {
      violations {
        message
        clause
        field
      }
      contract {
        payouts(first: 5) {
          nodes {
            id
            kind
            stage
          }
        }
      }
    }
  }
`);

type Claim = NonNullable<PayoutDetails['transaction']>;

function PaperDialog({ contractId, onClose }: { contractId: string; onClose: () => void }): ReactNode {
  const attach = useMutation(AttachClaimPaper);
  const [title, setTitle] = useState('');
  const [file, setFile] = useState<File>();
  return (
    <FormDialog
      title="청구 서류 첨부"
      action="첨부"
      run={async () =>
        file &&
        (await attach({ input: { contractId, title, file: await toFileInput(file) } })).attachClaimPaper
      }
      onClose={onClose}
    >
      <TextField
        label="서류 이름"
        name="title"
        placeholder="사망진단서"
        required
        value={title}
        onChange={setTitle}
      />
      <FileField
        label="스캔 또는 사진"
        name="file"
        required
        hint="PDF, PNG, JPEG, 8MB 이하. 주민등록번호 뒷자리는 가리고 올려 주세요."
        accept="application/pdf,image/png,image/jpeg"
        maxMegabytes={8}
        value={file}
        onChange={setFile}
      />
    </FormDialog>
  );
}

function AssessDialog({
  contractId,
  claim,
  onClose,
}: {
  contractId: string;
  claim: Claim;
  onClose: () => void;
}): ReactNode {
  const assess = useMutation(AssessDeathClaim);
  const router = useRouter();
  const [idempotencyKey] = useIdempotencyKey();
  const [date, setDate] = useState<LocalDate | undefined>(claim.date);
  const [draft, setDraft] = useState<ActionDraft>({
    ...claim.action,
    cause: claim.action.accidental ? 'ACCIDENT' : claim.action.cause,
  });

  async function run(): Promise<{ violations: ShownViolation[] } | undefined> {
    const details = toActionInput(draft)?.claimDeath;
    if (!date || !details) return undefined;
    const { violations, contract } = (
      await assess({ input: { contractId, date, claim: details, idempotencyKey } })
    ).assessDeathClaim;
    const next = contract?.payouts.nodes.find(({ kind, stage }) => kind === 'DEATH' && stage !== 'CANCELLED');
    if (contract) router.replace(next ? `/admin/payouts/${next.id}` : `/contracts/${contractId}`);
    return { violations };
  }

  return (
    <FormDialog
      title="사망 심사"
      description="사망일이나 원인을 고치거나 부지급을 결정합니다. 금액을 다시 계산하고, 받는 사람은 다시 저장해야 합니다."
      action="반영"
      run={run}
      onClose={onClose}
    >
      <DateField label="사망일" name="date" required value={date} onChange={setDate} />
      <ActionFields
        draft={draft}
        allowance={{ kind: 'claimDeath', label: claim.label }}
        onChange={(change) => setDraft({ ...draft, ...change })}
      />
    </FormDialog>
  );
}

export function ClaimCard({
  payout: { kind, transaction },
  contract,
}: {
  payout: PayoutDetails;
  contract: NonNullable<PayoutDetails['contract']>;
}): ReactNode {
  const [dialog, setDialog] = useState<'paper' | 'assess'>();
  const close = (): void => setDialog(undefined);
  const death = kind === 'DEATH' ? transaction : undefined;
  const papers = contract.claimPapers ?? [];
  return (
    <Card
      title="청구"
      description={death && `사망일 ${death.date} · ${describeDetails(death.action) ?? '사망 원인 미입력'}`}
      actions={
        <>
          <Button onClick={() => setDialog('paper')}>서류 첨부</Button>
          {death && <Button onClick={() => setDialog('assess')}>사망 심사</Button>}
        </>
      }
    >
      <Row>
        {papers.map(({ id, title, addedOn, url }) => (
          <LinkButton key={id} file size="small" icon={FileText} href={url}>
            {title} ({addedOn})
          </LinkButton>
        ))}
        {papers.length === 0 && (
          <Muted>첨부한 서류가 없습니다.{death && ' 받는 사람을 저장하려면 서류가 있어야 합니다.'}</Muted>
        )}
      </Row>
      {dialog === 'paper' && <PaperDialog contractId={contract.id} onClose={close} />}
      {dialog === 'assess' && death && (
        <AssessDialog contractId={contract.id} claim={death} onClose={close} />
      )}
    </Card>
  );
}
