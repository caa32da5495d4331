import { type LocalDate } from '../../../shared/dates';
import { statementFor } from '../../engine';
import type { Statement } from '../../engine/model/ledger';
import { badInput, type Context } from '../../platform';
import type { Contract } from '../contracts/entities';
import { isIssued } from '../contracts/service';
import { loadLedger, standingEntries } from './ledger';
import { reportingMissingData } from './missing-data';
import { requireValuedDay } from './valuation';

export interface Period {
  from?: LocalDate;
  to?: LocalDate;
}

export type ContractStatement = Statement & { csvUrl: string };

export async function statementOf(
  ctx: Context,
  contract: Contract,
  { from = contract.contractDate, to = ctx.today }: Period,
): Promise<ContractStatement | null> {
  if (!isIssued(contract)) return null;
  const ledger = await loadLedger(ctx, contract);
  requireValuedDay(ctx, ledger.policy, to);
  if (from > to) throw badInput(`시작일(${from})이 종료일(${to})보다 늦습니다.`);
  const statement = reportingMissingData(() =>
    statementFor(ledger.policy, standingEntries(ledger), from, to),
  );
  return { ...statement, csvUrl: `/documents/contracts/${contract.id}/statement.csv?from=${from}&to=${to}` };
}
