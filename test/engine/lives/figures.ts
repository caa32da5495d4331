import { replay } from '../../../server/engine';
import { advanceTo } from '../../../server/engine/fold/advance';
import { dueActions } from '../../../server/engine/ledger/due';
import { allowanceFor, applyAction, checkAction } from '../../../server/engine/ledger/entries';
import { valuationOf } from '../../../server/engine/ledger/valuation';
import { addDays, daysBetween } from '../../../shared/dates';
import { holds, picks, scripts } from './arbitraries';
import { total } from './books';
import { fork, Life, lifeOf, requestFor } from './life';

const anyDay = (life, pick) => addDays(life.day(0), pick % (daysBetween(life.day(0), life.today) + 1));
const isInArrears = (run) => run.state.grace || dueActions(run).some(({ kind }) => kind === 'noticeArrears');

test('nothing that an allowance permits puts a contract in arrears that day, or its loan over the limit', () => {
  const kinds = ['borrow', 'withdraw', 'reduce', 'convert', 'topUp', 'repay', 'waivePremiums'];
  const cases = kinds.map((kind) => `${kind} with a loan`);
  holds([scripts, picks], { runs: 15, cases }, (reach, script, pick) => {
    const life = lifeOf(script);
    const tried = life.moments.flatMap((before) =>
      kinds.flatMap((kind) =>
        [100, 1 + (pick % 99)].flatMap((percent) => {
          const action = requestFor(before, kind, { pick, percent });
          if (kind !== 'convert' && !allowanceFor(before, kind).refusal)
            expect([action, checkAction(before, action)]).toEqual([action, undefined]);
          if (checkAction(before, action)) return [];
          const after = fork(before);
          applyAction(after, action);
          return [{ before, after, action }];
        }),
      ),
    );
    for (const { before, after, action } of [...tried, ...life.steps]) {
      if (!kinds.includes(action?.kind)) continue;
      const [was, now] = [valuationOf(before), valuationOf(after)];
      const fail = (what) => {
        throw new Error(`${after.date} ${JSON.stringify(action)}: ${what}`);
      };
      if (isInArrears(after) && !isInArrears(before)) fail('in arrears');
      const limit = now.surrenderValue * (action.kind === 'borrow' ? life.policy.basis.loan.limit : 1);
      const overAlready = action.kind === 'borrow' ? 0 : Math.max(0, was.loanBalance - was.surrenderValue);
      if (now.loanBalance - limit > overAlready) fail(`a loan of ${now.loanBalance} against ${limit}`);
      if (was.loanBalance > 0) reach(`${action.kind} with a loan`);
    }
  });
});

test('the surrender value and death benefit shown on a day are what that day’s transaction pays', () => {
  const cases = [
    ...['surrender IN_FORCE', 'surrender LAPSED', 'claimDeath IN_FORCE', 'claimDeath IN_ANNUITY'],
    ...['claimDeath CONVERTED', 'loanBalance', 'prepaidBalance', 'unclaimedLivingFund', 'earnedInterest'],
  ];
  holds([scripts, picks], { runs: 30, cases }, (reach, script, pick) => {
    const life = lifeOf(script);
    const days = life.steps.map(({ after }) => after).filter(({ state }) => state.monthOpened);
    const evesOfIndexPayments = days
      .filter(({ state }) => state.indexLink && state.month % 12 === 0 && state.day === 0)
      .map(fork);
    for (const run of evesOfIndexPayments) advanceTo(run, addDays(life.day(run.state.month + 1), -1));
    for (const run of [
      ...life.moments,
      ...evesOfIndexPayments,
      ...days.filter((_, at) => (at + pick) % 40 === 0),
    ]) {
      const shown = valuationOf(run);
      const beside =
        total([shown.prepaidBalance, shown.unclaimedLivingFund, run.state.benefitsDue]) - shown.loanBalance;
      const riders =
        shown.status === 'IN_FORCE' ? total((script.terms.riders ?? []).map((rider) => rider.sumInsured)) : 0;
      const benefits = {
        surrender: Number(shown.surrenderValue),
        claimDeath: Number(shown.deathBenefit) + riders,
      };
      for (const [kind, benefit] of Object.entries(benefits)) {
        if (checkAction(run, { kind })) continue;
        const due = String(Math.max(0, benefit + beside));
        const paid = [allowanceFor(run, kind).max, applyAction(fork(run), { kind }).paidOut];
        expect([run.date, kind, ...paid]).toEqual([run.date, kind, due, due]);
        reach(`${kind} ${shown.status}`);
        for (const [name, amount] of Object.entries({ ...shown, ...shown.index }))
          if (amount > 0) reach(name);
      }
    }
  });
});

/** Days on which a state holds much to lose, the rarer last. */
const TELLING = {
  'any day': () => true,
  'under notice': ({ grace }) => grace,
  lapsed: ({ status }) => status === 'LAPSED',
  월정기: ({ regularTopUp }) => regularTopUp,
  생활자금: ({ livingFund }) => livingFund,
  annuity: ({ annuities }) => annuities.length > 0,
  'paid-up shortfall': ({ unmet }) => unmet,
};

test('a checkpoint of any day resumes to the whole replay, and a statement from any day adds up', () => {
  const cases = Object.keys(TELLING);
  holds([scripts, picks], { runs: 20, cases }, (reach, script, pick) => {
    const life = lifeOf(script);
    const whole = life.replay(life.today);
    expect(whole.valuation).toEqual(valuationOf(life.run));
    const days = Object.entries(TELLING).flatMap(([name, isSo]) => {
      const matches = life.steps.filter(({ after }) => isSo(after.state));
      return matches.length > 0 ? [[name, matches[pick % matches.length].after.date]] : [];
    });
    for (const [name, day] of days.slice(-2)) {
      const checkpoint = JSON.parse(JSON.stringify(life.replay(day).checkpoint()));
      const resumed = replay(life.policy, life.entries, life.today, checkpoint);
      expect([resumed.valuation, resumed.allowances()]).toEqual([whole.valuation, whole.allowances()]);
      reach(name);
    }

    const eve = addDays(anyDay(life, pick), -1);
    const { opening, lines, closing } = life.statement(addDays(eve, 1), life.today);
    expect(opening).toBe(eve < life.day(0) ? '0' : life.on(eve).accountValue);
    expect([total([opening, ...lines.map(({ amount }) => amount)]), closing]).toEqual([
      Number(closing),
      whole.valuation.accountValue,
    ]);
    const isStray = ({ date, label, amount }) =>
      date <= eve || date > life.today || (label === '원 미만 조정' && Math.abs(amount) > 2);
    expect(lines.filter(isStray)).toEqual([]);
  });
});

test('a constant rate gives a constant annuity', () => {
  const cases = ['LIFE', 'CERTAIN', 'INHERITANCE', 'DOUBLE_CARE', 'converted'];
  // Above every guarantee, so that the credited rate is constant too. Whole life's rate is a schedule.
  const level = [{ from: '2000-01-01', rate: '0.034' }];
  const withAnnuities = scripts.filter(({ terms }) => terms.annuity || terms.plan === 'single');
  holds([withAnnuities], { runs: 70, cases }, (reach, script) => {
    const { run } = new Life({
      ...script,
      chapters: script.chapters.slice(0, 4),
      declared: level,
      indexPeriodDeclared: level,
    });
    if (!checkAction(run, { kind: 'reinstate' })) applyAction(run, { kind: 'reinstate' });
    const amounts = [];
    for (let year = 0; year < 45; year += 1) {
      advanceTo(run, addDays(run.date, 365));
      run.state.annuities.forEach(({ form, yearlyAmount, paymentsMade, rider }, at) => {
        amounts[at] ??= yearlyAmount.toFixed(3);
        expect(yearlyAmount.toFixed(3)).toBe(amounts[at]);
        if (paymentsMade > 2) [form, rider && 'converted'].forEach(reach);
      });
    }
  });
});
