import { yearOf } from '../../../shared/dates';
import type { Rate } from '../../../shared/money';
import type { Run } from './state';

/** The company's lowered top-up limit for this contract today, as a multiple of all agreed base premiums. */
export function companyTopUpMultiple({ policy, state }: Run): Rate | undefined {
  return policy.market.topUpMultiples[yearOf(policy.calendar.dateAt(state))];
}
