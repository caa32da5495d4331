import { addDays, addMonths, type LocalDate } from '../../shared/dates';
import type { Sex } from '../engine/model/terms';
import { newId } from '../platform';
import type { Contract } from '../servicing/contracts/entities';
import { requireContract } from '../servicing/contracts/service';
import { visit } from '../servicing/cycle/visit';
import type { ActionRequest } from '../servicing/ledger/actions';
import { openContract } from '../servicing/ledger/ledger';
import { postTransaction } from '../servicing/ledger/posting';
import { payWaiting } from './cash';
import type { Cast } from './cast';
import { issue, PLANS, prospect, type Sale } from './selling';

/** On a monthiversary, or some days after it. `cycle` is that day's run for this contract. */
type Step = { month: number; days?: number } & ({ action: ActionRequest } | { cycle: true });

interface Story {
  customer: [name: string, sex: Sex, ageAtIssue: number];
  plan: Sale['plan'];
  /** How long ago it was issued. */
  age: [months: number, days: number];
  steps: Step[];
}

/** The premiums after the first, up to `count` in all, paid `atOnce` at a time. */
function premiums(count: number, atOnce = 1): Step[] {
  return Array.from({ length: Math.ceil((count - 1) / atOnce) }, (_, turn) => {
    const month = 1 + turn * atOnce;
    return { month, action: { payPremium: { months: Math.min(atOnce, count - month) } } };
  });
}

/** Oldest first, so that the list of contracts reads in order. */
const STORIES: Story[] = [
  {
    customer: ['조영숙', 'FEMALE', 58],
    plan: PLANS.annuity,
    age: [123, 0],
    steps: [...premiums(60, 6), { month: 120, cycle: true }],
  },
  {
    customer: ['장민석', 'MALE', 50],
    plan: PLANS.lumpSum,
    age: [121, 0],
    steps: [{ month: 120, cycle: true }],
  },
  { customer: ['임정희', 'FEMALE', 47], plan: PLANS.lumpSum, age: [120, -20], steps: [] },
  // Its third evaluation year starts in 25 days, so the choice of index falls due.
  { customer: ['서준호', 'MALE', 42], plan: PLANS.indexLinked, age: [25, -25], steps: [] },
  {
    customer: ['김하늘', 'FEMALE', 33],
    plan: PLANS.savings,
    age: [18, 10],
    steps: [
      ...premiums(19),
      { month: 6, days: 5, action: { topUp: { amount: '2000000' } } },
      { month: 13, days: 9, action: { withdraw: { amount: '500000' } } },
      { month: 16, days: 3, action: { borrow: { amount: '1000000' } } },
    ],
  },
  {
    customer: ['문재현', 'MALE', 36],
    plan: PLANS.moneyPlan,
    age: [12, 5],
    steps: [...premiums(8), { month: 7, days: 12, action: { surrender: true } }],
  },
  {
    customer: ['신동욱', 'MALE', 44],
    plan: PLANS.moneyPlan,
    age: [9, 15],
    steps: [
      ...premiums(5),
      { month: 6, days: 2, action: { noticeArrears: {} } },
      { month: 7, days: 5, cycle: true },
    ],
  },
  {
    customer: ['송미래', 'FEMALE', 31],
    plan: PLANS.moneyPlan,
    age: [5, 9],
    steps: [...premiums(4), { month: 5, days: 2, action: { noticeArrears: {} } }],
  },
  { customer: ['백승우', 'MALE', 34], plan: PLANS.wholeLife, age: [3, 3], steps: premiums(4) },
];

async function runCycleFor(cast: Cast, { id }: Contract, on: LocalDate): Promise<void> {
  const tx = cast.as('system', on);
  await visit(tx, await openContract(tx, await requireContract(tx, id)));
}

async function play(cast: Cast, contract: Contract, steps: Step[]): Promise<void> {
  const dated = steps.map((step) => ({
    ...step,
    date: addDays(addMonths(contract.contractDate, step.month), step.days ?? 0),
  }));
  for (const { date, ...step } of dated.sort((a, b) => a.date.localeCompare(b.date))) {
    if ('cycle' in step) {
      await runCycleFor(cast, contract, date);
    } else {
      const transaction = { date, action: step.action };
      await postTransaction(cast.as('clerk', date), {
        contractId: contract.id,
        transaction,
        idempotencyKey: newId(),
      });
    }
    // The latest maturity is left for the visitor to pay.
    if (date < cast.ago(1, 5)) await payWaiting(cast, contract, date);
  }
  await runCycleFor(cast, contract, cast.today);
}

/** Issued contracts of several ages and states, each lived through day by day. */
export async function seedBook(cast: Cast): Promise<void> {
  for (const { customer, plan, age, steps } of STORIES) {
    const on = cast.ago(...age);
    await play(cast, await issue(cast, { to: prospect(...customer, on), plan, on }), steps);
  }
}
