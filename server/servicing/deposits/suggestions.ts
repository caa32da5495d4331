import { addDays } from '../../../shared/dates';
import { dec } from '../../../shared/money';
import type { Context } from '../../platform';
import type { Person } from '../../sales/customers/person';
import type { Deposit } from '../cash/entities';
import { Contract } from '../contracts/entities';
import { ContractBalance } from '../ledger/entities';

const MOST_SUGGESTIONS = 5;
/** A premium may be sent a little before its day. */
const DAYS_EARLY = 10;

export interface Suggestion {
  contract: Contract;
  /** Korean. */
  reason: string;
}

async function byPayer(ctx: Context, payer: string): Promise<Contract[]> {
  const words =
    payer
      .toUpperCase()
      .match(/\p{L}{2,20}/gu)
      ?.slice(0, 6) ?? [];
  if (words.length === 0) return [];
  // Banks run a name and a memo together, as in 홍길동보험료 or 국민홍길동.
  const keys = words.flatMap((word) => [word, word.slice(0, 3), word.slice(-3)]);
  const found = await ctx.db
    .createQueryBuilder(Contract, 'contract')
    .where(
      'contract.id IN (SELECT "contractId" FROM contract_search_keys WHERE text IN (:...keys)) AND contract.issuedOn IS NOT NULL',
      { keys },
    )
    .orderBy('contract.id', 'DESC')
    .limit(100)
    .getMany();
  const isNamed = ({ name }: Person): boolean =>
    words.join('').includes(name.toUpperCase().replace(/\s/g, ''));
  return found.filter(({ parties }) => isNamed(parties.policyholder) || isNamed(parties.insured));
}

function byAmount(ctx: Context, { balance, date }: Deposit): Promise<Contract[]> {
  return ctx.db
    .createQueryBuilder(Contract, 'contract')
    .innerJoin(
      ContractBalance,
      'stored',
      "stored.contractId = contract.id AND stored.status = 'IN_FORCE' AND stored.nextPremiumDate <= :day",
      { day: addDays(date, DAYS_EARLY) },
    )
    .where({ premiumPayable: balance })
    .limit(MOST_SUGGESTIONS)
    .getMany();
}

/** The contracts that a deposit may be for, likeliest first. They are only offered: nothing is posted on a name. */
export async function suggestionsFor(ctx: Context, deposit: Deposit): Promise<Suggestion[]> {
  const fits = ({ premiumPayable }: Contract): boolean => dec(deposit.balance).mod(premiumPayable).isZero();
  const named = (await byPayer(ctx, deposit.payer)).sort(
    (one, other) => Number(fits(other)) - Number(fits(one)),
  );
  const due = (await byAmount(ctx, deposit)).filter(
    ({ id }) => !named.some((contract) => contract.id === id),
  );
  return [
    ...named.map((contract) => ({
      contract,
      reason: fits(contract) ? '입금자 이름과 보험료가 맞습니다' : '입금자 이름이 맞습니다',
    })),
    ...due.map((contract) => ({ contract, reason: '같은 금액의 보험료를 낼 때입니다' })),
  ]
    .filter(({ contract }) => contract.id !== deposit.contractId)
    .slice(0, MOST_SUGGESTIONS);
}
