import { dec, toWon } from '../../../shared/money';
import { advanceToRow } from '../fold/advance';
import { type Run, startRun, type State } from '../fold/state';
import { accountValue, deathBenefit, refundRatio, surrenderValue } from '../fold/values';
import type { AnnuityIllustration, Illustration, IllustrationRow, ScenarioKind } from '../model/quote';
import type { Policy } from '../policy/policy';

export type Scenario = Pick<Illustration, 'scenario' | 'declaredRate' | 'indexRate'>;

const LABELS: Record<ScenarioKind, string> = {
  GUARANTEED: '최저보증이율 가정',
  AVERAGE: '평균공시이율 가정',
  CURRENT: '현재 공시이율 가정',
  INDEX_ASSUMED: '주가지수연동이율 가정',
  FIXED: '적용이율 기준',
  CUSTOM: '직접 정한 이율 가정',
};

/** The life table's last year drains a whole-life reserve, so that year is not shown. */
export function lastIllustratedMonth({ plan, endMonth }: Policy): number {
  return plan.kind === 'wholeLife' ? endMonth - 12 : endMonth;
}

function defaultMonths(lastMonth: number): number[] {
  const months = [3, 6, 9];
  for (let year = 1; year * 12 < lastMonth; year += year < 10 ? 1 : 5) months.push(year * 12);
  return [...months, lastMonth];
}

export function assertIllustrated(months: number, lastMonth: number): void {
  if (!Number.isInteger(months) || months < 0 || months > lastMonth) {
    throw new RangeError(`경과월수는 0부터 ${lastMonth}까지입니다: ${months}`);
  }
}

function rowOf(policy: Policy, state: State, months: number): IllustrationRow {
  const surrender = surrenderValue(policy, state);
  return {
    months,
    premiumsPaid: toWon(state.premiumsPaid),
    withdrawn: toWon(state.withdrawn),
    partSurrendered: toWon(state.partSurrendered),
    accountValue: toWon(accountValue(policy, state)),
    surrenderValue: toWon(surrender),
    refundRatio: refundRatio(surrender.plus(state.partSurrendered), state.premiumsPaid),
    deathBenefit: toWon(deathBenefit(policy, state)),
    loanBalance: toWon(state.loan),
  };
}

/** A run that keeps each monthiversary's state. It goes only as far as the rows that are asked for. */
export class Projection {
  readonly run: Run;
  private readonly snapshots: State[] = [];

  constructor(policy: Policy) {
    const keep = (state: State): void => {
      this.snapshots[state.month] = { ...state };
    };
    this.run = startRun(policy, { planned: true, onMonthEnd: keep });
    keep(this.run.state);
  }

  illustrate(scenario: Scenario): Illustration {
    const { policy } = this.run;
    const lastMonth = lastIllustratedMonth(policy);
    return {
      ...scenario,
      label: LABELS[scenario.scenario],
      lastMonth,
      defaultMonths: defaultMonths(lastMonth),
      rowAt: (months) => {
        assertIllustrated(months, lastMonth);
        return rowOf(policy, this.stateAt(months), months);
      },
      annuity: policy.terms.annuity && this.annuity(lastMonth),
    };
  }

  private stateAt(month: number): State {
    if (!this.snapshots[month]) advanceToRow(this.run, month);
    // A contract that ended early has no later monthiversaries; it stays as it ended.
    return this.snapshots[month] ?? this.run.state;
  }

  private annuity(startMonth: number): AnnuityIllustration | undefined {
    this.stateAt(startMonth);
    const stream = this.run.state.annuities[0];
    if (!stream) return undefined;
    const { form, years, fund, reserve } = stream;
    return { form, years, fund, reserve, yearlyAmount: toWon(stream.yearlyAmount) };
  }
}

/** The first month in which the surrender value, with what was taken out, reaches the premiums paid. */
export function breakEvenMonth(illustration: Illustration): number | undefined {
  for (let month = 1; month <= illustration.lastMonth; month += 1) {
    const row = illustration.rowAt(month);
    if (dec(row.surrenderValue).plus(row.withdrawn).plus(row.partSurrendered).gte(row.premiumsPaid))
      return month;
  }
  return undefined;
}
