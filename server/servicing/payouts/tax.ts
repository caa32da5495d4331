import { Not } from 'typeorm';
import type { ContractStatus } from '../../../shared/contract-status';
import type { LocalDate } from '../../../shared/dates';
import { dec, Decimal, sum, toWon } from '../../../shared/money';
import { TAXED_KINDS } from '../../../shared/names';
import { replay } from '../../engine';
import { type Holding, holdingOf, taxStandingOf } from '../../engine/law/tax';
import { type PayoutFacts, payoutFactsOf } from '../../engine/ledger/payout-facts';
import type { Context } from '../../platform';
import { isSamePerson } from '../../sales/customers/person';
import { SavedQuote } from '../../sales/quotes/entities';
import { Contract } from '../contracts/entities';
import { type Ledger, loadLedger, standingEntries } from '../ledger/ledger';
import { Payout } from './entities';

type TaxTerms = Pick<Payout, 'taxableGain' | 'taxReason'>;

const ENDED: ContractStatus[] = ['LAPSED', 'SURRENDERED', 'MATURED', 'DEATH_CLAIMED'];

export const OUTSIDE_TAX: TaxTerms = {
  taxableGain: null,
  taxReason: '보험차익 과세 대상이 아닌 지급금입니다.',
};

/** A lapse ends a contract on its own day, whenever its value is claimed. */
function endOf({ today }: Context, ledger: Ledger): LocalDate | undefined {
  const { contract, policy } = ledger;
  if (!ENDED.includes(contract.status)) return undefined;
  const entries = standingEntries(ledger);
  const surrender = entries.find(({ action }) => action.kind === 'surrender');
  if (surrender && contract.status === 'SURRENDERED')
    return factsOf(ledger, surrender.id).unclaimedSince ?? surrender.date;
  return replay(policy, entries, today).valuation.statusSince;
}

/** What further payouts on the same entry carry, and are taxed on, themselves. */
async function paidBeside(ctx: Context, { contractId, entryId }: Payout): Promise<Decimal> {
  const adjustments = await ctx.db.findBy(Payout, {
    contractId: contractId ?? '',
    entryId: entryId ?? '',
    isAdjustment: true,
    stage: Not('CANCELLED'),
  });
  return sum(adjustments.map(({ owed }) => owed));
}

/** Oldest first. One person is one name and birth date, whichever agent sold to them. */
async function earlierHoldings(ctx: Context, contract: Contract): Promise<Holding[]> {
  const { name, birthDate } = contract.parties.policyholder;
  const theirs = await ctx.db
    .createQueryBuilder(Contract, 'contract')
    .innerJoin(SavedQuote, 'quote', 'quote.id = contract.savedQuoteId')
    .where('quote.policyholderName = :name AND quote.policyholderBirthDate = :birthDate', { name, birthDate })
    .andWhere("contract.issuedOn IS NOT NULL AND contract.status <> 'CANCELLED'")
    .andWhere('(contract.contractDate, contract.id) < (:contractDate, :id)', contract)
    .orderBy({ 'contract.contractDate': 'ASC', 'contract.id': 'ASC' })
    .getMany();
  const holdings: Holding[] = [];
  for (const other of theirs) {
    const ledger = await loadLedger(ctx, other);
    holdings.push({ ...holdingOf(ledger.policy, standingEntries(ledger)), endedOn: endOf(ctx, ledger) });
  }
  return holdings;
}

export function factsOf(ledger: Ledger, entryId: string): PayoutFacts {
  const entries = standingEntries(ledger);
  return payoutFactsOf(
    ledger.policy,
    entries,
    entries.findIndex(({ id }) => id === entryId),
  );
}

/** What of a payout is taxed, and why, as the ledgers stand now. */
export async function taxTermsOf(ctx: Context, ledger: Ledger, payout: Payout): Promise<TaxTerms> {
  if (payout.entryId === null || !TAXED_KINDS.includes(payout.kind)) return OUTSIDE_TAX;
  const entries = standingEntries(ledger);
  const { untaxedGain, isLifeAnnuity, unclaimedSince } = factsOf(ledger, payout.entryId);
  const { policyholder, insured } = ledger.contract.parties;
  if (isLifeAnnuity && isSamePerson(policyholder, insured))
    return { taxableGain: null, taxReason: '비과세: 55세 이후에 받는 종신연금입니다.' };
  // Leaving the money unclaimed does not lengthen the time that the contract was held.
  const day = unclaimedSince ?? entries.find(({ id }) => id === payout.entryId)?.date ?? payout.arisenOn;
  const earlier = await earlierHoldings(ctx, ledger.contract);
  const { isExempt, reason } = taxStandingOf(
    holdingOf(ledger.policy, entries),
    day,
    earlier,
    payout.elsewhere,
  );
  if (isExempt) return { taxableGain: null, taxReason: `비과세: ${reason}` };
  const gain = payout.isAdjustment
    ? Decimal.min(untaxedGain, payout.owed)
    : dec(untaxedGain).minus(await paidBeside(ctx, payout));
  const hasNone = gain.lte(0) ? ' 다만 납입한 보험료를 넘는 금액이 없으면 세금도 없습니다.' : '';
  return { taxableGain: toWon(gain), taxReason: `과세: ${reason}${hasNone}` };
}
