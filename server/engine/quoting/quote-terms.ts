import { dec, type Rate, toWon } from '../../../shared/money';
import type { Violation } from '../../../shared/violations';
import type { Basis } from '../model/basis';
import { constantMarket, type CurrentRates } from '../model/market';
import type { Product } from '../model/product';
import type { Quote } from '../model/quote';
import type { Terms, UnderwritingLimits } from '../model/terms';
import { openPolicy, type Policy } from '../policy/policy';
import { checkTerms } from '../terms/check-terms';
import { quoteBenefits } from './benefits';
import { quoteCharges } from './charges';
import { type Compared, compareWithStandard } from './comparison';
import { meetsTaxExemption, quoteNotices } from './notices';
import { illustrateScenarios, quoteRates } from './scenarios';

export interface Pricing {
  basis: Basis;
  rates: CurrentRates;
  /** Adds the INDEX_ASSUMED scenario to an index-linked plan. Other plans ignore it. */
  indexRate?: Rate;
  limits?: UnderwritingLimits;
}

export interface QuoteResult {
  violations: Violation[];
  quote?: Quote;
}

/** A rate that someone assumes must be a yearly fraction from 0 to 1; "2.35" is a percentage by mistake. */
export function checkAssumedRate(rate: Rate | undefined, field: string): Violation[] {
  if (rate === undefined || (dec(rate).gte(0) && dec(rate).lte(1))) return [];
  const message = '가정 이율은 0% 이상 100% 이하의 소수로 입력하세요. 2.35%는 0.0235입니다.';
  return [{ code: 'INVALID_INPUT', field, message }];
}

export function quoteTerms(product: Product, terms: Terms, pricing: Pricing): QuoteResult {
  const violations = [
    ...checkTerms(product, terms, pricing.limits),
    ...checkAssumedRate(pricing.indexRate, 'indexRate'),
  ];
  if (violations.length > 0) return { violations };
  return {
    violations,
    quote: quoteOf(openPolicy(product, terms, pricing.basis, constantMarket({})), pricing),
  };
}

function quoteOf(policy: Policy, pricing: Pricing): Quote {
  const { issuedCover: cover, terms } = policy;
  const rates = quoteRates(policy, pricing.rates);
  const illustrations = illustrateScenarios(policy, rates, pricing.indexRate);
  let compared: Compared | undefined;
  const compare = (): Compared | undefined =>
    (compared ??= illustrations[0] && compareWithStandard(policy, illustrations[0]));
  return {
    terms,
    productName: policy.product.name,
    planName: policy.plan.name,
    insuranceAge: policy.issueAge,
    sumInsured: toWon(cover.sumInsured),
    basePremium: toWon(cover.basePremium),
    discount: toWon(cover.discount),
    riders: policy.riders.map(({ code, name, sumInsured, premium }) => ({
      code,
      name,
      sumInsured: toWon(sumInsured),
      premium: toWon(premium),
    })),
    premiumPayable: toWon(cover.premium.plus(policy.riderPremium)),
    premiumCount: policy.premiumCount,
    taxExemptHint: meetsTaxExemption(policy),
    rates,
    // Few callers read these, so they are worked out when asked for. Spreading a quote asks for them all.
    get benefits() {
      return quoteBenefits(policy);
    },
    get charges() {
      return quoteCharges(policy);
    },
    get notices() {
      return quoteNotices(policy, rates);
    },
    illustrations,
    get comparison() {
      return compare()?.comparison;
    },
    get standardIllustration() {
      return compare()?.standardIllustration;
    },
  };
}
