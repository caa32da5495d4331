import { type ReactNode, useState } from 'react';
import { useContractCash } from '@/features/servicing/cash/contract-cash';
import { graphql, useLiveQuery, useMutation } from '@/lib/graphql';
import { useSession } from '@/lib/session';
import { useIdempotencyKey } from '@/lib/use-idempotency-key';
import {
  Button,
  Callout,
  ChoiceField,
  Clause,
  DateField,
  Dialog,
  Form,
  Grid,
  Muted,
  optionsOf,
  QueryView,
  type ShownViolation,
  SubmitButton,
  useToast,
} from '@/ui';
import type { LocalDate } from '@shared/dates';
import { formatWon } from '@shared/format';
import type { ActionKind, AllowanceBoundsFragment as Allowance } from '@shared/generated/graphql';
import { type ActionDraft, detailsOf, isReduction, toActionInput } from './action-draft';
import { ActionFields } from './action-fields';
import { EndingFields, isEnding } from './ending';
import { ContractAllowances } from './fragments';
import { PreviewPanel } from './preview-panel';
import { describeLimit } from './wording';

const PreviewTransaction = graphql(`
  query PreviewTransaction($contractId: ID!, $transaction: TransactionInput!) {
    previewTransaction(contractId: $contractId, transaction: $transaction) {
      violations {
        message
        clause
        field
      }
      receipt {
        ...ReceiptCash
      }
      estimate {
        refund
        payout {
          ...PayoutFigures
        }
      }
      before {
        ...HeadlineValues
      }
      after {
        ...HeadlineValues
      }
    }
  }
`);

const PostTransaction = graphql(`
  mutation PostTransaction($input: PostTransactionInput!) {
    postTransaction(input: $input) {
      violations {
        code
        message
        clause
        field
      }
    }
  }
`);

const ApplySuspense = graphql(`
  mutation ApplySuspense($input: PostTransactionInput!) {
    postTransaction: applySuspense(input: $input) {
      violations {
        code
        message
        clause
        field
      }
    }
  }
`);

const ALREADY_POSTED = '응답을 받지 못한 앞의 요청이 이미 처리되었습니다. 창을 닫고 원장을 확인해 주세요.';

const DATE_LABELS: Partial<Record<ActionKind, string>> = {
  claimDeath: '사망일',
  claimRider: '사고·입원·진단일',
  requestReduction: '신청일',
};

function firstDraft({ kind, max, options }: Allowance): ActionDraft {
  return { kind, months: 1, rider: options?.[0]?.code, amount: kind === 'payBenefits' ? max : undefined };
}

function LimitCallout({
  allowance,
  onUse,
}: {
  allowance: Allowance;
  onUse: (change: Partial<ActionDraft>) => void;
}): ReactNode {
  const { kind, refusal, reason, clause, min, max } = allowance;
  const limit = describeLimit(allowance);
  if (kind === 'claimRider' && allowance.options?.some(({ isBenefitAssumed }) => isBenefitAssumed)) {
    return (
      <Callout tone="warning">
        특약보험금은 약관이 아니라 기초율에 가정한 지급 기준으로 계산합니다. 지급하기 전에 약관과 맞는지
        확인하세요.
      </Callout>
    );
  }
  if (refusal || !limit) return null;
  const amount = isReduction(kind) ? min : max;
  const fill = amount && detailsOf(kind).includes('amount') && (
    <Button size="small" onClick={() => onUse({ amount })}>
      한도만큼
    </Button>
  );
  return (
    <Callout tone="neutral" title={limit} action={fill}>
      {reason} <Clause clause={clause} />
    </Callout>
  );
}

interface TransactionDialogProps {
  contractId: string;
  /** Today's, of the kind to enter. */
  allowance: Allowance;
  prefilled?: Partial<ActionDraft>;
  onClose: () => void;
}

/** Previews a transaction as it is typed. An admin may then post it. */
export function TransactionDialog({
  contractId,
  allowance,
  prefilled,
  onClose,
}: TransactionDialogProps): ReactNode {
  const { kind, label } = allowance;
  const { today, isAdmin } = useSession();
  const toast = useToast();
  const [postByHand, applySuspense] = [useMutation(PostTransaction), useMutation(ApplySuspense)];
  const suspense = useContractCash(contractId)?.suspenseBalance ?? '0';
  const [source, setSource] = useState<'suspense' | 'hand'>();
  const [isConfirmed, setConfirmed] = useState(!isEnding(kind));
  // One dialog is one intent, and a refusal leaves a key unused, so this one is never renewed.
  const [idempotencyKey] = useIdempotencyKey();
  const [date, setDate] = useState<LocalDate | undefined>(today);
  const [draft, setDraft] = useState<ActionDraft>({ ...firstDraft(allowance), ...prefilled });
  const change = (changes: Partial<ActionDraft>): void => setDraft({ ...draft, ...changes });

  const action = toActionInput(draft);
  const transaction = date && action ? { date, action } : undefined;
  const preview = useLiveQuery(PreviewTransaction, transaction ? { contractId, transaction } : null);
  const onThatDay = useLiveQuery(ContractAllowances, date ? { id: contractId, asOf: date } : null);
  const bounds = onThatDay.data?.contract?.allowances?.find((each) => each.kind === kind);
  const knownViolations = transaction
    ? preview.data?.previewTransaction.violations
    : bounds?.refusal && [bounds.refusal];

  const received = preview.data?.previewTransaction.receipt?.received ?? '0';
  const asksSource = isAdmin && suspense !== '0' && received !== '0';

  async function submit(): Promise<readonly ShownViolation[]> {
    // Nothing is posted before its preview has been shown.
    if (!transaction || preview.isStale) return [];
    if (!isConfirmed) return [{ field: 'confirmation', message: '위에 나온 이름과 똑같이 입력해 주세요.' }];
    const post = asksSource && source === 'suspense' ? applySuspense : postByHand;
    const { violations } = (await post({ input: { contractId, transaction, idempotencyKey } }))
      .postTransaction;
    if (violations.some(({ code }) => code === 'IDEMPOTENCY_CONFLICT')) return [{ message: ALREADY_POSTED }];
    if (violations.length > 0) return violations;
    const isOwed = preview.data?.previewTransaction.estimate;
    toast(`${label} 거래를 원장에 기록했습니다.${isOwed ? ' 지급 내역에서 받는 사람을 입력해 주세요.' : ''}`);
    onClose();
    return [];
  }

  const actions = isAdmin ? (
    <SubmitButton busy={preview.isStale} variant={isEnding(kind) ? 'danger' : 'primary'}>
      원장에 기록
    </SubmitButton>
  ) : (
    <Muted>미리 보기는 계약을 바꾸지 않습니다. 실제 처리는 관리자에게 요청하세요.</Muted>
  );
  return (
    <Dialog wide title={label} onClose={onClose}>
      <Form onSubmit={isAdmin ? submit : undefined} violations={knownViolations ?? []} actions={actions}>
        <Grid min={200}>
          <DateField
            label={DATE_LABELS[kind] ?? '거래일'}
            name="date"
            required
            value={date}
            onChange={setDate}
          />
          <ActionFields draft={draft} allowance={bounds ?? allowance} onChange={change} />
        </Grid>
        {bounds && <LimitCallout allowance={bounds} onUse={change} />}
        {transaction && (
          <QueryView query={preview}>
            {({ previewTransaction: { receipt, estimate, before, after } }) =>
              receipt &&
              before &&
              after && <PreviewPanel estimate={estimate} receipt={receipt} before={before} after={after} />
            }
          </QueryView>
        )}
        {asksSource && (
          <ChoiceField
            label="받을 금액은 어디에서 옵니까?"
            required
            options={optionsOf({
              suspense: `가수금에서 충당 (${formatWon(suspense)})`,
              hand: '따로 받은 돈',
            })}
            value={source}
            onChange={setSource}
          />
        )}
        {isEnding(kind) && <EndingFields contractId={contractId} kind={kind} onConfirmed={setConfirmed} />}
      </Form>
    </Dialog>
  );
}
