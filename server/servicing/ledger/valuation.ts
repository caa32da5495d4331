import type { ContractStatus } from '../../../shared/contract-status';
import type { LocalDate } from '../../../shared/dates';
import { type Policy, type Replay, replay } from '../../engine';
import type { Allowance, Valuation } from '../../engine/model/ledger';
import { describeRider } from '../../engine/policy/riders';
import { badInput, type Context } from '../../platform';
import { marketFor } from '../../pricing/rates/service';
import type { Contract } from '../contracts/entities';
import { isIssued } from '../contracts/service';
import { canResume, loadBalance } from './balance';
import { openContract, standingEntries, withRows } from './ledger';
import { reportingMissingData, whereDataIsMissing } from './missing-data';

const OLDEST_AGE = 110;

export function requireValuedDay(ctx: Context, { terms, calendar, issueAge }: Policy, day: LocalDate): void {
  if (day < terms.contractDate)
    throw badInput(`${day}은 계약일(${terms.contractDate}) 전입니다. 계약일 이후의 날짜로 조회해 주세요.`);
  const last = calendar.monthiversary(12 * (OLDEST_AGE - issueAge));
  if (day > last && day > ctx.today)
    throw badInput(`보험나이 ${OLDEST_AGE}세의 계약해당일(${last})까지만 조회할 수 있습니다.`);
}

/**
 * Fetches what the fold to `asOf` needs: the stored balance alone where that will do, or else the whole ledger.
 * The fold itself runs on the first call of the result, since callers differ in what lacking data means.
 */
function prepareFold(ctx: Context, contract: Contract, asOf: LocalDate): Promise<() => Replay> {
  return ctx.memo(`fold ${contract.id} ${asOf}`, async () => {
    const [open, balance] = await Promise.all([openContract(ctx, contract), loadBalance(ctx, contract.id)]);
    requireValuedDay(ctx, open.policy, asOf);
    const checkpoint = canResume(balance, open.stamp, asOf) ? balance.checkpoint : undefined;
    const entries = checkpoint ? [] : standingEntries(await withRows(ctx, open));
    await ctx.pace.turn();
    let fold: Replay | undefined;
    return () => (fold ??= replay(open.policy, entries, asOf, checkpoint));
  });
}

export async function valuationOn(
  ctx: Context,
  contract: Contract,
  asOf = ctx.today,
): Promise<Valuation | null> {
  if (!isIssued(contract) || asOf < contract.contractDate) return null;
  return reportingMissingData(await prepareFold(ctx, contract, asOf)).valuation;
}

/** Adds what a claim form needs to know of each rider. */
function withBenefits({ riders }: Policy, allowance: Allowance): Allowance {
  const options = allowance.options?.map((option) => {
    const rider = riders.find(({ code }) => code === option.code);
    if (!rider) return option;
    const { paysOn, isBenefitAssumed } = rider;
    return { ...option, paysOn, isBenefitAssumed, benefit: describeRider(rider) };
  });
  return { ...allowance, options };
}

export async function allowancesOn(
  ctx: Context,
  contract: Contract,
  asOf = ctx.today,
): Promise<Allowance[] | null> {
  if (!isIssued(contract)) return null;
  const allowances = reportingMissingData(await prepareFold(ctx, contract, asOf)).allowances();
  const claim = allowances.find(({ kind, options }) => kind === 'claimRider' && options);
  if (!claim) return allowances;
  const { policy } = await openContract(ctx, contract);
  return allowances.map((each) => (each === claim ? withBenefits(policy, each) : each));
}

/** The stored status lags until the cycle has run, so the fold decides whenever it may have moved on. */
export async function statusToday(ctx: Context, contract: Contract): Promise<ContractStatus> {
  const { today } = ctx;
  if (!isIssued(contract) || today < contract.contractDate) return contract.status;
  const [{ stamp }, balance] = await Promise.all([
    marketFor(ctx, contract.product),
    loadBalance(ctx, contract.id),
  ]);
  if (canResume(balance, stamp, today)) {
    const { asOf, nextEventDate } = balance;
    if (asOf === today || nextEventDate === null || today < nextEventDate) return balance.status;
  }
  const fold = await prepareFold(ctx, contract, today);
  return whereDataIsMissing(
    () => fold().valuation.status,
    () => contract.status,
  );
}
