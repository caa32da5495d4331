import { addDays, type LocalDate } from '../../../shared/dates';
import { atLeastZero, sum } from '../../../shared/money';
import { noteChange } from '../fold/accounts';
import { CANCELLABLE_MONTHS } from '../fold/premiums';
import { loanRate, monthWeightedInterest } from '../fold/rates';
import type { Run } from '../fold/state';
import { closeContract } from './closing';
import { type Bounds, type Cash, cashOut, type CashItem, refused, type Transaction } from './transaction';

const DAYS_FROM_APPLYING = 30;
const DAYS_FROM_RECEIVING_POLICY = 15;

function openUntil({ date }: Run, until: LocalDate, name: string): Bounds {
  return date <= until ? { until } : refused('DEADLINE', `${name} 기한은 ${until}까지였습니다.`);
}

/** Everything received comes back, less what has already been paid out. */
function undo(run: Run, label: string, extra: CashItem[]): Cash {
  const { state } = run;
  const amount = atLeastZero(sum(state.earlyCash.map((cash) => cash.amount)));
  // Prepaid premiums are among the cash received.
  state.prepaid = [];
  state.annuities = [];
  const items = closeContract(run, 'CANCELLED', [{ label: '납입한 보험료 반환', amount }, ...extra]);
  noteChange(run, label);
  return cashOut(...items);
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
        (credited) => loanRate(policy, credited),
      ),
    );
    // A loan that a lapse set off against the surrender value must come out of the refund instead.
    state.loan = state.loan.plus(state.loanNetted);
    return undo(run, '품질보증해지', [
      { label: '보험계약대출이율로 계산한 이자', amount: atLeastZero(sum(interest)) },
    ]);
  },
};
