import { addDays } from '../../../shared/dates';
import { type Decimal, toWon, ZERO } from '../../../shared/money';
import { currentPayment, nextPaymentDate } from '../fold/annuities';
import { paymentDate } from '../fold/annuity-fund';
import { choiceDeadline, choiceFor, earnedIndexInterest, nextEvaluationYear } from '../fold/index-link';
import { premiumPayable, premiumsOverdue, premiumsReceived, prepaidBalance } from '../fold/premiums';
import type { Run } from '../fold/state';
import { standingTopUp } from '../fold/regular-top-ups';
import { accountValue, surrenderValue } from '../fold/values';
import type { Valuation } from '../model/ledger';
import { MarketDataMissing } from '../model/market';
import { deathItems } from '../transactions/claim-death';
import { benefitsDue } from '../transactions/pay-benefits';
import { totalOf } from '../transactions/transaction';

/** A lacking close must not hold up premiums and notices before the interest is even payable. */
function knownIndexInterest(run: Run): Decimal | undefined {
  try {
    return earnedIndexInterest(run);
  } catch (error) {
    if (error instanceof MarketDataMissing) return undefined;
    throw error;
  }
}

function indexOf(run: Run, earned: Decimal | undefined): Valuation['index'] {
  const { policy, state } = run;
  if (!state.indexLink) return undefined;
  const nextYear = nextEvaluationYear(run);
  return {
    linked: (state.month === 0 ? choiceFor(state.indexLink, 0) : state.indexLink).linked,
    periodEnds: addDays(policy.calendar.monthiversary(state.indexEndMonth), -1),
    choiceDeadline: nextYear === undefined ? undefined : choiceDeadline(policy, nextYear),
    earnedInterest: earned && toWon(earned),
  };
}

export function valuationOf(run: Run): Valuation {
  const { policy, state, date } = run;
  const { calendar } = policy;
  const paidMonths = state.premiumsCredited + state.prepaid.length;
  const owesPremiums = state.status === 'IN_FORCE' || state.status === 'LAPSED';
  const expectsPremium = owesPremiums && paidMonths < (state.waivedAfter ?? policy.premiumCount);
  const earned = knownIndexInterest(run);
  const onDeath = totalOf(deathItems(run));
  const unmet = state.grace?.amount.gt(0) ? state.grace.amount : state.unmet?.amount;
  const regularTopUp = standingTopUp(state);
  return {
    asOf: date,
    status: state.status,
    statusSince: state.statusSince,
    basePremium: toWon(state.cover.basePremium),
    premiumPayable: toWon(premiumPayable(run)),
    sumInsured: toWon((state.outgoingCover ?? state.cover).sumInsured),
    premiumsPaid: toWon(premiumsReceived(state)),
    withdrawn: toWon(state.withdrawn),
    partSurrendered: toWon(state.partSurrendered),
    accountValue: toWon(accountValue(policy, state)),
    surrenderValue: toWon(surrenderValue(policy, state).plus(earned ?? 0)),
    loanBalance: toWon(state.loan),
    deathBenefit: toWon(state.status === 'IN_FORCE' ? onDeath.plus(earned ?? 0) : onDeath),
    prepaidBalance: toWon(prepaidBalance(state)),
    unclaimedLivingFund: toWon(state.unclaimedLivingFund),
    benefitsDue: toWon(benefitsDue(run)),
    paidMonths,
    overdueMonths: expectsPremium ? premiumsOverdue(run) : 0,
    nextPremiumDate: expectsPremium ? calendar.monthiversary(paidMonths) : undefined,
    unmetDeductions: toWon(state.status === 'IN_FORCE' ? (unmet ?? ZERO) : ZERO),
    graceEnds: state.grace?.ends,
    endDate: policy.plan.kind === 'wholeLife' ? undefined : calendar.monthiversary(policy.endMonth),
    regularTopUp: regularTopUp && toWon(regularTopUp),
    regularTopUpDay: state.regularTopUpDays.at(-1)?.day,
    reductionRequest: state.status === 'IN_FORCE' ? state.reductionRequest : undefined,
    livingFundFrequency: state.livingFund?.frequency,
    premiumsWaived: state.waivedAfter !== undefined,
    healthcareConsent: state.healthcareConsent,
    futureMedicalRider: state.futureMedicalRider,
    annuities: state.annuities.map((stream) => ({
      form: stream.form,
      startDate: paymentDate(stream, 0),
      yearlyAmount: toWon(currentPayment(stream)),
      paymentsMade: stream.paymentsMade,
      nextPaymentDate: nextPaymentDate(stream),
    })),
    index: indexOf(run, earned),
    restsOnSampleRate: state.restsOnSampleRate,
  };
}
