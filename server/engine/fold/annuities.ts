import type { LocalDate } from '../../../shared/dates';
import { atLeastZero, type Decimal, ONE, type Rate, toWon, won, ZERO } from '../../../shared/money';
import { expectedPayments, payoutYears, scaled } from '../life/annuity-factors';
import { mortalityOf } from '../life/mortality';
import type { Basis } from '../model/basis';
import type { PayoutBasisChoice } from '../model/servicing-rules';
import type { PayoutChoice } from '../model/terms';
import { attainedAge } from '../policy/policy';
import { emptyAccounts, noteChange } from './accounts';
import { paymentDate, reworked, yearlyAmountFrom } from './annuity-fund';
import { type AnnuityStream, type Run, setStatus, type State } from './state';
import { accountValue } from './values';

interface Purchase extends PayoutChoice {
  fund: Decimal;
  reserveRatio?: Rate;
  basis: PayoutBasisChoice;
  rider?: string;
}

/** The bases to price on. The first sets the charge; the rest count only where they pay more. */
function candidateBases({ policy, state }: Run, { basis, form }: Purchase): [Basis, ...Basis[]] {
  const current = policy.market.basisOn(policy.calendar.dateAt(state)) ?? policy.basis;
  const [first, other] = basis.startsWith('current') ? [current, policy.basis] : [policy.basis, current];
  const onALife = form === 'LIFE' || form === 'DOUBLE_CARE';
  return basis.endsWith('OrBetter') && onALife && other !== first ? [first, other] : [first];
}

/** Starts an annuity today. Returns the 노후행복자금 that is kept back. */
export function buyAnnuity(run: Run, purchase: Purchase): Decimal {
  const { policy, state } = run;
  const { fund, form, rider } = purchase;
  const { sex, contractDate } = policy.terms;
  const age = attainedAge(policy, state.month);
  const bases = candidateBases(run, purchase);
  const afterCharge = ONE.minus(bases[0].annuityPayout.charge);
  const reserve = won(fund.times(purchase.reserveRatio ?? 0));
  const principal = fund.minus(reserve).times(afterCharge);
  // Care incidence stays that of the contract date, whichever life table is used.
  const careEvent = scaled(mortalityOf(policy.basis, sex), policy.basis.annuityPayout.careIncidenceFactor);
  const schedule =
    state.day === 0
      ? { countedFrom: contractDate, firstMonth: state.month }
      : { countedFrom: policy.calendar.dateAt(state), firstMonth: 0 };
  const best = bases
    .map((basis) => {
      const death = scaled(mortalityOf(basis, sex), basis.annuityPayout.mortalityFactor);
      const expected = expectedPayments(purchase, age, { death, careEvent });
      const yearlyAmount = yearlyAmountFrom(run, { ...schedule, form, expected }, 0, principal) ?? ZERO;
      return { expected, yearlyAmount };
    })
    .reduce((most, each) => (each.yearlyAmount.gt(most.yearlyAmount) ? each : most));
  const stream: AnnuityStream = {
    form,
    years: payoutYears(purchase),
    rider,
    ...schedule,
    ...best,
    paymentCount: form === 'CERTAIN' || form === 'DOUBLE_CARE' ? best.expected.length : undefined,
    fund: toWon(fund),
    reserve: toWon(reserve),
    principal,
    paymentsMade: 0,
    doubled: false,
  };
  state.annuities = [...state.annuities, stream];
  return reserve.minus(won(reserve.times(bases[0].annuityPayout.charge)));
}

/** On the anniversary of the start age: the accounts, net of loans, become the annuity and its 노후행복자금. */
export function startAnnuity(run: Run): void {
  const { policy, state } = run;
  const rules = policy.features.annuity;
  if (!rules || !state.annuityTerms) return;
  const fund = atLeastZero(accountValue(policy, state).minus(won(state.loan)));
  const reserve = buyAnnuity(run, { ...state.annuityTerms, fund, basis: rules.basis.value });
  emptyAccounts(state);
  state.base = reserve;
  setStatus(state, 'IN_ANNUITY', policy.calendar.dateAt(state));
  noteChange(run, '연금개시(연금 재원으로 대체, 노후행복자금은 남김)', rules.forms.clause);
}

export function nextPaymentDate(stream: AnnuityStream): LocalDate | undefined {
  return stream.paymentsMade === stream.paymentCount ? undefined : paymentDate(stream, stream.paymentsMade);
}

export function currentPayment({ yearlyAmount, doubled }: AnnuityStream): Decimal {
  return won(yearlyAmount).times(doubled ? 2 : 1);
}

/** The day of the very last payment; undefined while any annuity runs for life. */
export function lastPaymentDate({ annuities }: State): LocalDate | undefined {
  const dates = annuities.flatMap((stream) =>
    stream.paymentCount === undefined ? [] : [paymentDate(stream, stream.paymentCount - 1)],
  );
  return dates.length === annuities.length ? dates.sort().at(-1) : undefined;
}

export function makeAnnuitiesDue(run: Run): void {
  const { state, date } = run;
  if (state.annuities.length === 0) return;
  state.annuities = state.annuities.map((before) => {
    let stream = before;
    for (let due = nextPaymentDate(stream); due !== undefined && due <= date; due = nextPaymentDate(stream)) {
      if (stream.paymentsMade > 0) stream = reworked(run, stream);
      state.benefitsDue = state.benefitsDue.plus(currentPayment(stream));
      stream = { ...stream, paymentsMade: stream.paymentsMade + 1 };
    }
    return stream;
  });
}
