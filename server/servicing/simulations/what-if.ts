import { CONTRACT_STATUS_NAMES } from '../../../shared/contract-status';
import type { LocalDate } from '../../../shared/dates';
import { openPolicy, type Policy, type Simulation } from '../../engine';
import { asViolation } from '../../engine/ledger/entries';
import { constantMarket, MarketDataMissing } from '../../engine/model/market';
import type { Illustration, IllustrationRow } from '../../engine/model/quote';
import { type Context, Refusal, refuse, refuseIfAny } from '../../platform';
import { basisByVersion } from '../../pricing/basis/service';
import { requirePlan } from '../../pricing/catalog/service';
import type { SavedQuote } from '../../sales/quotes/entities';
import { chartRows } from '../../sales/quotes/rows';
import type { Contract } from '../contracts/entities';
import { loadLedger, standingEntries } from '../ledger/ledger';
import { statusToday } from '../ledger/valuation';
import { checkAssumptions } from './scenario';
import { type History, play, type Trial } from './simulate';

export interface WhatIfPoint {
  months: number;
  date: LocalDate;
  plain: IllustrationRow;
  changed: IllustrationRow;
}

export interface WhatIf extends Simulation {
  plain: Illustration;
  points: WhatIfPoint[];
}

/** Both lines' own turning points, and the monthiversaries on either side of each step. */
function pointsOf(
  { calendar }: Policy,
  trial: Trial,
  plain: Illustration,
  changed: Illustration,
): WhatIfPoint[] {
  const drawn = [plain, changed].flatMap(chartRows).map(({ months }) => months);
  const steps = (trial.transactions ?? []).map(({ date }) => calendar.positionOf(date).month);
  return [...new Set([...drawn, ...steps.flatMap((month) => [month, month + 1])])]
    .filter((months) => months >= 0 && months <= plain.lastMonth)
    .sort((one, other) => one - other)
    .map((months) => ({
      months,
      date: calendar.monthiversary(months),
      plain: plain.rowAt(months),
      changed: changed.rowAt(months),
    }));
}

async function compare({ pace }: Context, policy: Policy, trial: Trial, from?: History): Promise<WhatIf> {
  refuseIfAny(checkAssumptions(trial.scenario ?? {}, from?.asOf));
  try {
    await pace.turn();
    const { illustration: plain } = await pace.finish(play(policy, {}, { from, kind: 'CURRENT' }));
    const simulation = await pace.finish(play(policy, trial, { from }));
    await pace.turn();
    return { ...simulation, plain, points: pointsOf(policy, trial, plain, simulation.illustration) };
  } catch (error) {
    throw error instanceof MarketDataMissing ? new Refusal([asViolation(error)]) : error;
  }
}

/** On the basis and rates that the quote was saved with, so that its plain case is the one the customer saw. */
export async function quotedPolicy(ctx: Context, saved: SavedQuote): Promise<Policy> {
  const { product } = requirePlan(saved.productCode, saved.planCode);
  const basis = await basisByVersion(ctx, saved.basisVersion);
  return openPolicy(product, saved.terms, basis, constantMarket(saved.rates));
}

export async function whatIfOnQuote(ctx: Context, saved: SavedQuote, trial: Trial): Promise<WhatIf> {
  return compare(ctx, await quotedPolicy(ctx, saved), trial);
}

export async function whatIfOnContract(ctx: Context, contract: Contract, trial: Trial): Promise<WhatIf> {
  const status = await statusToday(ctx, contract);
  if (status !== 'IN_FORCE') {
    const name = CONTRACT_STATUS_NAMES[status];
    refuse('CONTRACT_STATUS', `‘${name}’ 상태입니다. 유지 중인 계약만 앞날을 가정해 볼 수 있습니다.`);
  }
  const ledger = await loadLedger(ctx, contract);
  const asOf = ctx.today > contract.contractDate ? ctx.today : contract.contractDate;
  return compare(ctx, ledger.policy, trial, { entries: standingEntries(ledger), asOf });
}
