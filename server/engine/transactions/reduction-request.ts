import { addDays } from '../../../shared/dates';
import type { Filed } from '../model/filed';
import type { Policy } from '../policy/policy';
import { reduce, reductionAllowance } from './reduce';
import { refused, type Transaction } from './transaction';

function answerDays({ plan }: Policy): Filed<number> | undefined {
  return plan.servicing.reduction?.value.answerDays;
}

function isOffered(policy: Policy): boolean {
  return answerDays(policy) !== undefined;
}

/** It changes nothing until the company consents by posting the 감액. Silence is no consent. */
export const requestReduction: Transaction<'requestReduction'> = {
  label: '감액 신청',
  isOffered,

  allowance(run) {
    const waiting = run.state.reductionRequest;
    if (!waiting) return reductionAllowance(run);
    const message = `${waiting.requestedOn}에 받은 감액 신청에 아직 답하지 않았습니다.`;
    return refused('REDUCTION', message, answerDays(run.policy)?.clause);
  },

  check: (run, { amount }, allowance) => reduce.check?.(run, { kind: 'reduce', amount }, allowance),

  apply({ policy, state, date }, { amount }) {
    state.reductionRequest = {
      amount,
      requestedOn: date,
      answerBy: addDays(date, answerDays(policy)?.value ?? 0),
    };
  },
};

export const declineReduction: Transaction<'declineReduction'> = {
  label: '감액 신청 거절',
  isOffered,

  allowance({ policy, state }) {
    const clause = answerDays(policy)?.clause;
    return state.reductionRequest ? { clause } : refused('NOTHING_DUE', '답할 감액 신청이 없습니다.', clause);
  },

  apply({ state }) {
    state.reductionRequest = undefined;
  },
};
