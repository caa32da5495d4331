import {
  decidePosting,
  decideReversal,
  hindsightInPosting,
  hindsightInReversal,
  replay,
} from '../../../server/engine';
import { checkAction } from '../../../server/engine/ledger/entries';
import { businessDaysBefore } from '../../../shared/business-days';
import { addDays } from '../../../shared/dates';
import { policyFor } from '../support';
import { holds, picks, scripts } from './arbitraries';
import { total } from './books';
import { Life, requestFor } from './life';

/** The date of cash is a fact, which the cash book vouches for; that of a request is the caller's word. */
const REQUESTS = [
  ...['topUp', 'withdraw', 'borrow', 'reduce', 'surrender', 'convert', 'reinstate', 'chooseIndex'],
  ...[
    'setRegularTopUp',
    'extendIndexPeriod',
    'changeAnnuity',
    'startLivingFund',
    'stopLivingFund',
    'withdrawReserve',
  ],
];

/** The policy in a world where nothing has happened since `date`: no new rate, and a flat index. */
function withoutNews(script, date, today) {
  // A change is no news until cash that came before it could have been reported.
  const isRecent = date >= businessDaysBefore(today, 1, new Set());
  const known = (steps) => steps.filter(({ from }) => isRecent || from <= date);
  const market = { declared: known(script.declared), indexPeriodDeclared: known(script.indexPeriodDeclared) };
  return policyFor(script.terms, { market, indexRate: script.indexRate });
}

/** All that the customer has had and could have today, less all that they have paid. */
function outcome(policy, entries, today) {
  const { valuation: now, receipts } = replay(policy, entries, today);
  const held = total([now.surrenderValue, now.prepaidBalance, now.unclaimedLivingFund]) - now.loanBalance;
  const due = now.status === 'MATURED' ? 0 : Number(now.benefitsDue);
  const cash = total(receipts.map(({ paidOut, received }) => paidOut - received));
  const annuities = now.annuities.map(({ form }) => form);
  return {
    worth: held + due + cash,
    standing: [now.status, now.index?.linked, now.index?.periodEnds, annuities],
  };
}

/** `late` must leave the contract as `honest` does, and be worth no more than it would have been with no news. */
function expectNoGain(script, life, { date, action }, today, late, honest) {
  const [real, quiet] = [life.policy, withoutNews(script, date, today)].map((policy) =>
    [late, honest].map((entries) => outcome(policy, entries, today)),
  );
  const advantage = ([taken, other]) => taken.worth - other.worth;
  const gain = advantage(real) - Math.max(0, advantage(quiet));
  if (gain > 3) throw new Error(`${date} ${JSON.stringify(action)}, asked on ${today}, gains ${gain}`);
  expect([date, action, real[0].standing]).toEqual([date, action, real[1].standing]);
}

function laterDay(life, date, pick) {
  const today = addDays(date, 1 + (pick % [5, 90, 600, 600][pick % 4]));
  return { today, entries: life.entries.filter((entry) => entry.date <= today) };
}

test('no backdated request that an agent may enter gains from what has happened since', () => {
  const cases = [
    ...['topUp', 'withdraw', 'borrow', 'chooseIndex', 'surrender'].map((kind) => `${kind} accepted`),
    ...['topUp', 'chooseIndex', 'surrender', 'reinstate', 'convert'].map((kind) => `${kind} refused`),
  ];
  holds([scripts, picks], { runs: 20, cases }, (reach, script, pick) => {
    const life = new Life({ ...script, chapters: script.chapters.slice(0, 4) });
    const then = life.moments[pick % life.moments.length];
    const { today, entries } = laterDay(life, then.date, pick);
    for (const kind of REQUESTS) {
      const entry = { date: then.date, action: requestFor(then, kind, { pick, percent: 1 + (pick % 100) }) };
      if (
        checkAction(then, entry.action) ||
        decidePosting(life.policy, entries, entry, today).violations.length > 0
      )
        continue;
      const refusal = hindsightInPosting(life.policy, entries, entry, today);
      reach(`${kind} ${refusal ? 'refused' : 'accepted'}`);
      if (refusal) continue;
      const honest = { ...entry, date: today };
      expect(decidePosting(life.policy, entries, honest, today).violations).toEqual([]);
      expectNoGain(script, life, entry, today, [...entries, entry], [...entries, honest]);
    }
  });
});

test('nor does taking a request back', () => {
  const cases = [
    'withdraw accepted',
    'borrow accepted',
    'withdraw refused',
    'borrow refused',
    'reduce refused',
  ];
  holds([scripts, picks], { runs: 15, cases }, (reach, script, pick) => {
    const life = new Life({ ...script, chapters: script.chapters.slice(0, 4) });
    for (const target of life.entries.filter(({ action }) => REQUESTS.includes(action.kind)).slice(-4)) {
      const { today, entries } = laterDay(life, target.date, pick);
      const position = entries.indexOf(target);
      if (decideReversal(life.policy, entries, position).violations.length > 0) continue;
      const refusal = hindsightInReversal(life.policy, entries, target, today);
      reach(`${target.action.kind} ${refusal ? 'refused' : 'accepted'}`);
      if (!refusal) expectNoGain(script, life, target, today, entries.toSpliced(position, 1), entries);
    }
  });
});
