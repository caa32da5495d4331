import { yearOf } from '../../../shared/dates';
import { Decimal, type Rate } from '../../../shared/money';
import { rateInBands } from '../interest-rate';
import type { Run } from './state';

/**
 * The company's lowered top-up limit for this contract today, as a multiple of all agreed base premiums.
 * A cut binds only while the contract's own minimum guarantee is one that the yield had fallen to.
 */
export function companyTopUpMultiple({ policy, state }: Run): Rate | undefined {
  const multiples = policy.market.topUpCuts
    .filter(
      ({ year, treasuryYield }) =>
        year === yearOf(policy.calendar.dateAt(state)) &&
        rateInBands(policy.tariff.floorRates, state.month + 1).value.gte(treasuryYield),
    )
    .map(({ multiple }) => multiple);
  return multiples.length > 0 ? Decimal.min(...multiples).toString() : undefined;
}
