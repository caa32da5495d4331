import type { ReactNode } from 'react';
import { PayoutFigures } from '@/features/servicing/payouts/figures';
import { Callout, Clause, type Column, DataTable, DescriptionList } from '@/ui';
import { CONTRACT_STATUS_NAMES } from '@shared/contract-status';
import { formatWon } from '@shared/format';
import type {
  HeadlineValuesFragment as Values,
  PayoutFiguresFragment,
  ReceiptCashFragment,
} from '@shared/generated/graphql';
import { sum, toWon, type Won } from '@shared/money';
import { describeChange } from './wording';

interface Line {
  label: string;
  before: string;
  after: string;
  change?: string;
}

const AMOUNTS: { label: string; of: (values: Values) => Won; always?: boolean }[] = [
  { label: '계약자적립액', of: (values) => values.accountValue, always: true },
  { label: '해약환급금', of: (values) => values.surrenderValue, always: true },
  { label: '사망보험금', of: (values) => values.deathBenefit },
  { label: '납입보험료', of: (values) => values.premiumsPaid },
  { label: '감액·전환분 환급금 누계', of: (values) => values.partSurrendered },
  { label: '부족한 월대체보험료', of: (values) => values.unmetDeductions },
  { label: '선납보험료', of: (values) => values.prepaidBalance },
  { label: '대출 원리금', of: (values) => values.loanBalance },
  { label: '1회 보험료', of: (values) => values.premiumPayable },
  { label: '보험가입금액', of: (values) => values.sumInsured },
  {
    label: '연금 연액',
    of: (values) => toWon(sum(values.annuities.map(({ yearlyAmount }) => yearlyAmount))),
  },
];

/** Each is shown only where the transaction changes it. */
const STANDINGS: { label: string; of: (values: Values) => string }[] = [
  { label: '상태', of: ({ status }) => CONTRACT_STATUS_NAMES[status] },
  {
    label: '대기 중인 감액 신청',
    of: ({ reductionRequest: request }) => (request ? `${request.answerBy}까지 답변` : '없음'),
  },
  {
    label: '납입기간 후 월정기 납입일',
    of: ({ regularTopUpDay: day }) => (day ? `매월 ${day}일` : '계약해당일'),
  },
];

const COLUMNS: Column<Line>[] = [
  { header: '오늘 기준', cell: ({ label }) => label },
  { header: '거래 전', numeric: true, cell: ({ before }) => before },
  { header: '거래 후', numeric: true, strong: true, cell: ({ after }) => after },
  { header: '차이', numeric: true, secondary: true, cell: ({ change }) => change ?? '–' },
];

function linesOf(before: Values, after: Values): Line[] {
  const amounts = AMOUNTS.filter(({ of, always }) => always || of(before) !== of(after)).map(
    ({ label, of }) => ({
      label,
      before: formatWon(of(before)),
      after: formatWon(of(after)),
      change: describeChange(of(before), of(after)),
    }),
  );
  const standings = STANDINGS.map(({ label, of }) => ({ label, before: of(before), after: of(after) }));
  return [...standings.filter((line) => line.before !== line.after), ...amounts];
}

function ReceiptItems({ received, paidOut, items }: ReceiptCashFragment): ReactNode {
  if (items.length === 0) return null;
  const [term, total] = received === '0' ? ['지급할 금액', paidOut] : ['받을 금액', received];
  return (
    <DescriptionList
      layout="rows"
      items={[
        ...items.map(({ label, amount, clause }) => ({
          term: label,
          value: (
            <>
              <Clause clause={clause} /> {formatWon(amount)}
            </>
          ),
        })),
        { term, value: <strong>{formatWon(total)}</strong> },
      ]}
    />
  );
}

interface PreviewPanelProps {
  receipt: ReceiptCashFragment;
  estimate?: { refund: Won; payout: PayoutFiguresFragment } | null;
  before: Values;
  after: Values;
}

export function PreviewPanel({ receipt, estimate, before, after }: PreviewPanelProps): ReactNode {
  return (
    <>
      <ReceiptItems {...receipt} />
      {estimate && receipt.paidOut !== '0' && <PayoutFigures payout={estimate.payout} isUnderReceipt />}
      {estimate && estimate.refund !== '0' && (
        <Callout>그 뒤에 받은 보험료 등 {formatWon(estimate.refund)}은 따로 돌려줍니다.</Callout>
      )}
      <DataTable caption="거래 전후의 값" columns={COLUMNS} rows={linesOf(before, after)} />
    </>
  );
}
