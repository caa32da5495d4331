import { atLeastZero, dec, type Decimal, sum, toWon, won, type Won, ZERO } from '../../../shared/money';
import { interestOnPayout } from '../../engine/law/payout-interest';
import { withholdingOn } from '../../engine/law/tax';
import type { Context, Tx } from '../../platform';
import { book, type Booking } from '../cash/journal';
import type { Contract } from '../contracts/entities';
import { requireContract } from '../contracts/service';
import { openContract } from '../ledger/ledger';
import type { Figures, Payee, Payout } from './entities';
import { changePayout } from './store';

export function setOffOf({ setOffs }: Payout): Decimal {
  return sum(setOffs.map(({ amount }) => amount));
}

export function grossOf(payout: Payout): Decimal {
  return dec(payout.owed).minus(setOffOf(payout));
}

export function netOf(payout: Payout, { interest, incomeTax, localTax }: Figures): Decimal {
  return grossOf(payout).plus(interest).minus(incomeTax).minus(localTax);
}

/** What the journal holds for an unpaid payout. */
export function stillOwedOn(payout: Payout): Decimal {
  return payout.figures
    ? sum(payout.payees.map(({ amount = 0, isPaid }) => (isPaid ? 0 : amount)))
    : grossOf(payout);
}

async function interestToday(ctx: Context, payout: Payout): Promise<Decimal> {
  const { contractId, kind } = payout;
  if (contractId === null || kind === 'LOAN' || kind === 'SUSPENSE') return ZERO;
  const { policy } = await openContract(ctx, await requireContract(ctx, contractId));
  const terms = {
    ...payout,
    isClaim: kind === 'DEATH' || kind === 'RIDER',
    principal: toWon(grossOf(payout)),
  };
  return interestOnPayout(policy, terms, ctx.today);
}

/** As fixed, or else as they would be fixed today. */
export async function figuresOf(ctx: Context, payout: Payout): Promise<Figures> {
  if (payout.figures) return payout.figures;
  const isCancelled = payout.stage === 'CANCELLED';
  const interest = isCancelled ? ZERO : await interestToday(ctx, payout);
  const gain =
    isCancelled || payout.taxableGain === null ? ZERO : atLeastZero(interest.plus(payout.taxableGain));
  return {
    on: ctx.today,
    interest: toWon(interest),
    taxedGain: toWon(gain),
    ...withholdingOn(gain, grossOf(payout).plus(interest)),
  };
}

/** Each share is cut to the won, and the first payee takes what that leaves. */
export function withAmounts(payees: readonly Payee[], net: Decimal): Payee[] {
  const whole = sum(payees.map(({ share }) => share));
  const amounts = payees.map(({ share }) => won(net.times(share).div(whole)));
  const left = net.minus(sum(amounts));
  return payees.map((payee, at) => ({
    ...payee,
    amount: toWon((amounts[at] ?? ZERO).plus(at === 0 ? left : 0)),
  }));
}

/** With `sign` -1, takes the lines back. */
export function bookFigures(
  tx: Tx,
  contract: Contract | undefined,
  payoutId: string,
  figures: Figures,
  sign: 1 | -1 = 1,
): Promise<void> {
  const signed = (amount: Won): Pick<Booking, 'amount' | 'payoutId'> => ({
    amount: dec(amount).times(sign),
    payoutId,
  });
  return book(
    tx,
    contract,
    { kind: 'INTEREST', debit: 'RESULT', credit: 'PAYABLE', ...signed(figures.interest) },
    { kind: 'INCOME_TAX', debit: 'PAYABLE', credit: 'TAX', ...signed(figures.incomeTax) },
    { kind: 'LOCAL_TAX', debit: 'PAYABLE', credit: 'TAX', ...signed(figures.localTax) },
  );
}

/** Fixes interest, tax and each payee's amount as of today. */
export async function fixFigures(tx: Tx, contract: Contract | undefined, payout: Payout): Promise<Payout> {
  if (payout.figures) return payout;
  const figures = await figuresOf(tx, payout);
  await bookFigures(tx, contract, payout.id, figures);
  return changePayout(tx, payout, { figures, payees: withAmounts(payout.payees, netOf(payout, figures)) });
}
