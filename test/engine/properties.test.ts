import fc from 'fast-check';
import { replay, simulate } from '../../server/engine';
import { addDays } from '../../shared/dates';
import { dec, sum } from '../../shared/money';
import { Contract } from './contract';
import { TERMS } from './support';

const SEEDED = { seed: 20261220, numRuns: 40 };
const RATE_CHANGES = ['0.021', '0.034', '0.008', '0.05', '0.027'].map((rate, at) => ({
  from: `${2024 + 2 * at}-0${at + 3}-01`,
  rate,
}));

const contracts = fc
  .record({
    name: fc.constantFrom(...Object.keys(TERMS)),
    contractDate: fc.constantFrom('2024-01-31', '2024-02-29', '2025-08-31', '2026-01-01', '2026-03-10'),
    indexRate: fc.constantFrom('0', '0.0625'),
  })
  .map(
    ({ name, contractDate, indexRate }) =>
      () =>
        new Contract(
          { ...TERMS[name], contractDate },
          { indexRate, market: { declared: RATE_CHANGES, indexPeriodDeclared: RATE_CHANGES } },
        ),
  );

const SIZED = ['topUp', 'withdraw', 'borrow', 'repay', 'reduce'];
const OTHERS = [
  ['payPremium', { months: 3 }],
  ['startLivingFund', { frequency: 'MONTHLY' }],
  ['setRegularTopUp', { amount: '50000' }],
  ['payRegularTopUp', {}],
  ['chooseIndex', { linked: false }],
  ['reinstate', {}],
  ['notice', {}],
  ['surrender', {}],
];
const steps = (kinds) =>
  fc.array(
    fc.record({
      gap: fc.integer({ min: 1, max: 500 }),
      kind: fc.constantFrom(...kinds),
      percent: fc.integer({ min: 1, max: 100 }),
    }),
    { minLength: 4, maxLength: 10, size: 'max' },
  );

/** Tries each step on its day, sized as a share of the allowance, and returns the last day. */
function live(contract, plan) {
  let date = contract.policy.terms.contractDate;
  for (const { gap, kind: chosen, percent } of plan) {
    date = addDays(date, gap);
    const [kind, fixed] = Array.isArray(chosen) ? chosen : [chosen];
    const { min = 1, max = 1, step = 1 } = contract.allowance(date, kind) ?? {};
    const details = fixed ?? {
      amount: String(Math.max(min, Math.floor((max * percent) / 100 / step) * step)),
    };
    const action = kind === 'notice' ? contract.replay(date).dueActions()[0] : { kind, ...details };
    if (action && !contract.refusal(date, action.kind, action)) contract.post(date, action.kind, action);
  }
  return date;
}

const histories = fc
  .tuple(contracts, fc.integer({ min: 1, max: 130 }), steps([...SIZED, ...SIZED, ...OTHERS]))
  .map(([make, paid, plan]) => () => {
    const contract = make();
    contract.payOnTime(Math.min(paid, contract.policy.premiumCount));
    return { contract, today: live(contract, plan) };
  });

test('a contract paid on time equals its illustration', () => {
  const property = fc.property(contracts, fc.integer({ min: 1, max: 120 }), (make, month) => {
    const contract = make().payOnTime();
    const date = contract.day(month);
    // A row is read before the day's premium and charges.
    const { lines, closing } = contract.statement(date);
    const later = lines.filter(({ label }) => !/이자|보너스|버팀목|최저보증/.test(label));
    const row = simulate(contract.policy, []).illustration.rowAt(month);
    expect(
      dec(closing)
        .minus(sum(later.map(({ amount }) => amount)))
        .toString(),
    ).toBe(row.accountValue);
  });
  fc.assert(property, SEEDED);
});

test('the order in which entries are made does not matter', () => {
  const property = fc.property(contracts, steps(SIZED), fc.infiniteStream(fc.nat()), (make, plan, random) => {
    const contract = make().payOnTime();
    const today = live(contract, plan);
    const shuffled = contract.entries
      .map((entry) => [random.next().value, entry])
      .sort(([a], [b]) => a - b)
      .map(([, entry]) => entry);
    expect(replay(contract.policy, shuffled, today).valuation).toEqual(contract.on(today));
  });
  fc.assert(property, SEEDED);
});

test('posting and then reversing changes nothing', () => {
  let posted = 0;
  const property = fc.property(
    histories,
    fc.nat(2000),
    fc.constantFrom('topUp', 'withdraw', 'borrow'),
    (build, daysBack, kind) => {
      const { contract, today } = build();
      const before = contract.on(today);
      const date = addDays(today, -daysBack);
      if (contract.refusal(date, kind, { amount: '100000' })) return;
      contract.post(date, kind, { amount: '100000' });
      posted += 1;
      expect(contract.on(today)).not.toEqual(before);
      expect(contract.reverse(contract.entries.length - 1).violations).toEqual([]);
      expect(contract.on(today)).toEqual(before);
    },
  );
  fc.assert(property, SEEDED);
  expect(posted).toBeGreaterThan(5);
});

test('exactly the allowance is accepted, and one step more is refused', () => {
  let offered = 0;
  const property = fc.property(histories, (build) => {
    const { contract, today } = build();
    // Without the premiums still to come, nothing later can stand in the way.
    contract.entries = contract.entries.filter(({ date }) => date <= today);
    for (const { kind, refusal, min, max, step = 1, maxMonths } of contract.replay(today).allowances()) {
      if (![...SIZED, 'payPremium', 'setRegularTopUp', 'payBenefits'].includes(kind)) continue;
      const refuses = (size) =>
        contract.refusal(today, kind, { amount: String(size), months: Number(size) }) !== undefined;
      if (refusal) {
        expect([refuses(1), refuses(100_000)]).toEqual([true, true]);
        continue;
      }
      offered += 1;
      const most = dec(maxMonths ?? max);
      expect([kind, refuses(min ?? 1), refuses(most), refuses(most.plus(step))]).toEqual([
        kind,
        false,
        false,
        true,
      ]);
    }
  });
  fc.assert(property, SEEDED);
  expect(offered).toBeGreaterThan(50);
});

test('a statement adds up to the account values at its ends, each line with a clause', () => {
  const property = fc.property(histories, fc.nat(3000), (build, days) => {
    const { contract, today } = build();
    const { contractDate } = contract.policy.terms;
    const from = addDays(today, -days);
    const { opening, lines, closing } = contract.statement(from, today);
    expect(opening).toBe(from > contractDate ? contract.on(addDays(from, -1)).accountValue : '0');
    expect(sum([opening, ...lines.map(({ amount }) => amount)]).toString()).toBe(closing);
    expect(closing).toBe(contract.on(today).accountValue);
    expect(lines.filter(({ date, clause }) => date < from || date > today || !clause)).toEqual([]);
    expect(lines.filter(({ label, amount }) => label === '원 미만 조정' && Math.abs(amount) > 2)).toEqual([]);
  });
  fc.assert(property, SEEDED);
});

test('resuming from a checkpoint equals folding from the start', () => {
  const property = fc.property(histories, fc.nat(1000), (build, days) => {
    const { contract, today } = build();
    const later = addDays(today, days);
    const checkpoint = JSON.parse(JSON.stringify(contract.replay(today).checkpoint()));
    const resumed = replay(contract.policy, contract.entries, later, checkpoint);
    expect([resumed.valuation, resumed.allowances()]).toEqual([
      contract.on(later),
      contract.replay(later).allowances(),
    ]);
  });
  fc.assert(property, SEEDED);
});

test('nothing falls due, and no status changes, before the next event date', () => {
  const property = fc.property(histories, (build) => {
    const { contract, today } = build();
    contract.entries = contract.entries.filter(({ date }) => date <= today);
    const eve = addDays(contract.replay(today).nextEventDate() ?? addDays(today, 400), -1);
    if (eve < today) return;
    expect([contract.replay(eve).dueActions(), contract.on(eve).status]).toEqual([
      [],
      contract.on(today).status,
    ]);
  });
  fc.assert(property, SEEDED);
});
