import { advanceTo } from '../../../server/engine/fold/advance';
import { startRun } from '../../../server/engine/fold/state';
import { dueActions, nextEventDate } from '../../../server/engine/ledger/due';
import {
  advanceToEntry,
  allowanceFor,
  applyAction,
  checkAction,
} from '../../../server/engine/ledger/entries';
import { valuationOf } from '../../../server/engine/ledger/valuation';
import { addDays } from '../../../shared/dates';
import { Contract } from '../contract';
import { MOVES, payoutFor } from './arbitraries';

const ENDINGS = ['surrender', 'claimDeath', 'convert'];

/** A copy that can be carried on by itself. */
export function fork(run) {
  return { ...run, state: { ...run.state } };
}

/** A request of this kind, sized as a share of what the day allows. */
export function requestFor(run, kind, { pick, percent }) {
  const { min = 1, max = 1, step = 1, options, maxMonths = 1 } = allowanceFor(run, kind);
  const share = kind === 'reduce' ? 100 - percent : kind === 'setRegularTopUp' ? percent / 20 : percent;
  const amount = String(Math.max(min, Math.floor((max * share) / 100 / step) * step));
  const option = options?.[pick % options.length].code;
  const details = {
    payPremium: { months: Math.ceil((maxMonths * percent) / 100) },
    withdraw: { amount, reason: option },
    setRegularTopUpDay: { day: [1, 15, 29, 31][pick % 4] },
    startLivingFund: { frequency: pick % 3 ? 'MONTHLY' : 'YEARLY', accumulate: percent < 100 },
    chooseIndex: { linked: pick % 3 > 0 },
    changeAnnuity: payoutFor(pick),
    convert: { ...payoutFor(pick % 3), rider: option, share: option === 'variable-annuity' ? '0.5' : '1' },
  };
  const isSized = /^(topUp|borrow|repay|reduce|setRegularTopUp|withdrawReserve|payBenefits)$/.test(kind);
  return { kind, ...(details[kind] ?? (isSized ? { amount } : {})) };
}

/** Each way of paying what a notice names, as the entries that it takes on the day that `run` has reached. */
export function routesToPay(run, { months, amount }) {
  if (months > 0) return [[{ kind: 'payPremium', months }]];
  const room = (kind) => Math.min(amount, allowanceFor(run, kind).max ?? 0);
  return [
    ['topUp', 'repay'],
    ['repay', 'topUp'],
  ]
    .filter(([first]) => room(first) > 0)
    .map(([first, second]) =>
      [
        { kind: first, amount: String(room(first)) },
        { kind: second, amount: String(amount - room(first)) },
      ].filter((action) => action.amount !== '0'),
    );
}

export function namedByNotice(run) {
  const { grace, premiumsCredited } = run.state;
  return { months: grace.premiums - premiumsCredited, amount: Number(valuationOf(run).unmetDeductions) };
}

/** Plays a script: the customer pays and asks as it says, and the company sends and pays what falls due. */
export class Life extends Contract {
  /** Every passage of time and every entry, with the contract before and after it. */
  steps = [];
  /** The contract at the end of each chapter, before and after its move. */
  moments = [];
  /** The day on which the company will send a notice that is due already. */
  putOffUntil;

  constructor({ terms, declared, indexPeriodDeclared, indexRate, chapters }) {
    super(terms, { indexRate, market: { declared, indexPeriodDeclared } });
    this.run = startRun(this.policy, { planned: false });
    this.liveDay(terms.contractDate, { ...chapters[0], daysLate: 0 });
    chapters.forEach((chapter, at) => {
      if (this.run.state.closed && this.run.state.annuities.length === 0) return;
      this.liveThrough(chapter);
      this.moments.push(fork(this.run));
      this.move(chapter, at >= chapters.length - 2);
      this.doWhatIsDue(chapter);
      this.moments.push(fork(this.run));
    });
  }

  get today() {
    return this.run.date;
  }

  record(change, action = undefined) {
    const before = fork(this.run);
    const receipt = change();
    this.steps.push({ before, after: fork(this.run), action, receipt, entered: this.entries.length });
  }

  attempt(action) {
    if (checkAction(this.run, action)) return false;
    this.record(() => applyAction(this.run, action), action);
    this.entries.push({ date: this.today, action });
    return true;
  }

  nextPayDay({ daysLate }) {
    const { premiumsCredited, prepaid } = this.run.state;
    return daysLate === Infinity ? undefined : addDays(this.day(premiumsCredited + prepaid.length), daysLate);
  }

  liveDay(date, chapter) {
    const { run } = this;
    this.record(() => advanceToEntry(run, { date, action: { kind: 'payPremium' } }));
    const heeds = chapter.heedsNotices && run.state.grace?.ends === date;
    const owed = heeds ? namedByNotice(run).months : 0;
    if (owed > 0 || this.nextPayDay(chapter) <= date) {
      const { maxMonths = 1 } = allowanceFor(run, 'payPremium');
      this.attempt({ kind: 'payPremium', months: Math.min(Math.max(owed, chapter.monthsAtOnce), maxMonths) });
    }
    this.record(() => advanceTo(run, date));
    if (heeds && run.state.grace)
      routesToPay(run, namedByNotice(run))[0]?.forEach((pay) => this.attempt(pay));
    if (run.state.regularTopUp) this.attempt({ kind: 'payRegularTopUp' });
    this.doWhatIsDue(chapter);
  }

  doWhatIsDue({ noticesFromDay }) {
    const { month, day } = this.run.state;
    this.putOffUntil = undefined;
    for (const action of dueActions(this.run)) {
      if (action.kind === 'noticeArrears' && day < noticesFromDay)
        this.putOffUntil = addDays(this.day(month), noticesFromDay);
      else this.attempt(action);
    }
  }

  liveThrough(chapter) {
    const { days, nearMonthiversary } = chapter;
    const { state } = this.run;
    // Most lapses should still be open to a 부활.
    let end = addDays(this.today, chapter.daysLate > 30 || state.status === 'LAPSED' ? days % 1150 : days);
    if (nearMonthiversary !== undefined)
      end = addDays(this.day(this.policy.calendar.positionOf(end).month + 1), nearMonthiversary);
    while (this.today < end) {
      const ownDay = state.regularTopUp && state.regularTopUpDays.length > 0 && addDays(this.today, 10);
      const stops = [
        end,
        nextEventDate(this.run),
        this.nextPayDay(chapter),
        state.grace?.ends,
        ownDay,
        this.putOffUntil,
      ];
      this.liveDay(stops.filter((day) => day && day > this.today).sort()[0], chapter);
    }
  }

  move(chapter, mayEnd) {
    if (chapter.pick % 5 > 0 && this.attempt({ kind: 'reinstate' })) return;
    const isOpen = (kind) => !allowanceFor(this.run, kind === 'drain' ? 'borrow' : kind).refusal;
    const endsNow = mayEnd || chapter.pick % 7 === 0;
    const open = MOVES.filter(
      (kind) => (!ENDINGS.includes(kind) || (kind === 'convert' ? endsNow : mayEnd)) && isOpen(kind),
    );
    const kind = open[Math.floor(chapter.pick / 35) % open.length];
    if (kind === 'drain') this.drain(chapter);
    else if (kind) this.attempt(requestFor(this.run, kind, chapter));
  }

  /** The largest loan, then the largest withdrawals: the way to a paid-up shortfall. */
  drain({ pick }) {
    const most = (kind) => this.attempt(requestFor(this.run, kind, { pick, percent: 100 }));
    most('borrow');
    for (let count = 0; count < 12 && most('withdraw'); count += 1);
  }
}

const played = new Map();

/** The same seed gives every property the same scripts. A life from here is shared, so `fork` before going on. */
export function lifeOf(script) {
  const key = JSON.stringify(script);
  if (!played.has(key) && played.size < 100) played.set(key, new Life(script));
  return played.get(key) ?? new Life(script);
}
