import type { Won } from '../../../shared/money';
import type { SalesChannel } from '../../../shared/names';
import { checkCommission, type CommissionCheck } from '../../engine/commission';
import type { Context } from '../../platform';
import { basisByVersion } from '../../pricing/basis/service';
import type { TermsInput } from '../../sales/quotes/graphql/types';
import { priceTerms, pricingFor, toTerms } from '../../sales/quotes/pricing';
import type { Contract } from '../../servicing/contracts/entities';

export async function commissionOnTerms(
  ctx: Context,
  input: TermsInput,
  channel: SalesChannel,
  commission: Won,
): Promise<CommissionCheck> {
  const pricing = await pricingFor(ctx, input);
  return checkCommission(
    pricing.product,
    priceTerms(pricing, toTerms(ctx, input)).charges,
    channel,
    commission,
  );
}

/** On the terms as issued and the contract's own basis, whatever the underwriting limits are today. */
export async function commissionOnContract(
  ctx: Context,
  contract: Contract,
  commission: Won,
): Promise<CommissionCheck> {
  const { product } = await pricingFor(ctx, contract);
  const { terms, basisVersion, channel } = contract;
  const basis = await basisByVersion(ctx, basisVersion);
  return checkCommission(
    product,
    priceTerms({ product, basis, basisVersion, rates: {} }, terms).charges,
    channel,
    commission,
  );
}
