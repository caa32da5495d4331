import { actualAge } from '../../../shared/age';
import type { LocalDate } from '../../../shared/dates';
import { atLeastZero, Decimal, toWon, type Won, ZERO } from '../../../shared/money';
import { type PayoutKind, TAXED_KINDS } from '../../../shared/names';
import { paymentDate } from '../fold/annuity-fund';
import { premiumsReceived, prepaidBalance } from '../fold/premiums';
import { type AnnuityStream, type Run, startRun, type State } from '../fold/state';
import { TAX_LAW } from '../law/rules';
import type { Action, ActionKind, Entry } from '../model/ledger';
import type { Policy } from '../policy/policy';
import { advanceToEntry, applyAction, inEffectOrder } from './entries';

/** What the cash book must know about the money that one entry pays out. */
export interface PayoutFacts {
  kind: PayoutKind;
  /** All paid out so far, less premiums and the gain of earlier payouts. Below zero while premiums are still being returned. */
  untaxedGain: Won;
  /** The day of the lapse or maturity, or the day on which an annuity fell due. */
  unclaimedSince: LocalDate | null;
  /** 선납보험료 that earns until it is paid. */
  prepaid: Won;
  /** It has a route to 비과세 of its own. */
  isLifeAnnuity: boolean;
}

const KINDS: Partial<Record<ActionKind, PayoutKind>> = {
  withdraw: 'WITHDRAWAL',
  withdrawReserve: 'WITHDRAWAL',
  claimLivingFund: 'WITHDRAWAL',
  convert: 'WITHDRAWAL',
  borrow: 'LOAN',
  surrender: 'SURRENDER',
  reduce: 'SURRENDER',
  endForNonDisclosure: 'SURRENDER',
  claimDeath: 'DEATH',
  claimRider: 'RIDER',
  payBenefits: 'ANNUITY',
};

/** Where several instalments are paid at once, each has waited since this day at least. */
function lastDueDay({ annuities }: State): LocalDate | undefined {
  return annuities
    .filter(({ paymentsMade }) => paymentsMade > 0)
    .map((stream) => paymentDate(stream, stream.paymentsMade - 1))
    .sort()
    .at(-1);
}

function factsBefore(
  { policy, state, date }: Run,
  { kind: actionKind }: Action,
): Omit<PayoutFacts, 'untaxedGain'> {
  const matures = actionKind === 'payBenefits' && state.status === 'MATURED' && state.annuities.length === 0;
  const kind = matures ? 'MATURITY' : (KINDS[actionKind] ?? 'REFUND');
  const hasWaited = matures || (state.status === 'LAPSED' && actionKind === 'surrender');
  const earnsUntilPaid =
    policy.plan.servicing.prepayment?.value.interest === 'onRefund' && state.status === 'IN_FORCE';
  const endsContract = kind === 'DEATH' || (kind === 'SURRENDER' && actionKind !== 'reduce');
  const isForLife = (stream: AnnuityStream): boolean =>
    (stream.form === 'LIFE' || stream.form === 'DOUBLE_CARE') &&
    actualAge(policy.terms.birthDate, paymentDate(stream, 0)) >= TAX_LAW.lifeAnnuityAge;
  return {
    kind,
    unclaimedSince: hasWaited ? state.statusSince : kind === 'ANNUITY' ? (lastDueDay(state) ?? date) : null,
    prepaid: earnsUntilPaid && endsContract ? toWon(prepaidBalance(state)) : '0',
    isLifeAnnuity: kind === 'ANNUITY' && state.annuities.length > 0 && state.annuities.every(isForLife),
  };
}

/** Payouts return premiums first. A loan is no payout until it is set off against one. */
export function payoutFactsOf(policy: Policy, entries: readonly Entry[], position: number): PayoutFacts {
  const run = startRun(policy, { planned: false });
  const { state } = run;
  let [balance, earlierGain] = [ZERO, ZERO];
  for (const entry of inEffectOrder(policy, entries)) {
    advanceToEntry(run, entry);
    const facts = factsBefore(run, entry.action);
    const premiums = premiumsReceived(state);
    const { paidOut } = applyAction(run, entry.action);
    balance = balance.minus(atLeastZero(premiumsReceived(state).minus(premiums)));
    if (facts.kind !== 'LOAN' && facts.kind !== 'RIDER') balance = balance.plus(paidOut);
    const gain = balance.plus(state.loanSetOff);
    if (entry.position === position) return { ...facts, untaxedGain: toWon(gain.minus(earlierGain)) };
    if (paidOut !== '0' && TAXED_KINDS.includes(facts.kind)) earlierGain = Decimal.max(earlierGain, gain);
  }
  throw new RangeError(`No entry has position ${position}`);
}
