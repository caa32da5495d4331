import { addMonths } from '../../../shared/dates';
import { holds, scripts } from './arbitraries';
import { accounts, clockOf, growth, holdings, monthsTo, range, surrenderValueOf, total } from './books';
import { lifeOf } from './life';

const payable = ({ policy, state }) => total([state.cover.premium, policy.riderPremium]);
const monthsCharged = ({ policy, state }) =>
  Math.min(state.month + Number(state.monthOpened), policy.endMonth);

/** With the interest that it earns from `day` to the end of the step. */
function since({ before, after }, day, amount, account = 'base') {
  if (Number(amount) === 0) return 0;
  // A 부활 can unlink an index year, but only from the day of the lapse.
  const [, start] = [day, clockOf(before)].sort();
  return amount * growth(before, account, day, start) * growth(after, account, start, clockOf(after));
}

function interest(step) {
  const { policy, state } = step.before;
  const on = (amount, account) => since(step, clockOf(step.before), amount, account) - amount;
  const earnsAhead = policy.plan.servicing.prepayment?.value.interest !== 'none';
  const ahead = earnsAhead ? state.prepaid.map(({ balance }) => balance) : [];
  const others = total([state.topUp, state.bonus, state.index, state.unclaimedLivingFund, ...ahead]);
  return on(state.base, 'base') + on(others, 'other') - on(total([state.loan, state.loanNetted]), 'loan');
}

/** What each premium put into the account, less what it cost: its charges, or a gain where it was waived. */
function premiums(step) {
  const { before, after, action } = step;
  const { policy, state } = before;
  const asOfDueDay = action?.kind === 'reinstate' || policy.plan.kind === 'wholeLife';
  const each = range(state.premiumsCredited, after.state.premiumsCredited).map((month) => {
    const { netPremium } = state.cover.chargesIn(month + 1);
    const credited = asOfDueDay ? since(step, policy.calendar.monthiversary(month), netPremium) : netPremium;
    if (month >= after.state.waivedAfter) return credited;
    const [ahead] = state.prepaid;
    if (!ahead) return credited - payable(before);
    const held = since(step, clockOf(before), ahead.balance, 'other');
    const { interest: rule } = policy.plan.servicing.prepayment.value;
    const used = { none: payable(before), onRefund: held }[rule] ?? Math.min(held, payable(before));
    return credited - used;
  });
  return total(each);
}

/** A 부활 after a paid-up lapse collects the deductions that were missed, and they too count from their own days. */
function deductions(step) {
  const { before, after, action } = step;
  const { policy, state } = before;
  const of = (month) => Number(state.cover.chargesIn(month + 1).deduction);
  const grown = (month) => since(step, policy.calendar.monthiversary(month), of(month));
  const first = action?.kind === 'reinstate' ? (state.unmet?.sinceMonth ?? Infinity) : Infinity;
  const repaid = range(first, monthsCharged(after)).map((month) => grown(month) - of(month));
  return total(repaid) - total(range(monthsCharged(before), monthsCharged(after)).map(grown));
}

function bonuses(step, reach) {
  const { before, after, action } = step;
  const { policy } = before;
  const each = policy.bonuses.map((bonus) => {
    const isDue = ({ state }) =>
      state.month >= bonus.month && (bonus.due !== 'paidUp' || state.premiumsCredited >= policy.premiumCount);
    if (isDue(before) || !isDue(after)) return 0;
    const { cover, status, loan, topUp } = before.state;
    const isUnfunded =
      accounts(before.state) - Math.max(loan, topUp) < cover.chargesIn(bonus.month + 1).deduction;
    if (bonus.withheldIfUnfunded && (status === 'LAPSED' || isUnfunded)) return 0;
    reach(action ? 'a bonus that waited' : 'bonus');
    const amount = Math.floor(cover.basePremium * policy.premiumCount * bonus.ratio + 1e-6);
    const asOfOwnDay = action?.kind === 'reinstate' || policy.plan.kind === 'wholeLife';
    return asOfOwnDay ? since(step, policy.calendar.monthiversary(bonus.month), amount, 'other') : amount;
  });
  return total(each);
}

function indexInterest(step, reach) {
  const { before, after, action } = step;
  const { policy, state } = before;
  if (action || !state.indexLink?.linked || after.state.month === state.month || after.state.month % 12 !== 1)
    return 0;
  const counted = policy.premiumCount === 1 ? 1 : state.premiumsCredited - state.indexLink.uncounted - 1;
  const minimum = Number(state.indexMinimum) + since(step, clockOf(before), state.base) - state.base;
  const excess = Math.max(0, state.cover.basePremium * counted * policy.market.indexRate() - minimum);
  if (excess > 0) reach('index interest');
  return excess;
}

/** Payments that fell due, less the funds that bought new annuities. Each fund must itself earn its interest. */
function annuities({ before, after }, reach) {
  const each = after.state.annuities.map((stream, at) => {
    const was = before.state.annuities[at];
    if (was?.paymentsMade === stream.paymentsMade) return 0;
    const payment = Math.floor(stream.yearlyAmount) * (stream.doubled ? 2 : 1);
    const charge = after.policy.basis.annuityPayout.charge;
    if (!was) {
      expect(Number(stream.principal)).toBeCloseTo((stream.fund - stream.reserve) * (1 - charge), 1);
      return payment - (stream.fund - stream.reserve * (1 - charge));
    }
    const [from, to] = [1, 0].map((back) =>
      addMonths(stream.countedFrom, stream.firstMonth + 12 * (was.paymentsMade - back)),
    );
    const left = was.principal - was.yearlyAmount * (was.expected[was.paymentsMade - 1] ?? 1);
    // Around a leap day two payments are not twelve policy months apart, yet earn one year's interest.
    const years = (monthsTo(after, to) - monthsTo(after, from)) / 12;
    const fund = left * growth(after, 'other', from, to) ** (1 / years);
    if (was.paymentsMade < (was.expected.length || Infinity))
      expect(Number(stream.principal)).toBeCloseTo(fund, 1);
    reach(`${stream.form} annuity`);
    return payment;
  });
  return total(each);
}

/** What the company keeps of an entry: a charge, a fee, or the part of the accounts that has no surrender value. */
function kept({ before, after, action, receipt }) {
  const { policy, state } = before;
  const unsurrenderable = (run) => accounts(run.state) - surrenderValueOf(run);
  switch (action?.kind) {
    case 'topUp':
    case 'payRegularTopUp':
      return receipt.received * policy.tariff.topUpCharge;
    case 'withdraw': {
      const { withdrawal, indexPeriodWithdrawal } = policy.plan.servicing;
      const fee = (state.month < state.indexEndMonth ? indexPeriodWithdrawal : withdrawal).fee?.value;
      const isCharged = fee && state.thisYear.withdrawals >= fee.freePerYear;
      return isCharged ? Math.min(action.amount * fee.rate, fee.cap ?? Infinity) : 0;
    }
    case 'reinstate':
      return total(
        receipt.items.filter(({ label }) => label.includes('연체이자')).map(({ amount }) => amount),
      );
    case 'reduce':
    case 'convert':
    case 'surrender':
      return unsurrenderable(before) - unsurrenderable(after);
    default:
      return 0;
  }
}

/** What the company adds from its own pocket: cover, guarantees, and a debt that it does not claim back. */
function made({ before, after, action, receipt }, balance) {
  const { policy, state } = before;
  if (
    !action &&
    policy.plan.maturityGuarantee &&
    after.state.status === 'MATURED' &&
    state.status !== 'MATURED'
  )
    return Math.max(0, state.guaranteedPremiums - (balance - holdings(after.state) + accounts(after.state)));
  const startsAnnuity = !action && after.state.annuities.length > state.annuities.length;
  if (startsAnnuity) return after.state.annuities.at(-1).fund === '0' ? Math.max(0, -balance) : 0;
  if (!after.state.closed || !action) return 0;
  const item = (text) =>
    total(receipt.items.filter(({ label }) => text.test(label)).map(({ amount }) => amount));
  const earned = action.kind === 'convert' ? earnedOnConversion(before) : item(/주가지수/);
  const cover =
    action.kind === 'claimDeath'
      ? item(/사망|특약|적립액|재원|주계약/) - accounts(state) + Number(state.loanNetted)
      : 0;
  return earned + cover + (receipt.paidOut === '0' ? Math.max(0, -(balance + earned + cover)) : 0);
}

function earnedOnConversion({ policy, state, date }) {
  const { terms, calendar, market, premiumCount } = policy;
  const yearEnded = addMonths(
    terms.indexStartDate ?? calendar.monthiversary(1),
    12 * Math.ceil(state.month / 12),
  );
  if (!state.indexLink?.linked || date < yearEnded) return 0;
  const counted = premiumCount === 1 ? 1 : state.premiumsCredited - state.indexLink.uncounted - 1;
  return Math.max(0, state.cover.basePremium * counted * market.indexRate() - state.indexMinimum);
}

const CASES = [
  ...['bonus-savings', 'double-chance', 'healthy-annuity', 'money-plan', 'powerdex-plus'],
  ...['topUp', 'payRegularTopUp', 'setRegularTopUpDay', 'withdraw', 'borrow', 'repay', 'reduce', 'reinstate'],
  ...['startLivingFund', 'waivePremiums', 'convert', 'surrender', 'claimDeath', 'withdrawReserve'],
  ...['LAPSED', 'MATURED', 'IN_ANNUITY', 'prepaid', 'paid-up 부활', 'bonus', 'a bonus that waited'],
  ...['index interest', 'LIFE annuity', 'CERTAIN annuity', 'INHERITANCE annuity'],
];

test('money is conserved: cash, interest and bonuses, less charges, make the balances at every step', () => {
  holds([scripts], { runs: 70, cases: CASES }, (reach, script) => {
    for (const step of lifeOf(script).steps) {
      const { before, after, action, receipt } = step;
      const cash = receipt ? receipt.received - receipt.paidOut : 0;
      const earned = interest(step) + bonuses(step, reach) + indexInterest(step, reach);
      const moved = premiums(step) + deductions(step) + annuities(step, reach) - kept(step);
      const balance = holdings(before.state) + cash + earned + moved;
      const gap = holdings(after.state) - balance - made(step, balance);
      // Each amount that is cut to the won leaves a fraction.
      if (!(Math.abs(gap) < 4))
        throw new Error(`${after.date} ${action?.kind ?? 'time'}: ${gap} won appeared`);
      [script.terms.product, action?.kind, after.state.status].forEach(reach);
      if (after.state.prepaid.length > 0) reach('prepaid');
      if (action?.kind === 'reinstate' && before.state.unmet) reach('paid-up 부활');
    }
  });
});
