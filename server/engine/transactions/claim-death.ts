import { addMonths } from '../../../shared/dates';
import { sum, toWon, ZERO } from '../../../shared/money';
import { DEATH_CAUSE_NAMES } from '../../../shared/names';
import { noteChange } from '../fold/accounts';
import { valueOnDeath } from '../fold/annuity-fund';
import type { Run } from '../fold/state';
import { accountValue, deathBenefit, surrenderValue } from '../fold/values';
import { checkYearsOfCover } from '../law/non-disclosure';
import { CLAIM_LAW } from '../law/rules';
import type { ActionDetails } from '../model/ledger';
import { lastDayOfClaim } from './claim-rider';
import { closeContract, closingItems } from './closing';
import { earnedIndexItem, surrenderItem } from './surrender';
import { cashOut, type CashItem, refused, totalOf, type Transaction } from './transaction';

type Claim = ActionDetails['claimDeath'];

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

/** What is returned in place of the benefit and the riders, where those are not owed. */
function insteadOfBenefit(run: Run, { cause, declined }: Claim): CashItem | undefined {
  const { policy, state, date } = run;
  if (state.status !== 'IN_FORCE') return undefined;
  if (declined === 'NON_DISCLOSURE') return surrenderItem(run);
  const { suicideYears } = CLAIM_LAW;
  // The status dates from the contract, or from its last 부활.
  const isEarlySuicide = cause === 'SUICIDE' && date < addMonths(state.statusSince, 12 * suicideYears);
  if (!declined && !isEarlySuicide) return undefined;
  return { label: '계약자적립액 반환(면책)', amount: accountValue(policy, state) };
}

function allItems(run: Run, claim: Claim = {}): CashItem[] {
  const { policy, state } = run;
  const returned = insteadOfBenefit(run, claim);
  // Of the death items, the first is the benefit. An annuity's guarantee is no cover, and stays.
  if (returned) return [returned, ...deathItems(run).slice(1), earnedIndexItem(run)];
  const accidental = claim.accidental || claim.cause === 'ACCIDENT';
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
  overtakes: (later) => later !== 'claimDeath',

  allowance(run, action) {
    const { status, statusSince } = run.state;
    if (status === 'LAPSED' && !paysThoughLapsed(run)) {
      const message = `${statusSince}에 실효된 계약이어서 그날부터의 사망은 보장하지 않습니다. 해약환급금은 해약으로 지급합니다.`;
      return refused('CONTRACT_STATUS', message);
    }
    const amount = toWon(totalOf(closingItems(run, allItems(run, action))));
    return { min: amount, max: amount, clause: clauseOf(run), reason: '대출을 뺀 지급액' };
  },

  check(run, { accidental, cause, declined }, { refusal }) {
    if (refusal) return refusal;
    const stay = run.state.riderClaims.find((claim) => lastDayOfClaim(claim.date, claim) > run.date);
    if (stay) {
      const message = `${stay.date}부터 ${stay.days}일의 입원 보험금에 사망일 뒤의 날이 들어 있습니다. 사망일을 확인하거나, 그 거래를 취소하고 일수를 고쳐 다시 입력하세요.`;
      return { code: 'CONFLICT', field: 'date', message };
    }
    if (accidental && cause && cause !== 'ACCIDENT')
      return {
        code: 'INVALID_INPUT',
        field: 'cause',
        message: `사망 원인이 ${DEATH_CAUSE_NAMES[cause]}이면 재해 사망이 아닙니다.`,
      };
    if (declined && run.state.status !== 'IN_FORCE')
      return {
        code: 'NOT_OFFERED',
        field: 'declined',
        message: '사망 보장이 끝난 계약이어서 부지급할 보험금이 없습니다.',
      };
    return declined === 'NON_DISCLOSURE' ? checkYearsOfCover(run) : undefined;
  },

  apply(run, claim) {
    const items = closeContract(run, 'DEATH_CLAIMED', allItems(run, claim));
    run.state.annuities = [];
    noteChange(run, '사망보험금 지급', clauseOf(run));
    return cashOut(...items);
  },
};
