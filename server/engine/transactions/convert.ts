import { formatWon } from '../../../shared/format';
import { type Decimal, dec, ONE, won, ZERO } from '../../../shared/money';
import type { Violation } from '../../../shared/violations';
import { note, noteChange } from '../fold/accounts';
import { buyAnnuity, makeAnnuitiesDue } from '../fold/annuities';
import { earnedIndexInterest } from '../fold/index-link';
import type { Run } from '../fold/state';
import { netSurrenderValue } from '../fold/values';
import { type Filed, unfiled } from '../model/filed';
import type { Action } from '../model/ledger';
import type { ConversionRules } from '../model/servicing-rules';
import { checkPayoutChoice } from '../terms/check-annuity';
import { closeContract } from './closing';
import { unmetCondition } from './conversion-conditions';
import { reductionAllowance, shrinkCover } from './reduce';
import { cashOut, type CashItem, refused, type Transaction } from './transaction';

/** The riders' own terms are not filed, so a conversion offers the ordinary forms of the annuity method. */
const FORMS = unfiled({ LIFE: [10, 20], CERTAIN: [5, 10, 15, 20], INHERITANCE: [] });

function openRiders({ policy, state }: Run): Filed<ConversionRules>[] {
  const source = state.status === 'IN_ANNUITY' ? 'reserve' : 'surrenderValue';
  return policy.plan.servicing.conversions.filter(({ value }) => value.source === source);
}

function riderNamed(run: Run, code: string): Filed<ConversionRules> | undefined {
  return openRiders(run).find(({ value }) => value.code === code);
}

function wholeFund(run: Run): Decimal {
  return netSurrenderValue(run.policy, run.state).plus(earnedIndexInterest(run));
}

function amountKept({ state }: Run, share: Decimal): Decimal {
  return won(state.cover.amount.times(ONE.minus(share)));
}

function checkShare(
  run: Run,
  { value: rules, clause }: Filed<ConversionRules>,
  share: Decimal,
): Violation | undefined {
  const refuse = (message: string): Violation => ({ code: 'CONVERSION', field: 'share', clause, message });
  if (share.eq(1)) return undefined;
  if (!rules.allowsPart) return refuse(`${rules.name}으로는 전부만 전환할 수 있습니다.`);
  if (share.lte(0) || share.gt(1)) return refuse('전환 비율은 0보다 크고 1 이하여야 합니다.');
  const { refusal, min = '0' } = reductionAllowance(run);
  if (refusal) return refusal;
  const kept = amountKept(run, share);
  if (kept.lt(min))
    return refuse(`일부를 전환한 뒤에도 보험가입금액이 ${formatWon(min)} 이상 남아야 합니다.`);
  const { value, loanRepaid } = shrinkCover(
    { ...run, state: { ...run.state }, journal: undefined },
    kept,
    rules.name,
  );
  return value.gt(loanRepaid) ? undefined : refuse('전환하는 부분에 연금 재원이 될 해약환급금이 없습니다.');
}

/** Takes the money for the annuity out of the contract, and returns it with anything that is paid out beside it. */
function release(run: Run, action: Action<'convert'>, rider: Filed<ConversionRules>): [Decimal, CashItem[]] {
  const { state } = run;
  const label = `${rider.value.name} 전환`;
  const share = dec(action.share ?? 1);
  if (share.lt(1)) {
    const { value, loanRepaid, prepaidRefund } = shrinkCover(
      run,
      amountKept(run, share),
      label,
      rider.clause,
    );
    return [value.minus(loanRepaid), [prepaidRefund]];
  }
  const fund = wholeFund(run);
  state.loanSetOff = state.loanSetOff.plus(won(state.loan));
  state.loan = state.base = ZERO;
  const items = rider.value.source === 'reserve' ? [] : closeContract(run, 'CONVERTED', []);
  note(run, label, fund.neg(), rider.clause);
  noteChange(run, '전환에 따른 해약공제·대출 정산', rider.clause);
  return [fund, items];
}

export const convert: Transaction<'convert'> = {
  label: '연금전환',
  dating: 'arrival',
  statuses: ['IN_FORCE', 'IN_ANNUITY'],
  isOffered: ({ plan }) => plan.servicing.conversions.length > 0,

  allowance(run, action) {
    const riders = openRiders(run).filter(({ value }) => !action || value.code === action.rider);
    const [first] = riders;
    if (!first) {
      const codes = openRiders(run).map(({ value }) => value.code);
      return refused(
        'CONVERSION',
        `이 계약에서 전환할 수 없는 특약입니다. 가능한 특약: ${codes.join(', ') || '없음'}`,
      );
    }
    const met = riders.filter(({ value }) => !unmetCondition(run, value));
    const refusal = met.length === 0 ? unmetCondition(run, first.value) : undefined;
    if (refusal) return { refusal, clause: refusal.clause };
    const fund = wholeFund(run);
    if (fund.isZero()) return refused('CONVERSION', '연금으로 전환할 금액이 없습니다.', first.clause);
    return {
      options: met.map(({ value: { code, name } }) => ({ code, name })),
      max: fund.toString(),
      clause: met[0]?.clause,
      reason: '특약의 기초서류가 없어 연금보험의 산출방법으로 계산',
    };
  },

  check(run, action, { refusal }) {
    const rider = riderNamed(run, action.rider);
    if (refusal || !rider) return refusal;
    return checkPayoutChoice(FORMS, action)[0] ?? checkShare(run, rider, dec(action.share ?? 1));
  },

  apply(run, action) {
    const rider = riderNamed(run, action.rider);
    if (!rider) return undefined;
    const [fund, items] = release(run, action, rider);
    buyAnnuity(run, {
      form: action.form,
      years: action.years,
      rider: action.rider,
      fund,
      basis: rider.value.basis,
    });
    makeAnnuitiesDue(run);
    return cashOut(...items);
  },
};
