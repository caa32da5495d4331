import { groupBy } from '../../../shared/collections';
import type { LocalDate } from '../../../shared/dates';
import { atLeastZero, dec, toWon, type Won } from '../../../shared/money';
import { TAX_LAW } from '../law/rules';
import { meetsTaxExemption } from '../law/tax';
import { replay } from '../ledger/replay';
import { simulate } from '../ledger/simulate';
import type { Entry } from '../model/ledger';
import type { Policy } from '../policy/policy';

/** A day ahead on which a contract that is kept becomes worth more. */
export interface Milestone {
  date: LocalDate;
  /** Korean. */
  label: string;
  /** Before loans and tax. */
  surrenderValue: Won;
  /** Still to pay until then. */
  morePremiums: Won;
}

const MOST_MILESTONES = 3;

/** The next ones for a contract in force, with every premium paid on its day. */
export function milestonesAhead(policy: Policy, entries: readonly Entry[], today: LocalDate): Milestone[] {
  const { plan, calendar, terms, endMonth, premiumCount } = policy;
  const events = [
    plan.kind !== 'wholeLife' && { month: endMonth, label: terms.annuity ? '연금개시' : '만기' },
    plan.kind === 'wholeLife' && { month: premiumCount, label: '납입 완료' },
    meetsTaxExemption(policy) && { month: TAX_LAW.monthsHeld, label: '비과세 요건 10년' },
    ...policy.bonuses.map(({ month, name }) => ({ month, label: name })),
  ].filter((event) => event !== false);
  const { illustration } = simulate(policy, [], { from: { entries, asOf: today } });
  const ahead = groupBy(
    events.filter(({ month }) => calendar.monthiversary(month) > today && month <= illustration.lastMonth),
    ({ month }) => month,
  );
  const paid = replay(policy, entries, today).valuation.premiumsPaid;
  return [...ahead]
    .sort(([one], [other]) => one - other)
    .slice(0, MOST_MILESTONES)
    .map(([month, those]) => {
      const { surrenderValue, premiumsPaid } = illustration.rowAt(month);
      return {
        date: calendar.monthiversary(month),
        label: those.map(({ label }) => label).join(' · '),
        surrenderValue,
        morePremiums: toWon(atLeastZero(dec(premiumsPaid).minus(paid))),
      };
    });
}
