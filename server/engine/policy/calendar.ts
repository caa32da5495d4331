import { addDays, addMonths, daysBetween, type LocalDate, wholeMonthsBetween } from '../../../shared/dates';

/** A day in a contract's own time: `day` days after monthiversary `month`. */
export interface Position {
  month: number;
  day: number;
}

/** Monthiversaries, always counted from the contract date so that the 31st never drifts to the 28th. */
export class PolicyCalendar {
  private readonly monthiversaries: LocalDate[] = [];

  constructor(private readonly contractDate: LocalDate) {}

  monthiversary(month: number): LocalDate {
    return (this.monthiversaries[month] ??= addMonths(this.contractDate, month));
  }

  /** Days from monthiversary `month` to the next. */
  lengthAfter(month: number): number {
    return daysBetween(this.monthiversary(month), this.monthiversary(month + 1));
  }

  positionOf(date: LocalDate): Position {
    const month = wholeMonthsBetween(this.contractDate, date);
    return { month, day: daysBetween(this.monthiversary(month), date) };
  }

  dateAt({ month, day }: Position): LocalDate {
    return day === 0 ? this.monthiversary(month) : addDays(this.monthiversary(month), day);
  }
}
