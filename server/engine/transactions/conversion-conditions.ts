import { formatElapsed, formatWon, formatWonInWords } from '../../../shared/format';
import { type Decimal, won } from '../../../shared/money';
import type { Violation } from '../../../shared/violations';
import type { Run } from '../fold/state';
import { isPaidUp, netPremiumsPaid, surrenderValue } from '../fold/values';
import type { ConversionCondition, ConversionRules } from '../model/servicing-rules';
import { attainedAge } from '../policy/policy';

/** What is lacking, in Korean; false where the condition is met. */
function lacking({ policy, state }: Run, condition: ConversionCondition, value: Decimal): string | false {
  switch (condition.kind) {
    case 'paidUp':
      return !isPaidUp(policy, state) && '보험료 납입기간이 지나고 보험료를 모두 납입해야 합니다.';
    case 'inForceMonths':
      return (
        state.month < condition.months && `계약일부터 ${formatElapsed(condition.months)}이 지나야 합니다.`
      );
    case 'valueCoversPremiums': {
      const paid = netPremiumsPaid(state);
      return (
        value.lt(paid) &&
        `해약환급금 ${formatWon(value)}이 이미 납입한 보험료 ${formatWon(paid)} 이상이어야 합니다.`
      );
    }
    case 'noLoan':
      return won(state.loan).gt(0) && '보험계약대출을 모두 상환해야 합니다.';
    case 'minFund':
      return (
        value.lt(condition.amount) && `전환할 금액이 ${formatWonInWords(condition.amount)} 이상이어야 합니다.`
      );
    case 'age': {
      const age = attainedAge(policy, state.month);
      return (
        (age < condition.min || age > condition.max) &&
        `피보험자가 ${condition.min}세 이상 ${condition.max}세 이하여야 합니다.`
      );
    }
    case 'notAfterRider':
      return (
        state.annuities.some(({ rider }) => rider === condition.rider) &&
        '다른 연금전환특약으로 이미 전환한 계약입니다.'
      );
  }
}

/** The first filed condition that the contract does not meet. */
export function unmetCondition(run: Run, rules: ConversionRules): Violation | undefined {
  const value = surrenderValue(run.policy, run.state);
  for (const { value: condition, clause } of rules.conditions) {
    const reason = lacking(run, condition, value);
    if (reason)
      return { code: 'CONVERSION', clause, message: `${rules.name}으로 전환할 수 없습니다. ${reason}` };
  }
  return undefined;
}
