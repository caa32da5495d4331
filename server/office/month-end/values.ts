import { ENDED_STATUSES } from '../../../shared/contract-status';
import type { LocalDate } from '../../../shared/dates';
import { dec, type Numeric } from '../../../shared/money';
import { type Movement, movementsOver } from '../../engine/ledger/movements';
import { Context, rawQuery } from '../../platform';
import { ACCOUNTS, type CashAccount } from '../../servicing/cash/accounts';
import type { CashLine } from '../../servicing/cash/entities';
import { type Booking, lineOf } from '../../servicing/cash/journal';
import { Contract } from '../../servicing/contracts/entities';
import { ContractBalance } from '../../servicing/ledger/entities';
import { type Ledger, loadLedger, standingEntries } from '../../servicing/ledger/ledger';
import { whereDataIsMissing } from '../../servicing/ledger/missing-data';

const CONTRACTS_PER_READ = 25;

export interface Values {
  /** The changes of account values and loans, summed over the contracts of each product by day and kind. */
  lines: CashLine[];
  /** The first few contracts that lack market data, and so are left out. */
  unvalued: string[];
}

/** Positive amounts raise the account. */
function sidesOf(figure: Movement['figure']): Pick<Booking, 'debit' | 'credit'> {
  return figure === 'loan' ? { debit: 'LOANS', credit: 'RESULT' } : { debit: 'RESULT', credit: 'RESERVE' };
}

/** Those that can have had a value after `eve` and by `to`. */
async function* ledgersBetween(ctx: Context, eve: LocalDate, to: LocalDate): AsyncGenerator<Ledger> {
  for (let after = ''; ;) {
    // A context of its own lets each batch go.
    const batch = new Context(ctx.app, { ...ctx.origin, today: ctx.today });
    const contracts = await batch.db
      .createQueryBuilder(Contract, 'contract')
      .innerJoin(ContractBalance, 'stored', 'stored.contractId = contract.id')
      .where('contract.id > :after AND contract.contractDate <= :to', { after, to })
      .andWhere(
        `(stored.status NOT IN (:...ended) OR stored.accountValue > 0 OR stored.loanBalance > 0
          OR EXISTS (SELECT 1 FROM ledger_entries entry WHERE entry."contractId" = "contract".id AND entry.date > :eve))`,
        { ended: ENDED_STATUSES, eve },
      )
      .orderBy('contract.id')
      .limit(CONTRACTS_PER_READ)
      .getMany();
    yield* await Promise.all(contracts.map((contract) => loadLedger(batch, contract)));
    if (contracts.length < CONTRACTS_PER_READ) return;
    after = contracts.at(-1)?.id ?? '';
  }
}

function bookedValues({ db }: Context): Promise<{ product: string; accountValue: string; loan: string }[]> {
  const balance = (account: CashAccount): string =>
    `CAST(SUM(CASE WHEN ${ACCOUNTS[account].side} = '${account}' THEN amount WHEN '${account}' IN (debit, credit) THEN -amount ELSE 0 END) AS text)`;
  return rawQuery(
    db,
    `SELECT product, ${balance('RESERVE')} AS "accountValue", ${balance('LOANS')} AS loan FROM cash_lines WHERE "contractId" IS NULL AND product IS NOT NULL GROUP BY product`,
  );
}

/**
 * The lines that carry the booked values from `eve` to each of `cuts`. Whatever the ledgers now give for `eve`, beyond
 * what is booked, is a correction on `correctedOn`. `dayOf` may gather days.
 */
export async function valueLines(
  ctx: Context,
  eve: LocalDate,
  cuts: readonly LocalDate[],
  correctedOn: LocalDate,
  dayOf = (date: LocalDate): LocalDate => date,
): Promise<Values> {
  const totals = new Map<string, Booking & { date: LocalDate }>();
  const unvalued: string[] = [];
  function add(product: string, { figure, date, label: kind, amount }: Movement): void {
    const key = [date, product, figure, kind].join();
    totals.set(key, {
      date,
      product,
      kind,
      ...sidesOf(figure),
      amount: amount.plus(totals.get(key)?.amount ?? 0),
    });
  }
  function correct(product: string, values: Record<Movement['figure'], Numeric>, sign: number): void {
    for (const figure of ['accountValue', 'loan'] as const)
      add(product, {
        figure,
        date: correctedOn,
        label: 'CORRECTION',
        amount: dec(values[figure]).times(sign),
      });
  }

  for (const booked of await bookedValues(ctx)) correct(booked.product, booked, -1);
  for await (const ledger of ledgersBetween(ctx, eve, cuts.at(-1) ?? eve)) {
    await ctx.pace.turn();
    const { product, number } = ledger.contract;
    whereDataIsMissing(
      () => {
        const { opening, movements } = movementsOver(ledger.policy, standingEntries(ledger), eve, cuts);
        correct(product, opening, 1);
        for (const movement of movements) add(product, { ...movement, date: dayOf(movement.date) });
      },
      (message) => unvalued.length < 20 && unvalued.push(`${number}: ${message}`),
    );
  }
  const lines = [...totals.values()].sort((one, other) => one.date.localeCompare(other.date)).map(lineOf);
  return { lines: lines.filter(({ amount }) => amount !== '0'), unvalued };
}
