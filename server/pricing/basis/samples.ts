import { addMonths, type LocalDate } from '../../../shared/dates';
import { formatElapsed, formatWonInWords } from '../../../shared/format';
import type { Won } from '../../../shared/money';
import { amountField, describePeriods, type Pricing, quoteTerms, startAgeRange } from '../../engine';
import type { Plan, Product } from '../../engine/model/product';
import type { Terms } from '../../engine/model/terms';
import { PRODUCTS } from '../../products';

/** A typical sale of one plan, on which two bases can be compared. */
export interface Sample {
  product: Product;
  terms: Terms;
  name: string;
  description: string;
}

const AGE = 40;
const ANNUITY_START_AGE = 65;
const TYPICAL = { monthlyPremium: 500_000, singlePremium: 10_000_000, sumInsured: 100_000_000 };

export function samplesOn(contractDate: LocalDate): Sample[] {
  return PRODUCTS.flatMap((product) =>
    product.plans
      .filter((plan) => !plan.notForSale)
      .flatMap((plan) => sampleOf(product, plan, contractDate) ?? []),
  );
}

function sampleOf(product: Product, plan: Plan, contractDate: LocalDate): Sample | undefined {
  const offer = plan.offers.find(({ minAge = 0, maxAge }) => minAge <= AGE && AGE <= maxAge.MALE);
  if (!offer) return undefined;
  const { termYears, paymentYears, minAmount, maxAmount = Infinity } = offer;
  const premium = paymentYears === undefined ? TYPICAL.singlePremium : TYPICAL.monthlyPremium;
  const typical = plan.kind === 'wholeLife' ? TYPICAL.sumInsured : premium;
  const amount = String(Math.min(Math.max(typical, minAmount), maxAmount));
  const startAges =
    plan.kind === 'account' && plan.annuity ? startAgeRange(plan.annuity, offer, AGE) : undefined;
  return {
    product,
    terms: {
      product: product.code,
      plan: plan.code,
      birthDate: addMonths(contractDate, -12 * AGE),
      sex: 'MALE',
      contractDate,
      termYears,
      paymentYears,
      [amountField(plan)]: amount,
      annuity: startAges && { startAge: Math.max(startAges.min, ANNUITY_START_AGE), form: 'LIFE' },
    },
    name: `${product.name} ${plan.name}`,
    description: `남 ${AGE}세, ${describePeriods(offer)}, ${plan.kind === 'wholeLife' ? '가입금액' : '보험료'} ${formatWonInWords(amount)}`,
  };
}

/** The figures that a customer looks at first, on the current or the fixed scenario. */
export function sampleFigures(
  { product, terms }: Sample,
  pricing: Pricing,
): { label: string; amount: Won }[] {
  const { quote, violations } = quoteTerms(product, terms, pricing);
  const illustration = quote?.illustrations.find(
    ({ scenario }) => scenario === 'CURRENT' || scenario === 'FIXED',
  );
  if (!quote || !illustration) throw new Error(violations.map(({ message }) => message).join(' '));
  const { annuity, lastMonth } = illustration;
  return [
    { label: '납입보험료', amount: quote.premiumPayable },
    ...[12, Math.min(120, lastMonth)].map((months) => ({
      label: `${formatElapsed(months)} 해약환급금`,
      amount: illustration.rowAt(months).surrenderValue,
    })),
    ...(annuity ? [{ label: '연금연액', amount: annuity.yearlyAmount }] : []),
  ];
}
