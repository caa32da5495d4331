import { addDays, type LocalDate } from '../../../shared/dates';
import { dec, Decimal, won, ZERO } from '../../../shared/money';
import { advanceTo } from '../fold/advance';
import { Journal } from '../fold/journal';
import { startRun } from '../fold/state';
import type { ActionKind, Entry } from '../model/ledger';
import type { Policy } from '../policy/policy';
import { advanceToEntry, applyAction, inEffectOrder } from './entries';

/** A change of the account value or of the loan. */
export interface Movement {
  figure: 'accountValue' | 'loan';
  date: LocalDate;
  /** Korean, and the same in every contract. */
  label: string;
  amount: Decimal;
}

export interface Movements {
  opening: Record<Movement['figure'], Decimal>;
  /** With `opening`, they add up to the values at the end of each cut. */
  movements: Movement[];
}

const LOAN_LABELS: Partial<Record<ActionKind, string>> = { borrow: '대출 실행', reinstate: '부활 정산' };

/** What moved after the day `eve`, with interest brought up to each of `cuts`, which ascend. */
export function movementsOver(
  policy: Policy,
  entries: readonly Entry[],
  eve: LocalDate,
  cuts: readonly LocalDate[],
): Movements {
  const journal = new Journal();
  const run = startRun(policy, { planned: false, journal });
  const { state } = run;
  const ordered = inEffectOrder(policy, entries);
  const movements: Movement[] = [];
  let [loan, setOff, lines] = [ZERO, ZERO, 0];

  /** What is not set off is `label`. */
  function noteLoan(label: string): void {
    const [loanNow, setOffNow] = [won(state.loan), state.loanSetOff.plus(state.loanNetted)];
    const netted = setOff.minus(setOffNow);
    movements.push(
      { figure: 'loan', date: run.date, label: '환급금·보험금과 상계', amount: netted },
      { figure: 'loan', date: run.date, label, amount: loanNow.minus(loan).minus(netted) },
    );
    [loan, setOff] = [loanNow, setOffNow];
  }

  function carryTo(after: LocalDate, day: LocalDate): void {
    if (day < policy.terms.contractDate) return;
    for (const entry of ordered.filter(({ date }) => date > after && date <= day)) {
      advanceToEntry(run, entry);
      noteLoan('대출이자');
      applyAction(run, entry.action);
      noteLoan(LOAN_LABELS[entry.action.kind] ?? '대출 상환');
    }
    advanceTo(run, day);
    noteLoan('대출이자');
    for (const { date, label, amount } of journal.lines.slice(lines))
      movements.push({
        figure: 'accountValue',
        date: date > after ? date : addDays(after, 1),
        label: label.replace(/^\d+회차 /, ''),
        amount: dec(amount),
      });
    lines = journal.lines.length;
  }

  carryTo(addDays(policy.terms.contractDate, -1), eve);
  const opening = { accountValue: dec(journal.lines.at(-1)?.balance ?? 0), loan };
  movements.length = 0;
  cuts.forEach((cut, at) => carryTo(cuts[at - 1] ?? eve, cut));
  return { opening, movements: movements.filter(({ amount }) => !amount.isZero()) };
}
