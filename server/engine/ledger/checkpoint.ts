import type { LocalDate } from '../../../shared/dates';
import { Decimal, dec } from '../../../shared/money';
import type { Run, State } from '../fold/state';

/** Raise it whenever State or the arithmetic changes, so that older checkpoints are rebuilt from the ledger. */
export const CHECKPOINT_FORMAT = 3;
const DECIMAL_MARK = '#';

/** A state after every entry up to `date`. It only saves time: the ledger can always rebuild it. */
export interface Checkpoint {
  format: number;
  date: LocalDate;
  state: string;
}

export function checkpointOf({ state, date }: Run): Checkpoint {
  function markDecimals(this: Record<string, unknown>, key: string, value: unknown): unknown {
    return Decimal.isDecimal(this[key]) ? DECIMAL_MARK + String(value) : value;
  }
  return {
    format: CHECKPOINT_FORMAT,
    date,
    state: JSON.stringify({ ...state, cover: state.cover.amount }, markDecimals),
  };
}

export function isUsable(checkpoint: Checkpoint, asOf: LocalDate): boolean {
  return checkpoint.format === CHECKPOINT_FORMAT && checkpoint.date <= asOf;
}

export function resumeFrom(run: Run, checkpoint: Checkpoint): void {
  const { cover: amount, ...saved } = JSON.parse(checkpoint.state, (_key, value: unknown) =>
    typeof value === 'string' && value.startsWith(DECIMAL_MARK) ? dec(value.slice(1)) : value,
  ) as Omit<State, 'cover'> & { cover: Decimal };
  const { issuedCover, tariff } = run.policy;
  // JSON leaves out an undefined field, and of those only the index link starts with a value.
  Object.assign(run.state, { indexLink: undefined }, saved);
  run.state.cover = amount.eq(issuedCover.amount) ? issuedCover : tariff.coverFor(amount);
  run.date = checkpoint.date;
}
