import { sum, toWon, ZERO } from '../../../shared/money';
import { noteChange } from '../fold/accounts';
import { valueOnDeath } from '../fold/annuity-fund';
import type { Run } from '../fold/state';
import { accountValue, deathBenefit, surrenderValue } from '../fold/values';
import { closeContract, closingItems } from './closing';
import { earnedIndexItem } from './surrender';
import { cashOut, type CashItem, refused, totalOf, type Transaction } from './transaction';

function clauseOf({ policy: { plan } }: Run): string | undefined {
  return plan.kind === 'wholeLife' ? plan.deathBenefitClause : undefined;
}

/** An annuity from a part conversion outlives the lapse of the rest. */
function paysThoughLapsed({ state }: Run): boolean {
  return state.status === 'LAPSED' && state.annuities.length > 0;
}

/** What the main contract and its annuities pay on death today, before loans are netted. */
export function deathItems(run: Run): CashItem[] {
  const { policy, state } = run;
  return [
    { label: '사망보험금', amount: deathBenefit(policy, state), clause: clauseOf(run) },
    {
      label: '노후행복자금 적립액',
      amount: state.status === 'IN_ANNUITY' ? accountValue(policy, state) : ZERO,
    },
    {
      label: '남은 보증연금·상속연금 재원',
      amount: sum(state.annuities.map((stream) => valueOnDeath(run, stream))),
    },
    {
      label: '해지된 주계약의 해약환급금',
      amount: paysThoughLapsed(run) ? surrenderValue(policy, state) : ZERO,
    },
  ];
}

function allItems(run: Run, accidental = false): CashItem[] {
  const { policy, state } = run;
  const riders = policy.riders
    .filter(
      ({ paysOnDeath }) =>
        state.status === 'IN_FORCE' && (paysOnDeath === 'any' || (paysOnDeath && accidental)),
    )
    .map(({ name, sumInsured }) => ({
      label: name,
      amount: sumInsured,
      clause: policy.features.riders?.clause,
    }));
  return [...deathItems(run), earnedIndexItem(run), ...riders];
}

/** Its date is the day of death. */
export const claimDeath: Transaction<'claimDeath'> = {
  label: '사망보험금 지급',
  statuses: ['IN_FORCE', 'IN_ANNUITY', 'CONVERTED', 'LAPSED'],
  dating: 'event',

  allowance(run, action) {
    const { status, statusSince } = run.state;
    if (status === 'LAPSED' && !paysThoughLapsed(run)) {
      const message = `${statusSince}에 실효된 계약이어서 그날부터의 사망은 보장하지 않습니다. 해약환급금은 해약으로 지급합니다.`;
      return refused('CONTRACT_STATUS', message);
    }
    const amount = toWon(totalOf(closingItems(run, allItems(run, action?.accidental))));
    return { min: amount, max: amount, clause: clauseOf(run), reason: '대출을 뺀 지급액' };
  },

  apply(run, { accidental }) {
    const items = closeContract(run, 'DEATH_CLAIMED', allItems(run, accidental));
    run.state.annuities = [];
    noteChange(run, '사망보험금 지급', clauseOf(run));
    return cashOut(...items);
  },
};
