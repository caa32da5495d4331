import { suggest } from '../../engine/advice';
import { type Context, refuse } from '../../platform';
import { describePlan, describeProduct } from '../../pricing/catalog/service';
import { PRODUCTS } from '../../products';
import { pricingFor, withBasisVersion } from '../quotes/pricing';
import type { FindPlansInput, PlanMatch } from './graphql/finder-types';

/** Every plan on sale, those that the person can buy first. */
export async function findPlans(ctx: Context, input: FindPlansInput): Promise<PlanMatch[]> {
  const { monthlyBudget: monthly, lumpSum, birthDate, sex, contractDate = ctx.today } = input;
  if (monthly === undefined && lumpSum === undefined)
    refuse('INVALID_INPUT', '월 예산이나 목돈 가운데 하나는 입력해 주세요.', 'monthlyBudget');

  const matches: PlanMatch[] = [];
  for (const product of PRODUCTS) {
    for (const plan of product.plans.filter(({ notForSale }) => !notForSale)) {
      const pricing = await pricingFor(ctx, { product: product.code, plan: plan.code });
      const { quote, ...rest } = await ctx.pace.finish(
        suggest(product, plan, { birthDate, sex, contractDate }, { monthly, lumpSum }, pricing),
      );
      matches.push({
        ...rest,
        product: describeProduct(product),
        plan: describePlan(product, plan),
        quote: quote && withBasisVersion(quote, pricing),
      });
    }
  }
  return matches.toSorted((one, other) => Number(!one.quote) - Number(!other.quote));
}
