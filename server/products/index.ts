import type { Product } from '../engine/model/product';
import { bonusSavings } from './bonus-savings';
import { doubleChance } from './double-chance';
import { healthyAnnuity } from './healthy-annuity';
import { moneyPlan } from './money-plan';
import { powerdexPlus } from './powerdex-plus';

export const PRODUCTS: readonly Product[] = [
  bonusSavings,
  moneyPlan,
  powerdexPlus,
  doubleChance,
  healthyAnnuity,
];

export function findProduct(code: string): Product | undefined {
  return PRODUCTS.find((product) => product.code === code);
}
