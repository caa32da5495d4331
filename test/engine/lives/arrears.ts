import { replay } from '../../../server/engine';
import { advanceTo } from '../../../server/engine/fold/advance';
import { dueActions } from '../../../server/engine/ledger/due';
import { advanceToEntry, applyAction, checkAction } from '../../../server/engine/ledger/entries';
import { valuationOf } from '../../../server/engine/ledger/valuation';
import { addDays, daysBetween } from '../../../shared/dates';
import { holds, picks, scripts } from './arbitraries';
import { growth, range } from './books';
import { fork, lifeOf, namedByNotice, routesToPay } from './life';

const stepsOf = (life, kind) => life.steps.filter(({ action }) => action?.kind === kind);

/** The same life, but with each premium that the 부활 collects paid on its day. */
function punctualTwin(life, { before, after, entered }) {
  const { premiumsCredited, waivedAfter = Infinity } = before.state;
  const missed = range(premiumsCredited, Math.min(after.state.premiumsCredited, waivedAfter)).map(
    (month) => ({
      date: life.day(month),
      action: { kind: 'payPremium', months: 1 },
    }),
  );
  const earlier = life.entries.slice(0, entered);
  // A premium goes to the oldest month unpaid, so one paid in the meantime would change places with the twin's.
  const interleaved = ({ date, action }) =>
    date >= missed[0].date && /payPremium|reinstate|reduce/.test(action.kind);
  if (missed.length === 0 || earlier.some(interleaved)) return undefined;
  return replay(life.policy, [...missed, ...earlier], after.date).valuation;
}

function forfeitedBonus({ before, after }) {
  const { bonuses, premiumCount, calendar } = after.policy;
  const bonus = bonuses.find(({ withheldIfUnfunded }) => withheldIfUnfunded);
  if (!bonus || before.state.month >= bonus.month || after.state.month < bonus.month) return 0;
  const amount = Math.floor(after.state.cover.basePremium * premiumCount * bonus.ratio);
  return amount * growth(after, 'other', calendar.monthiversary(bonus.month), after.date);
}

test('a reinstated contract equals its punctual twin, less what its filing forfeits', () => {
  const products = ['bonus-savings', 'double-chance', 'healthy-annuity', 'money-plan', 'powerdex-plus'];
  const cases = [...products, 'with a loan', 'past the pay period', 'index interest lost', 'paid up'];
  holds([scripts], { runs: 70, cases }, (reach, script) => {
    const life = lifeOf(script);
    for (const step of stepsOf(life, 'reinstate')) {
      const { before, after } = step;
      const back = valuationOf(after);
      expect(back).toMatchObject({ overdueMonths: 0, unmetDeductions: '0', graceEnds: undefined });
      expect(dueActions(after).map(({ kind }) => kind)).not.toContain('noticeArrears');
      if (before.state.unmet) reach('paid up');
      const twin = punctualTwin(life, step);
      if (!twin) continue;
      const { status, paidMonths, premiumsPaid } = twin;
      expect(back).toMatchObject({ status, paidMonths, premiumsPaid });
      if (after.state.lostIndexYears.length > before.state.lostIndexYears.length) {
        // Those years earn the 공시이율 instead, which the conservation property works out.
        expect(after.state.indexInterest).toEqual(before.state.indexInterest);
        reach('index interest lost');
        continue;
      }
      const forfeited = forfeitedBonus(step);
      const repaid = step.receipt.items.find(({ label }) => label.includes('대출'))?.amount ?? 0;
      const less = {
        accountValue: forfeited,
        surrenderValue: forfeited,
        deathBenefit: forfeited,
        loanBalance: repaid,
      };
      for (const [figure, lost] of Object.entries(less)) {
        const gap = twin[figure] - lost - back[figure];
        if (!(Math.abs(gap) < 2.5)) throw new Error(`${after.date}: ${figure} is ${gap} under the twin's`);
      }
      reach(script.terms.product);
      if (back.loanBalance > 0) reach('with a loan');
      if (after.state.month >= life.policy.premiumCount) reach('past the pay period');
    }
  });
});

test('paying what a notice names, by any route and on any day up to its last, keeps the contract', () => {
  const cases = ['payPremium', 'topUp', 'repay', 'across a monthiversary', 'unpaid, it lapses'];
  holds([scripts, picks], { runs: 70, cases }, (reach, script, pick) => {
    for (const { after: noticed } of stepsOf(lifeOf(script), 'noticeArrears').slice(-12)) {
      const { ends } = noticed.state.grace;
      const named = namedByNotice(noticed);
      const statusAfterGrace = (run) => (advanceTo(run, addDays(ends, 1)), run.state.status);
      if (statusAfterGrace(fork(noticed)) === 'LAPSED') reach('unpaid, it lapses');
      for (const date of [
        noticed.date,
        addDays(noticed.date, pick % daysBetween(noticed.date, ends)),
        ends,
      ]) {
        const waited = fork(noticed);
        advanceToEntry(waited, { date, action: { kind: named.months > 0 ? 'payPremium' : 'repay' } });
        // The term may end first.
        if (waited.state.status !== 'IN_FORCE') continue;
        const routes = routesToPay(waited, named);
        expect(routes).not.toEqual([]);
        for (const route of routes) {
          const run = fork(waited);
          for (const action of route) {
            expect([date, action, checkAction(run, action)]).toEqual([date, action, undefined]);
            applyAction(run, action);
          }
          expect([date, route, statusAfterGrace(run)]).not.toEqual([date, route, 'LAPSED']);
          reach(route[0].kind);
          if (waited.state.month > noticed.state.month) reach('across a monthiversary');
        }
      }
    }
  });
});
