import { decidePosting, decideReversal, replay, statementFor } from '../../server/engine';
import { addDays, addMonths } from '../../shared/dates';
import { policyFor } from './support';

const FAR_FUTURE = '2200-01-01';

/** A real contract's ledger, held in memory: an entry is recorded only if the engine accepts it. */
export class Contract {
  entries = [];
  policy;

  constructor(terms, options = {}) {
    this.policy = policyFor(terms, options);
  }

  /** Monthiversary `month`. */
  day(month) {
    return addMonths(this.policy.terms.contractDate, month);
  }

  /** Pays on its day each unpaid premium up to the `count`th. */
  payOnTime(count = this.policy.premiumCount) {
    const paid = this.entries.reduce(
      (total, { action }) => total + (action.kind === 'payPremium' ? action.months : 0),
      0,
    );
    for (let month = paid; month < count; month += 1) {
      this.entries.push({ date: this.day(month), action: { kind: 'payPremium', months: 1 } });
    }
    return this;
  }

  decide(date, kind, details = {}) {
    return decidePosting(this.policy, this.entries, { date, action: { kind, ...details } }, FAR_FUTURE);
  }

  /** The refusal as "CODE clause", or undefined. Records nothing. */
  refusal(date, kind, details = {}) {
    const [violation] = this.decide(date, kind, details).violations;
    return violation && `${violation.code} ${violation.clause ?? ''}`.trim();
  }

  /** Records an entry that must be accepted, and returns its receipt. */
  post(date, kind, details = {}) {
    const { violations, receipt } = this.decide(date, kind, details);
    expect(violations).toEqual([]);
    this.entries.push({ date, action: { kind, ...details } });
    return receipt;
  }

  reverse(position) {
    const decision = decideReversal(this.policy, this.entries, position);
    if (decision.violations.length === 0) this.entries.splice(position, 1);
    return decision;
  }

  replay(date) {
    return replay(this.policy, this.entries, date);
  }

  on(date) {
    return this.replay(date).valuation;
  }

  value(date) {
    return Number(this.on(date).accountValue);
  }

  allowance(date, kind) {
    return this.replay(date)
      .allowances()
      .find((allowance) => allowance.kind === kind);
  }

  statement(from, to = from) {
    return statementFor(this.policy, this.entries, from, to);
  }

  /** The amounts of the statement lines whose label includes `text`. */
  lines(text, from, to = from) {
    return this.statement(from, to)
      .lines.filter(({ label }) => label.includes(text))
      .map(({ amount }) => Number(amount));
  }

  /** Sends the 납입최고 that is due on `date`, and returns its last day. */
  notify(date) {
    const notice = this.replay(date)
      .dueActions()
      .find(({ kind }) => kind === 'noticeArrears');
    this.post(date, 'noticeArrears', notice);
    return notice.graceEnds;
  }

  /** Sends a 납입최고 on the first day from `from` that allows one, and returns the day of the lapse. */
  lapse(from) {
    let date = from;
    while (this.allowance(date, 'noticeArrears').refusal) date = addDays(date, 1);
    return addDays(this.notify(date), 1);
  }

  /** Posts the most that the day's allowance permits. */
  postMost(date, kind) {
    return this.post(date, kind, { amount: this.allowance(date, kind).max });
  }
}

export function item(receipt, text) {
  return Number(receipt.items.find(({ label }) => label.includes(text))?.amount ?? 0);
}

/** Balances carry fractions that a figure worked from whole won cannot see. */
export function expectWithinAWon(actual, expected) {
  expect(Math.abs(Number(actual) - expected)).toBeLessThan(1.5);
}
