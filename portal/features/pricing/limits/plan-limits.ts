import { describeRange } from '@/features/sales/quotes/wording';
import { graphql } from '@/lib/graphql';
import { formatWonInWords } from '@shared/format';
import type { PlanLimitsQuery } from '@shared/generated/graphql';
import { Decimal } from '@shared/money';

export const PlanLimits = graphql(`
  query PlanLimits {
    products {
      code
      name
      minActualAge
      underwritingClause
      plans {
        code
        name
        forSale
        kind
        soldInUnits
        offers {
          maxAgeMale
          maxAgeFemale
          minAmount
          maxAmount
        }
        underwritingLimits {
          minAge
          maxAge
          minAmount
          maxAmount
        }
      }
    }
  }
`);

type Product = PlanLimitsQuery['products'][number];

export interface LimitedPlan {
  product: Product;
  plan: Product['plans'][number];
}

export function amountName({ plan }: LimitedPlan): string {
  return plan.kind === 'WHOLE_LIFE' ? '보험가입금액' : '기본보험료';
}

/** The widest over all the plan's periods, as is `filedAmounts`. */
export function filedAges({ product, plan }: LimitedPlan): string {
  const oldest = Math.max(...plan.offers.flatMap((offer) => [offer.maxAgeMale, offer.maxAgeFemale]));
  return `만 ${product.minActualAge}세 ~ ${oldest}세`;
}

export function filedAmounts({ plan: { offers, soldInUnits } }: LimitedPlan): string {
  const maxima = offers.flatMap(({ maxAmount }) => maxAmount ?? []);
  const min = Decimal.min(...offers.map(({ minAmount }) => minAmount)).toString();
  const max = maxima.length === offers.length ? Decimal.max(...maxima).toString() : undefined;
  return `${soldInUnits ? '구좌당 ' : ''}${describeRange(min, max)}`;
}

export function describeLimits({ plan }: LimitedPlan): string[] {
  const { minAge, maxAge, minAmount, maxAmount } = plan.underwritingLimits ?? {};
  return [
    minAge && `${minAge}세 이상`,
    maxAge && `${maxAge}세 이하`,
    minAmount && `${formatWonInWords(minAmount)} 이상`,
    maxAmount && `${formatWonInWords(maxAmount)} 이하`,
  ].filter((limit) => typeof limit === 'string');
}
