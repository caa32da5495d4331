import { addMonths, type LocalDate } from '../../../shared/dates';
import { toWon } from '../../../shared/money';
import type { Basis } from '../model/basis';
import { constantMarket } from '../model/market';
import type { Product } from '../model/product';
import type { Illustration, SurrenderComparison } from '../model/quote';
import { openPolicy, type Policy } from '../policy/policy';
import { Projection } from './illustration';

const COMPARED_YEARS = [1, 3, 5, 6, 7, 10, 20, 30, 50];

/** The case that the 확인서 prints, whoever the customer is. */
const REFERENCE_CASE = { sex: 'MALE', age: 40, paymentYears: 7, sumInsured: '10000000' } as const;

export interface Compared {
  comparison: SurrenderComparison;
  standardIllustration: Illustration;
}

/** Undefined unless the plan pays a reduced surrender value. */
export function compareWithStandard(policy: Policy, reduced: Illustration): Compared | undefined {
  const { plan, product, terms, basis, market } = policy;
  if (plan.kind !== 'wholeLife' || !plan.reducedSurrender) return undefined;
  const standardPolicy = openPolicy(
    product,
    { ...terms, plan: plan.reducedSurrender.value.standardPlan },
    basis,
    market,
  );
  // Both forms post the same amounts to the base account, so the monthly figures are worked out once.
  const issuedCover = { ...standardPolicy.issuedCover, chargesIn: policy.issuedCover.chargesIn };
  const standard = new Projection({ ...standardPolicy, issuedCover }).illustrate({ scenario: 'FIXED' });
  return {
    standardIllustration: standard,
    comparison: {
      reducedPremium: toWon(policy.issuedCover.basePremium),
      standardPremium: toWon(standardPolicy.issuedCover.basePremium),
      rows: COMPARED_YEARS.filter((years) => years * 12 <= reduced.lastMonth).map((years) => ({
        years,
        reduced: reduced.rowAt(years * 12),
        standard: standard.rowAt(years * 12),
      })),
    },
  };
}

export function referenceComparison(
  product: Product,
  plan: string,
  basis: Basis,
  on: LocalDate,
): SurrenderComparison {
  const { age, ...fixed } = REFERENCE_CASE;
  const terms = {
    ...fixed,
    product: product.code,
    plan,
    contractDate: on,
    birthDate: addMonths(on, -12 * age),
  };
  const policy = openPolicy(product, terms, basis, constantMarket({}));
  const compared = compareWithStandard(policy, new Projection(policy).illustrate({ scenario: 'FIXED' }));
  if (!compared) throw new Error(`${product.code}/${plan} has no 표준형 to compare with`);
  return compared.comparison;
}
