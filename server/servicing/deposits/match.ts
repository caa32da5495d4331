import type { LocalDate } from '../../../shared/dates';
import { formatWon } from '../../../shared/format';
import { sum, toWon, type Won } from '../../../shared/money';
import { describeAction } from '../../engine';
import type { Action } from '../../engine/model/ledger';
import { type Context, Refusal, refuse } from '../../platform';
import { draftPosting, type Posting } from '../ledger/drafts';
import { appended, type Ledger } from '../ledger/ledger';
import type { DepositRow } from './file';

/** One way to read a deposit: the entries that it would pay for. */
export type Reading = Posting[];

function amountOf(reading: Reading): Won {
  return toWon(sum(reading.map(({ receipt }) => receipt.received)));
}

/** "기본보험료 2회분 600,000원 + 특약보험료 6,120원". */
export function describeReading(reading: Reading): string {
  return reading
    .flatMap(({ receipt }) => receipt.items)
    .map(({ label, amount }) => `${label} ${formatWon(amount)}`)
    .join(' + ');
}

/** What could be paid on `date`, by rising months, each without and then with the 월정기 추가납입. */
function* readingsOn(ctx: Context, ledger: Ledger, date: LocalDate): Generator<Reading | Refusal> {
  function extended(reading: Reading, action: Action): Reading | Refusal {
    try {
      return [...reading, draftPosting(ctx, appended(ledger, ...reading), { date, action }, 'BANK')];
    } catch (error) {
      if (error instanceof Refusal) return error;
      throw error;
    }
  }
  const mayTopUp = ledger.rows.some(({ action }) => action.kind === 'setRegularTopUp');
  for (let months = 0; ; months += 1) {
    const premiums = months === 0 ? [] : extended([], { kind: 'payPremium', months });
    if (months > 0) yield premiums;
    if (premiums instanceof Refusal) return;
    const withTopUp = mayTopUp && extended(premiums, { kind: 'payRegularTopUp' });
    if (Array.isArray(withTopUp)) yield withTopUp;
  }
}

function describeNearest(readings: readonly Reading[], amount: Won): string {
  const rising = readings.toSorted((one, other) => Number(amountOf(one)) - Number(amountOf(other)));
  const isBelow = (reading: Reading): boolean => BigInt(amountOf(reading)) < BigInt(amount);
  return [rising.findLast(isBelow), rising.find((reading) => !isBelow(reading))]
    .filter((reading) => reading !== undefined)
    .map((reading) => {
      const parts = reading.flatMap(({ receipt }) => receipt.items).length;
      const what =
        parts > 1 ? describeReading(reading) : reading.map(({ action }) => describeAction(action)).join();
      return `${formatWon(amountOf(reading))}(${what})`;
    })
    .join(' 또는 ');
}

/** The entries that come to exactly the deposit, or a Refusal that says what would. No won is left over or guessed. */
export function matchDeposit(ctx: Context, ledger: Ledger, { date, amount }: DepositRow): Reading {
  const tried: Reading[] = [];
  for (const reading of readingsOn(ctx, ledger, date)) {
    if (reading instanceof Refusal) {
      if (tried.length === 0) throw reading;
      break;
    }
    if (amountOf(reading) === amount) return reading;
    tried.push(reading);
    const isPremiumsAlone = reading.at(-1)?.action.kind === 'payPremium';
    if (isPremiumsAlone && BigInt(amountOf(reading)) > BigInt(amount)) break;
  }
  return refuse(
    'IMPORT_INVALID',
    `금액이 보험료와 맞지 않습니다. 이날 받을 수 있는 가까운 금액은 ${describeNearest(tried, amount)}입니다.`,
  );
}
