import { formatPercent, formatWonInWords } from '../../../shared/format';
import { atLeastZero, Decimal, dec, type Rate, won, ZERO } from '../../../shared/money';
import type { Ceiling } from '../fold/ceiling';
import { premiumsReceived } from '../fold/premiums';
import type { Run } from '../fold/state';
import { allAccounts, extraAccounts, isPaidUp, netSurrenderValue, surrenderValue } from '../fold/values';
import type { WithdrawalCeiling, WithdrawalRules } from '../model/servicing-rules';

/** The fee that the next withdrawal bears; undefined while it is free. */
export type Fee = NonNullable<WithdrawalRules['fee']>['value'] | undefined;

export function feeOn(amount: Decimal, fee: Fee): Decimal {
  return fee ? Decimal.min(won(amount.times(fee.rate)), fee.cap ?? Infinity) : ZERO;
}

/** The most that can be withdrawn when the fee too must come out of `room`. */
function mostAfterFee(room: Decimal, fee: Fee): Decimal {
  if (!fee || room.lte(0)) return room;
  let amount = Decimal.max(room.div(dec(fee.rate).plus(1)).floor(), room.minus(fee.cap ?? room));
  while (
    amount
      .plus(1)
      .plus(feeOn(amount.plus(1), fee))
      .lte(room)
  )
    amount = amount.plus(1);
  return amount;
}

/** What the account must still pay by itself, once premiums have ended. */
function futureCharges({ policy, state }: Run): Decimal {
  let total = ZERO;
  for (let month = Math.max(policy.premiumCount, state.month + 1) + 1; month <= policy.endMonth; month += 1) {
    total = total.plus(state.cover.chargesIn(month).deduction);
  }
  return total;
}

/** The part of the loan that rests on the 추가납입특약: what the main contract could not have borrowed by itself. */
function loanOnRider({ policy, state }: Run): Decimal {
  const rider = won(state.topUp);
  const mainLimit = won(surrenderValue(policy, state).minus(rider).times(policy.basis.loan.limit));
  return won(state.loan).minus(mainLimit).clamp(0, rider);
}

/** Whole life: the rider's account, and once paid up the bonus account and `fromBase`, each net of its loan. */
function extrasPlus(run: Run, fromBase: (baseNetOfLoans: Decimal) => Decimal): Decimal {
  const { policy, state } = run;
  const onRider = loanOnRider(run);
  if (!isPaidUp(policy, state)) return won(state.topUp).minus(onRider);
  const base = state.base.minus(won(state.loan)).plus(onRider);
  if (base.isNegative()) return netSurrenderValue(policy, state);
  return extraAccounts(state)
    .minus(onRider)
    .plus(atLeastZero(fromBase(base)));
}

/** A fee comes on top, and with it the loan must still be covered. */
function shareOfNetValue({ policy, state }: Run, share: Rate, fee: Fee): Decimal {
  const net = netSurrenderValue(policy, state);
  return state.loan.isZero() ? net.times(share) : Decimal.min(net.times(share), mostAfterFee(net, fee));
}

/** Undefined where the ceiling does not apply to this withdrawal. */
export function ceilingOf(
  run: Run,
  rule: WithdrawalCeiling,
  fee: Fee,
  forOtherReason: boolean,
): Omit<Ceiling, 'clause'> | undefined {
  const { policy, state } = run;
  switch (rule.kind) {
    case 'shareOfSurrenderValue':
      if (rule.onlyForOtherReason && !forOtherReason) return undefined;
      return {
        amount: shareOfNetValue(run, rule.share, fee),
        reason: `대출을 뺀 해약환급금의 ${formatPercent(rule.share)}`,
      };
    case 'premiumsPaid':
      if (state.month >= (rule.withinMonths ?? Infinity)) return undefined;
      return {
        amount: premiumsReceived(state).minus(state.withdrawn),
        reason: '총 인출금액은 납입한 보험료 이내',
      };
    case 'futureCharges':
      return {
        amount: mostAfterFee(won(allAccounts(state)).minus(won(state.loan)).minus(futureCharges(run)), fee),
        reason: '대출 원리금과 계약 유지에 필요한 금액은 남겨야 함',
      };
    case 'surrenderValueLeft': {
      const floor = Decimal.max(state.cover.basePremium, rule.atLeast);
      return {
        amount: mostAfterFee(netSurrenderValue(policy, state).minus(floor), fee),
        reason: `인출 후 해약환급금 ${formatWonInWords(floor)} 이상`,
      };
    }
    case 'indexInterest':
      return {
        amount: Decimal.min(state.indexInterest.minus(state.withdrawn), netSurrenderValue(policy, state)),
        reason: '최저보증금액을 넘는 주가지수연동이자의 누적액',
      };
    case 'extraAccountsAndShareOfBase':
      return {
        amount: extrasPlus(run, (base) => base.times(rule.share)),
        reason: isPaidUp(policy, state)
          ? `기본보험료 적립액의 ${formatPercent(rule.share)}와 보너스·추가납입 적립액의 합`
          : '납입을 마치기 전에는 대출을 뺀 추가납입특약 적립액만 인출 가능',
      };
    case 'baseAccountLeft': {
      const basePremiumsPaid = state.cover.basePremium.times(state.premiumsCredited);
      const floor = Decimal.min(state.cover.sumInsured, basePremiumsPaid).times(rule.share);
      return {
        amount: extrasPlus(run, (base) => base.minus(floor)),
        reason: `인출 후 기본보험료 적립액 ${formatWonInWords(won(floor))} 이상`,
      };
    }
  }
}
