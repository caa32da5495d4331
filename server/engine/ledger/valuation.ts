import { addDays } from '../../../shared/dates';
import { sum, toWon, ZERO } from '../../../shared/money';
import { currentPayment, nextPaymentDate, paymentDate } from '../fold/annuities';
import { deductionShortfall } from '../fold/arrears';
import { choiceDeadline, choiceFor, nextEvaluationYear } from '../fold/index-link';
import { premiumPayable, premiumsOverdue, prepaidBalance } from '../fold/premiums';
import type { Run } from '../fold/state';
import { standingTopUp } from '../fold/top-ups';
import { accountValue, surrenderValue } from '../fold/values';
import type { Valuation } from '../model/ledger';
import { deathItems } from '../transactions/claim-death';
import { benefitsDue } from '../transactions/pay-benefits';
import { totalOf } from '../transactions/transaction';

function indexOf(run: Run): Valuation['index'] {
  const { policy, state } = run;
  if (!state.indexLink) return undefined;
  const nextYear = nextEvaluationYear(run);
  return {
    linked: (state.month === 0 ? choiceFor(state.indexLink, 0) : state.indexLink).linked,
    periodEnds: addDays(policy.calendar.monthiversary(state.indexEndMonth), -1),
    choiceDeadline: nextYear === undefined ? undefined : choiceDeadline(policy, nextYear),
  };
}

export function valuationOf(run: Run): Valuation {
  const { policy, state, date } = run;
  const { calendar } = policy;
  const paidMonths = state.premiumsCredited + state.prepaid.length;
  const owesPremiums = state.status === 'IN_FORCE' || state.status === 'LAPSED';
  const expectsPremium = owesPremiums && !state.premiumsWaived && paidMonths < policy.premiumCount;
  const regularTopUp = standingTopUp(state);
  return {
    asOf: date,
    status: state.status,
    statusSince: state.statusSince,
    basePremium: toWon(state.cover.basePremium),
    premiumPayable: toWon(premiumPayable(run)),
    sumInsured: toWon((state.outgoingCover ?? state.cover).sumInsured),
    premiumsPaid: toWon(sum([state.premiumsPaid, ...state.prepaid.map(({ premium }) => premium)])),
    withdrawn: toWon(state.withdrawn),
    accountValue: toWon(accountValue(policy, state)),
    surrenderValue: toWon(surrenderValue(policy, state)),
    loanBalance: toWon(state.loan),
    deathBenefit: toWon(totalOf(deathItems(run))),
    prepaidBalance: toWon(prepaidBalance(state)),
    unclaimedLivingFund: toWon(state.unclaimedLivingFund),
    benefitsDue: toWon(benefitsDue(run)),
    paidMonths,
    // A lapsed state stands still, but its premiums go on falling due.
    overdueMonths: expectsPremium
      ? premiumsOverdue({ ...run, state: { ...state, ...calendar.positionOf(date) } })
      : 0,
    nextPremiumDate: expectsPremium ? calendar.monthiversary(paidMonths) : undefined,
    unmetDeductions: toWon(state.status === 'IN_FORCE' ? deductionShortfall(run) : ZERO),
    graceEnds: state.grace?.ends,
    endDate: policy.plan.kind === 'wholeLife' ? undefined : calendar.monthiversary(policy.endMonth),
    regularTopUp: regularTopUp && toWon(regularTopUp),
    livingFundFrequency: state.livingFund?.frequency,
    premiumsWaived: state.premiumsWaived,
    healthcareConsent: state.healthcareConsent,
    futureMedicalRider: state.futureMedicalRider,
    annuities: state.annuities.map((stream) => ({
      form: stream.form,
      startDate: paymentDate(stream, 0),
      yearlyAmount: toWon(currentPayment(stream)),
      paymentsMade: stream.paymentsMade,
      nextPaymentDate: nextPaymentDate(stream),
    })),
    index: indexOf(run),
    restsOnSampleRate: state.restsOnSampleRate,
  };
}
