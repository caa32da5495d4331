import { Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { graphql, useMutation } from '@/lib/graphql';
import { useSession } from '@/lib/session';
import {
  ActionButton,
  Button,
  Card,
  Checkbox,
  CountField,
  DateField,
  Form,
  Grid,
  Row,
  type ShownViolation,
  SubmitButton,
  TextField,
  useToast,
  WonField,
} from '@/ui';
import type { LocalDate } from '@shared/dates';
import { TAXED_KINDS } from '@shared/names';
import type { PayoutDetails } from './payout-query';

const PreparePayout = graphql(`
  mutation PreparePayout($input: PreparePayoutInput!) {
    preparePayout(input: $input) {
      violations {
        message
        clause
        field
      }
    }
  }
`);

const CancelRefund = graphql(`
  mutation CancelRefund($id: ID!) {
    cancelRefund(payoutId: $id) {
      violations {
        message
      }
    }
  }
`);

interface PayeeDraft {
  name: string;
  share: number | undefined;
  bank: string;
  account: string;
  isPaid?: boolean | null;
}

/** Whom the contract names: the beneficiary for a death, the insured for a rider, and otherwise the policyholder. */
function rightfulPayee({ kind, contract }: PayoutDetails): { name: string; hint: string } {
  if (!contract || kind === 'SUSPENSE') return { name: '', hint: '입금한 사람에게 돌려줍니다.' };
  const { policyholder, insured, beneficiary } = contract.parties;
  if (kind === 'DEATH')
    return {
      name: beneficiary?.name ?? '',
      hint: `사망 시 수익자는 ${beneficiary?.name ?? '법정상속인'}입니다.`,
    };
  const [role, { name }] = kind === 'RIDER' ? ['피보험자', insured] : ['계약자', policyholder];
  if (contract.status === 'DEATH_CLAIMED' && name === insured.name)
    return { name: '', hint: `${role} ${name} 님이 사망했으므로 상속인에게 지급합니다.` };
  return { name, hint: `${role} ${name} 님에게 지급합니다.` };
}

function PayeeFields({
  at,
  payee,
  isFixed,
  shareOf,
  onChange,
}: {
  at: number;
  payee: PayeeDraft;
  isFixed: boolean;
  shareOf?: number;
  onChange: (change: Partial<PayeeDraft>) => void;
}): ReactNode {
  const nth = shareOf === undefined ? '' : ` ${at + 1}`;
  const text = (key: 'name' | 'bank' | 'account', label: string): ReactNode => (
    <TextField
      label={label + nth}
      name={`payees.${at}.${key}`}
      required
      disabled={!!payee.isPaid}
      value={payee[key]}
      onChange={(value) => onChange({ [key]: value })}
    />
  );
  return (
    <Grid min={170}>
      {text('name', '예금주')}
      {text('bank', '은행')}
      {text('account', '계좌번호')}
      {shareOf !== undefined && (
        <CountField
          label={`지분${nth}`}
          name={`payees.${at}.share`}
          required
          disabled={isFixed}
          hint={payee.isPaid ? '이미 지급했습니다.' : `${shareOf}분의 ${payee.share ?? 0}`}
          value={payee.share}
          onChange={(share) => onChange({ share })}
        />
      )}
    </Grid>
  );
}

export function PayeeForm({ payout }: { payout: PayoutDetails }): ReactNode {
  const { id, revision, kind, isFixed } = payout;
  const { today } = useSession();
  const toast = useToast();
  const [prepare, cancel] = [useMutation(PreparePayout), useMutation(CancelRefund)];
  const rightful = rightfulPayee(payout);
  const blank = { name: '', share: 1, bank: '', account: '' };
  const [payees, setPayees] = useState<PayeeDraft[]>(
    payout.payees?.length ? payout.payees : [{ ...blank, name: rightful.name }],
  );
  const [claimedOn, setClaimedOn] = useState<LocalDate | undefined>(payout.claimedOn ?? today);
  const [hasInquiry, setInquiry] = useState(payout.hasInquiry);
  const [totalPremiums, setTotal] = useState(payout.elsewhere?.totalPremiums ?? undefined);
  const [yearlyPremiums, setYearly] = useState(payout.elsewhere?.yearlyPremiums ?? undefined);
  const shareOf = payees.length > 1 ? payees.reduce((whole, { share = 0 }) => whole + share, 0) : undefined;
  const isClaim = kind === 'DEATH' || kind === 'RIDER';

  async function submit(): Promise<ShownViolation[]> {
    const named = payees.map(({ name, share = 1, bank, account }) => ({ name, share, bank, account }));
    const input = {
      payoutId: id,
      revision,
      payees: named,
      claimedOn,
      hasInquiry,
      elsewhere: { totalPremiums, yearlyPremiums },
    };
    return (await prepare({ input })).preparePayout.violations;
  }

  async function takeBack(): Promise<void> {
    const [refusal] = (await cancel({ id })).cancelRefund.violations;
    toast(refusal?.message ?? '가수금으로 되돌렸습니다.', refusal ? 'danger' : 'success');
  }

  return (
    <Card title="받는 사람" description={rightful.hint}>
      <Form
        onSubmit={submit}
        actions={
          <>
            {kind === 'SUSPENSE' && !isFixed && <ActionButton onAction={takeBack}>반환 취소</ActionButton>}
            <SubmitButton>받는 사람 저장</SubmitButton>
          </>
        }
      >
        {payees.map((payee, at) => (
          <PayeeFields
            key={at}
            {...{ at, payee, isFixed, shareOf }}
            onChange={(change) => setPayees(payees.with(at, { ...payee, ...change }))}
          />
        ))}
        {!isFixed && (
          <>
            <Row>
              <Button size="small" icon={Plus} onClick={() => setPayees([...payees, blank])}>
                받는 사람 추가
              </Button>
              {payees.length > 1 && (
                <Button size="small" variant="quiet" onClick={() => setPayees(payees.slice(0, -1))}>
                  마지막 사람 빼기
                </Button>
              )}
            </Row>
            <Grid min={220}>
              <DateField
                label={isClaim ? '청구 서류를 받은 날' : '청구일'}
                name="claimedOn"
                required
                hint="지급기일은 이날부터 셉니다."
                value={claimedOn}
                onChange={setClaimedOn}
              />
              {TAXED_KINDS.includes(kind) && (
                <>
                  <WonField
                    label="타사 일시납 보험료 합계"
                    hint="고객이 밝힌 저축성보험"
                    value={totalPremiums}
                    onChange={setTotal}
                  />
                  <WonField
                    label="타사 월납 보험료 연 합계"
                    hint="고객이 밝힌 저축성보험"
                    value={yearlyPremiums}
                    onChange={setYearly}
                  />
                </>
              )}
            </Grid>
            {isClaim && (
              <Checkbox
                label="지급사유 조사가 필요함 (지급기일 10영업일)"
                checked={hasInquiry}
                onChange={setInquiry}
              />
            )}
          </>
        )}
      </Form>
    </Card>
  );
}
