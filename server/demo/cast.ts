import { addDays, addMonths, daysBetween, type LocalDate } from '../../shared/dates';
import { addMilliseconds, type Caller, type Instant, Tx } from '../platform';
import { createUser } from '../platform/access/users';

export const DEMO_USERS = {
  agent: { username: 'agent', name: '김설계(가상)', role: 'AGENT' },
  reviewer: { username: 'admin', name: '박심사(가상)', role: 'ADMIN' },
  clerk: { username: 'admin2', name: '최운영(가상)', role: 'ADMIN' },
} as const;

type Part = keyof typeof DEMO_USERS;

const DAY_MS = 24 * 60 * 60 * 1000;

/** The seeding transaction as someone saw it on an earlier day. */
class EarlierTx extends Tx {
  constructor(
    private readonly present: Tx,
    caller: Caller,
    today: LocalDate,
  ) {
    super(present.app, { caller, today }, present.db);
  }

  override now(): Instant {
    return addMilliseconds(this.present.now(), -daysBetween(this.today, this.present.today) * DAY_MS);
  }
}

/** The demo's staff, who can act on any day up to today. */
export class Cast {
  readonly today: LocalDate;

  private constructor(
    private readonly tx: Tx,
    private readonly callers: Map<string, Caller>,
  ) {
    this.today = tx.today;
  }

  static async hire(tx: Tx): Promise<Cast> {
    const callers = new Map<string, Caller>();
    for (const [part, user] of Object.entries(DEMO_USERS)) {
      const { id, name, role, channel } = await createUser(tx, user);
      callers.set(part, { id, name, role, channel, scopes: [] });
    }
    return new Cast(tx, callers);
  }

  as(part: Part | 'system', on: LocalDate = this.today): Tx {
    return new EarlierTx(this.tx, this.callers.get(part) ?? this.tx.caller, on);
  }

  ago(months: number, days = 0): LocalDate {
    return addMonths(addDays(this.today, -days), -months);
  }
}
