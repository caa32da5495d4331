import { graphql, type LiveQueryState, useLiveQuery } from '@/lib/graphql';
import type { InsuredInput, QuoteCatalogQuery } from '@shared/generated/graphql';

const QuoteCatalog = graphql(`
  query QuoteCatalog($insured: InsuredInput) {
    products {
      code
      name
      summary
      openToCaller
      plans {
        code
        name
        forSale
        kind
        singlePremium
        soldInUnits
        offers {
          termYears
          paymentYears
          minAmount
          maxAmount
          indexYears
        }
        annuity {
          minStartAge
          maxStartAge
          reserveRatios
          forms {
            form
            years
          }
        }
        riders {
          code
          name
          description
          minSumInsured
          maxSumInsured
        }
        eligibility(insured: $insured) {
          violations {
            message
            clause
            field
          }
          choices {
            termYears
            paymentYears
            minAmount
            maxAmount
            indexYears
            minStartAge
            maxStartAge
          }
        }
      }
    }
  }
`);

export type CatalogProduct = QuoteCatalogQuery['products'][number];
export type CatalogPlan = CatalogProduct['plans'][number];
export type PeriodChoice = NonNullable<CatalogPlan['eligibility']>['choices'][number];

/** The products, with what `insured` may choose from each once they are known. */
export function useCatalog(insured: InsuredInput | undefined): LiveQueryState<QuoteCatalogQuery> {
  return useLiveQuery(QuoteCatalog, { insured });
}

export function plansForSale(product: CatalogProduct): CatalogPlan[] {
  return product.plans.filter(({ forSale }) => forSale);
}

/** True too while the insured is unknown. */
export function isOpen(plan: CatalogPlan): boolean {
  return !plan.eligibility?.violations.length;
}

/** The periods open to the insured. Until there are any, the filed ones keep the form in shape. */
export function choicesOf(plan: CatalogPlan): PeriodChoice[] {
  return plan.eligibility?.choices.length ? plan.eligibility.choices : plan.offers;
}
