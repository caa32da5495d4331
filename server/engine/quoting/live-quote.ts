import { type Rate, toWon, type Won } from '../../../shared/money';
import { meetsTaxExemption } from '../law/tax';
import type { CurrentRates } from '../model/market';
import type {
  Benefit,
  Illustration,
  Disclosure,
  Quote,
  QuoteCharges,
  QuoteRates,
  RiderQuote,
  SurrenderComparison,
} from '../model/quote';
import type { Terms } from '../model/terms';
import type { Policy } from '../policy/policy';
import { quoteBenefits } from './benefits';
import { quoteCharges } from './charges';
import { type Compared, compareWithStandard } from './comparison';
import { quoteDisclosures } from './disclosures';
import { illustrateScenarios, quoteRates } from './scenarios';

/**
 * Works out its dearer parts only when they are read, so a spread leaves them out: copy it with `plainQuote`.
 * It is a class because V8 keeps an object literal's getters, and all that they hold, until a full collection.
 */
export class LiveQuote implements Quote {
  readonly terms: Terms;
  readonly productName: string;
  readonly planName: string;
  readonly insuranceAge: number;
  readonly sumInsured: Won;
  readonly basePremium: Won;
  readonly discount: Won;
  readonly riders: RiderQuote[];
  readonly premiumPayable: Won;
  readonly premiumCount: number;
  readonly taxExemptHint: boolean;
  readonly rates: QuoteRates;
  readonly illustrations: Illustration[];
  readonly #policy: Policy;
  #compared?: Compared;

  constructor(policy: Policy, current: CurrentRates, indexRate?: Rate) {
    const { issuedCover: cover } = policy;
    this.#policy = policy;
    this.terms = policy.terms;
    this.productName = policy.product.name;
    this.planName = policy.plan.name;
    this.insuranceAge = policy.issueAge;
    this.sumInsured = toWon(cover.sumInsured);
    this.basePremium = toWon(cover.basePremium);
    this.discount = toWon(cover.discount);
    this.riders = policy.riders.map(({ code, name, sumInsured, premium }) => ({
      code,
      name,
      sumInsured: toWon(sumInsured),
      premium: toWon(premium),
    }));
    this.premiumPayable = toWon(cover.premium.plus(policy.riderPremium));
    this.premiumCount = policy.premiumCount;
    this.taxExemptHint = meetsTaxExemption(policy);
    this.rates = quoteRates(policy, current);
    this.illustrations = illustrateScenarios(policy, this.rates, indexRate);
  }

  get benefits(): Benefit[] {
    return quoteBenefits(this.#policy);
  }

  get charges(): QuoteCharges {
    return quoteCharges(this.#policy);
  }

  get notices(): Disclosure[] {
    return quoteDisclosures(this.#policy, this.rates);
  }

  get comparison(): SurrenderComparison | undefined {
    return this.compare()?.comparison;
  }

  get standardIllustration(): Illustration | undefined {
    return this.compare()?.standardIllustration;
  }

  private compare(): Compared | undefined {
    const [own] = this.illustrations;
    return (this.#compared ??= own && compareWithStandard(this.#policy, own));
  }
}
