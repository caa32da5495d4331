import type { LocalDate } from '../../../shared/dates';
import { type Decimal, toWon, ZERO } from '../../../shared/money';
import type { StatementLine } from '../model/ledger';

/** Stands in a line's clause where the method, not the filing, sets the amount. */
const METHOD = '산출방법';

/** Records what moves the account value, in whole won, so that the lines always add up to it. */
export class Journal {
  readonly lines: StatementLine[] = [];
  private balance = ZERO;
  private lastDate: LocalDate = '';

  /** What a reinstatement catches up on belongs to its own day, so no later line is dated before `date`. */
  holdUntil(date: LocalDate): void {
    this.lastDate = date;
  }

  post(date: LocalDate, label: string, amount: Decimal, clause: string = METHOD): void {
    if (amount.isZero()) return;
    if (date > this.lastDate) this.lastDate = date;
    this.balance = this.balance.plus(amount);
    this.lines.push({
      date: this.lastDate,
      label,
      amount: toWon(amount),
      balance: toWon(this.balance),
      clause,
    });
  }

  /** Posts whatever takes the running balance to `accountValue`. */
  bringTo(date: LocalDate, label: string, accountValue: Decimal, clause?: string): void {
    this.post(date, label, accountValue.minus(this.balance), clause);
  }
}
