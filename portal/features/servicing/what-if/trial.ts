import { type ActionDraft, toActionInput } from '@/features/servicing/ledger/action-draft';
import type { LocalDate } from '@shared/dates';
import type {
  ActionKind,
  PlanKind,
  Scenario,
  ScenarioInput,
  TransactionInput,
  WhatIfStep,
} from '@shared/generated/graphql';
import type { Rate } from '@shared/money';

/** What the steps are played on. */
export interface Subject {
  id: string;
  isContract: boolean;
  planKind: PlanKind;
  contractDate: LocalDate;
  /** Where the plan takes over: today for a contract, and the contract date for a quote. */
  start: LocalDate;
}

/** A transaction, or without `action` a change of the 공시이율. */
export interface Step {
  key: number;
  date?: LocalDate;
  /** The last readable date, which holds the step's place while another is typed. */
  place: LocalDate;
  action?: ActionDraft;
  rate?: Rate;
}

export interface Trial {
  declaredRate?: Rate;
  indexRate?: Rate;
  steps: Step[];
}

export const EMPTY_TRIAL: Trial = { steps: [] };

export const STEP_LABELS: Partial<Record<ActionKind, string>> = {
  topUp: '추가납입',
  setRegularTopUp: '매월 추가납입',
  setRegularTopUpDay: '추가납입일 지정',
  stopRegularTopUp: '매월 추가납입 중지',
  withdraw: '중도인출',
  borrow: '대출',
  repay: '대출 상환',
  reduce: '감액',
};

export function labelOf({ action }: Step): string {
  return action ? (STEP_LABELS[action.kind] ?? '그 밖의 거래') : '이율 변경';
}

export function inDateOrder(steps: readonly Step[]): Step[] {
  return steps.toSorted((one, other) => one.place.localeCompare(other.place));
}

/** The steps that are complete enough to play, in the order of the outcomes that they get. */
export function playable({ steps }: Trial): { step: Step; transaction: TransactionInput }[] {
  return steps.flatMap((step) => {
    const action = step.action && toActionInput(step.action);
    return step.date && action ? [{ step, transaction: { date: step.date, action } }] : [];
  });
}

export function toVariables(trial: Trial): { scenario: ScenarioInput; transactions: TransactionInput[] } {
  const { declaredRate, indexRate, steps } = trial;
  const rateChanges = steps.flatMap(({ date, rate }) =>
    date && rate ? [{ from: date, declaredRate: rate }] : [],
  );
  return {
    scenario: { declaredRate, indexRate, rateChanges },
    transactions: playable(trial).map(({ transaction }) => transaction),
  };
}

export function fromSaved({
  scenario,
  transactions,
}: {
  scenario: Scenario;
  transactions: WhatIfStep[];
}): Trial {
  const changes = (scenario.rateChanges ?? []).map(({ from, declaredRate }) => ({
    date: from,
    rate: declaredRate,
  }));
  return {
    declaredRate: scenario.declaredRate ?? undefined,
    indexRate: scenario.indexRate ?? undefined,
    steps: [...transactions, ...changes].map((step, key) => ({ ...step, key, place: step.date })),
  };
}
