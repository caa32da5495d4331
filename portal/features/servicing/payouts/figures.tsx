import type { ReactNode } from 'react';
import { graphql } from '@/lib/graphql';
import { Badge, type Description, DescriptionList, Muted, type Tone } from '@/ui';
import { formatWon } from '@shared/format';
import type { PayoutFiguresFragment, PayoutStage } from '@shared/generated/graphql';
import { sum, type Won } from '@shared/money';
import { PAYOUT_KIND_NAMES } from '@shared/names';

graphql(`
  fragment PayoutFigures on Payout {
    kind
    gross
    setOff
    interest
    taxedGain
    incomeTax
    localTax
    net
    taxReason
  }
`);

const STAGES: Record<PayoutStage, { label: string; tone: Tone }> = {
  NEEDS_PAYEE: { label: '받는 사람 입력 전', tone: 'warning' },
  NEEDS_APPROVAL: { label: '승인 대기', tone: 'warning' },
  READY: { label: '이체 대기', tone: 'info' },
  SENT: { label: '이체 중', tone: 'info' },
  PAID: { label: '지급 완료', tone: 'success' },
  CANCELLED: { label: '취소', tone: 'neutral' },
};

export function StageBadge({ stage }: { stage: PayoutStage }): ReactNode {
  return <Badge tone={STAGES[stage].tone}>{STAGES[stage].label}</Badge>;
}

export function PayoutFigures({
  payout,
  isUnderReceipt,
}: {
  payout: PayoutFiguresFragment;
  isUnderReceipt?: boolean;
}): ReactNode {
  const { kind, gross, setOff, interest, taxedGain, incomeTax, localTax, net, taxReason } = payout;
  const less = (term: string, amount: Won): Description | false =>
    amount !== '0' && { term, value: `-${formatWon(amount)}` };
  return (
    <>
      <DescriptionList
        layout="rows"
        items={[
          !isUnderReceipt && { term: PAYOUT_KIND_NAMES[kind], value: formatWon(sum([gross, setOff])) },
          less('먼저 지급한 금액 상계', setOff),
          interest !== '0' && { term: '지연·미청구 이자', value: formatWon(interest) },
          less(`소득세 (보험차익 ${formatWon(taxedGain)})`, incomeTax),
          less('지방소득세', localTax),
          { term: '실지급액', value: <strong>{formatWon(net)}</strong> },
        ]}
      />
      {taxReason && <Muted>{taxReason}</Muted>}
    </>
  );
}
