import { type ReactNode, useState } from 'react';
import { graphql, useMutation } from '@/lib/graphql';
import { FormDialog, TextArea } from '@/ui';
import { formatDate, formatWon } from '@shared/format';
import type { ReviewDecision } from '@shared/generated/graphql';
import type { ContractDetails } from '../detail/contract-query';

const ReviewApplication = graphql(`
  mutation ReviewApplication($input: ReviewApplicationInput!) {
    reviewApplication(input: $input) {
      violations {
        message
        clause
        field
      }
    }
  }
`);

export const DECISION_LABELS: Record<ReviewDecision, string> = {
  REJECT: '거절',
  RETURN: '보완 요청',
  APPROVE: '승인',
};

function consequenceOf(decision: ReviewDecision, { contractDate, savedQuote }: ContractDetails): string {
  if (decision === 'RETURN') return '담당자가 사유를 보고 고친 뒤 다시 접수할 수 있습니다.';
  if (decision === 'REJECT')
    return '거절은 되돌릴 수 없습니다. 고쳐서 받을 수 있는 청약이면 보완을 요청하세요.';
  const premium = formatWon(savedQuote.quote.premiumPayable);
  return `보험증권을 발행하고, 제1회 보험료 ${premium}을 계약일(${formatDate(contractDate)})에 받은 것으로 기록합니다.`;
}

interface DecisionDialogProps {
  contract: ContractDetails;
  decision: ReviewDecision;
  onClose: () => void;
}

export function DecisionDialog({ contract, decision, onClose }: DecisionDialogProps): ReactNode {
  const review = useMutation(ReviewApplication);
  const [reason, setReason] = useState('');
  // The version that was on screen when the dialog opened, even if a refresh brings a later one.
  const [revision] = useState(contract.revision);
  const needsReason = decision !== 'APPROVE';
  return (
    <FormDialog
      title={`청약 ${contract.applicationNumber} ${DECISION_LABELS[decision]}`}
      description={consequenceOf(decision, contract)}
      action={DECISION_LABELS[decision]}
      danger={decision === 'REJECT'}
      run={async () =>
        (await review({ input: { contractId: contract.id, decision, reason, revision } })).reviewApplication
      }
      onClose={onClose}
    >
      <TextArea
        label={needsReason ? '사유' : '메모 (선택)'}
        name="reason"
        hint="담당자에게도 보입니다."
        required={needsReason}
        value={reason}
        onChange={setReason}
      />
    </FormDialog>
  );
}
