import { replay } from '../../../server/engine';
import { movementsOver } from '../../../server/engine/ledger/movements';
import { addDays, daysBetween, lastDayOfMonth } from '../../../shared/dates';
import { holds, picks, scripts } from './arbitraries';
import { total } from './books';
import { lifeOf } from './life';

test('month end rolls forward to the account value and loan that the contract shows', () => {
  const cases = ['LAPSED', 'MATURED', 'SURRENDERED', 'reinstate', 'reduce'];
  holds([scripts, picks], { runs: 15, cases }, (reach, script, pick) => {
    const { policy, entries, moments, today } = lifeOf(script);
    const { contractDate } = policy.terms;
    const eve = addDays(contractDate, ((pick % (daysBetween(contractDate, today) + 1)) >> 2) - 1);
    const ends = moments.flatMap(({ date }) => [addDays(`${date.slice(0, 8)}01`, -1), lastDayOfMonth(date)]);
    const cuts = [...new Set([...ends, today])].filter((day) => day > eve && day <= today).sort();
    const { opening, movements } = movementsOver(policy, entries, eve, cuts);
    for (const day of cuts) {
      const { accountValue, loanBalance, status } = replay(policy, entries, day).valuation;
      const rolled = (figure) =>
        total([
          opening[figure],
          ...movements
            .filter((each) => each.figure === figure && each.date <= day)
            .map(({ amount }) => amount),
        ]);
      expect([day, status, rolled('accountValue'), rolled('loan')]).toEqual([
        day,
        status,
        Number(accountValue),
        Number(loanBalance),
      ]);
      reach(status);
    }
    for (const { action } of entries) reach(action.kind);
  });
});
