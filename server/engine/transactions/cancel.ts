import { addDays, type LocalDate } from '../../../shared/dates';
import { atLeastZero, Decimal, sum } from '../../../shared/money';
import { noteChange } from '../fold/accounts';
import { CANCELLABLE_MONTHS } from '../fold/premiums';
import { loanRate, monthWeightedInterest } from '../fold/rates';
import type { Run } from '../fold/state';
import { closeContract } from './closing';
import {
  type Bounds,
  type Cash,
  cashOut,
  type CashItem,
  refused,
  totalOf,
  type Transaction,
} from './transaction';

const DAYS_FROM_APPLYING = 30;
const DAYS_FROM_RECEIVING_POLICY = 15;

function openUntil({ date }: Run, until: LocalDate, name: string): Bounds {
  return date <= until ? { until } : refused('DEADLINE', `${name} 기한은 ${until}까지였습니다.`);
}

/** Undoes every movement of cash, loans included, so nothing that the contract still holds is paid on top. */
function undo(run: Run, label: string, interest: CashItem[]): Cash {
  const { state } = run;
  const amounts = state.earlyCash.map(({ amount }) => amount);
  const refund = [
    { label: '받은 금액 반환', amount: sum(amounts.filter((amount) => amount.gt(0))) },
    ...interest,
  ];
  const paidOut = Decimal.max(sum(amounts.filter((amount) => amount.lt(0))), totalOf(refund).neg());
  state.annuities = [];
  closeContract(run, 'CANCELLED', []);
  noteChange(run, label);
  return cashOut(...refund, { label: '이미 지급한 금액(인출·대출 등)', amount: paidOut });
}

export const withdrawApplication: Transaction<'withdrawApplication'> = {
  label: '청약철회',

  allowance(run, action) {
    const byApplying = addDays(run.policy.terms.contractDate, DAYS_FROM_APPLYING);
    const received = action?.policyReceivedOn;
    const byReceiving =
      received && received <= run.date ? addDays(received, DAYS_FROM_RECEIVING_POLICY) : byApplying;
    return openUntil(run, byReceiving < byApplying ? byReceiving : byApplying, '청약철회');
  },

  check({ policy, date }, { policyReceivedOn: received }, { refusal }) {
    if (received === undefined || (received >= policy.terms.contractDate && received <= date)) return refusal;
    const message = '보험증권을 받은 날은 계약일부터 철회일 사이여야 합니다.';
    return { code: 'INVALID_INPUT', field: 'policyReceivedOn', message };
  },

  apply: (run) => undo(run, '청약철회', []),
};

export const cancelForDefect: Transaction<'cancelForDefect'> = {
  label: '품질보증해지',
  statuses: ['IN_FORCE', 'LAPSED'],
  allowance: (run) => openUntil(run, run.policy.calendar.monthiversary(CANCELLABLE_MONTHS), '품질보증해지'),

  apply(run) {
    const { policy, state } = run;
    const to = policy.calendar.positionOf(run.date);
    const interest = state.earlyCash.map((cash) =>
      monthWeightedInterest(
        policy,
        cash.amount,
        { from: cash, to, indexEndMonth: state.indexEndMonth },
        (declared) => loanRate(policy, declared),
      ),
    );
    return undo(run, '품질보증해지', [
      { label: '보험계약대출이율로 계산한 이자', amount: atLeastZero(sum(interest)) },
    ]);
  },
};
