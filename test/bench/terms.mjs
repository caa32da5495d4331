export const TODAY = '2026-03-10';

const ROW = 'months premiumsPaid accountValue surrenderValue refundRatio deathBenefit';
const FIGURES = `insuranceAge sumInsured basePremium discount premiumPayable illustrations { scenario rows { ${ROW} } }`;
const COMPARISON = `comparison { reducedPremium standardPremium rows { years reduced { ${ROW} } standard { ${ROW} } } }`;

export const QUOTE = `query ($terms: TermsInput!) { quote(terms: $terms) { violations { code } quote { ${FIGURES} ${COMPARISON} } } }`;

let serial = 0;

/** Each call gives an amount never asked for before, so no answer can come from a cache. */
function fresh(base) {
  serial += 1;
  return {
    birthDate: `${1976 + (serial % 20)}-03-10`,
    sex: serial % 2 ? 'MALE' : 'FEMALE',
    amount: String(base + serial),
  };
}

/** Dated in a year whose 평균공시이율 is below the current rate, so that all three scenarios differ. */
export function savingsTerms() {
  const { amount, ...insured } = fresh(300_000);
  const plan = { product: 'bonus-savings', plan: 'monthly', termYears: 10, paymentYears: 10 };
  return { ...plan, ...insured, contractDate: '2023-03-10', basePremium: amount };
}

export function wholeLifeTerms() {
  const { amount, ...insured } = fresh(50_000_000);
  return {
    product: 'double-chance',
    plan: 'no-waiver-general',
    paymentYears: 7,
    ...insured,
    sumInsured: amount,
  };
}
