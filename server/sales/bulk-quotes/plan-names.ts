import type { Plan, Product } from '../../engine/model/product';
import { refuse } from '../../platform';
import { reduceName } from '../../platform/tables';
import { PRODUCTS } from '../../products';

/** By its code, or by words that only one of them has in its name, such as 파워덱스 or 거치형. */
function named<T extends { code: string; name: string }>(
  candidates: readonly T[],
  text: string,
): T | undefined {
  const exact = candidates.find(({ code, name }) => [code, name].map(reduceName).includes(reduceName(text)));
  if (exact) return exact;
  const words = text.split(/\s+/).map(reduceName).filter(Boolean);
  // 납입면제형 and 배당 are spelled inside their opposites.
  const has = (name: string, word: string): boolean =>
    name.includes(word) && !name.includes(`비${word}`) && !name.includes(`무${word}`);
  const matches = candidates.filter(({ name }) =>
    words.every((word) => has(hangul(reduceName(name)), hangul(word))),
  );
  return words.length > 0 && matches.length === 1 ? matches[0] : undefined;
}

function hangul(text: string): string {
  return text.replaceAll('非', '비');
}

export function productNamed(text: string): Product {
  const names = PRODUCTS.map(({ name }) => name.replace('무배당 ', '')).join(', ');
  return (
    named(PRODUCTS, text) ??
    refuse('UNKNOWN_PLAN', `상품을 알 수 없습니다. ${names} 가운데 하나를 적어 주세요.`, 'product')
  );
}

/** Without a name, the plan is the only one for sale that is paid in the way the row says. */
export function planNamed(product: Product, text: string | undefined, singlePremium: boolean): Plan {
  const forSale = product.plans.filter((plan) => !plan.notForSale);
  const fitting = forSale.filter(({ offers }) =>
    offers.some(({ paymentYears }) => !paymentYears === singlePremium),
  );
  const implied = [forSale, fitting].find((plans) => plans.length === 1)?.[0];
  const plan = text === undefined ? implied : (named(forSale, text) ?? named(product.plans, text));
  const names = forSale.map(({ name }) => name).join(', ');
  return (
    plan ?? refuse('UNKNOWN_PLAN', `보험종류를 알 수 없습니다. ${names} 가운데 하나를 적어 주세요.`, 'plan')
  );
}
