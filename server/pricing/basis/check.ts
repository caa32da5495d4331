import { z } from 'zod';
import { formatPercent } from '../../../shared/format';
import { sum } from '../../../shared/money';
import type { Violation } from '../../../shared/violations';
import type { AccountBasis, Basis } from '../../engine/model/basis';
import type { AccountPlan } from '../../engine/model/product';
import { PRODUCTS } from '../../products';
import { basisSchema } from './schema';

const MOST_REPORTED = 30;
const koreanErrors = z.locales.ko().localeError;

function problem(path: string, cause: string): Violation {
  return { code: 'IMPORT_INVALID', message: path ? `${path}: ${cause}` : cause, field: path || undefined };
}

/** Checks parsed JSON as a basis. Each violation names the path at fault, such as "loan.limit". */
export function checkBasis(json: unknown): { violations: Violation[]; basis?: Basis } {
  const parsed = basisSchema.safeParse(json, { error: explain });
  const violations = parsed.success
    ? checkCoverage(parsed.data)
    : parsed.error.issues.map(({ path, message }) => problem(pathText(path), message));
  if (violations.length > 0) return { violations: violations.slice(0, MOST_REPORTED) };
  return { violations, basis: parsed.data };
}

const explain: z.core.$ZodErrorMap = (issue) => {
  if (issue.code === 'unrecognized_keys') return `알 수 없는 항목입니다: ${issue.keys.join(', ')}`;
  return issue.input === undefined ? '꼭 있어야 하는 항목이 없습니다.' : koreanErrors(issue);
};

function pathText(path: readonly PropertyKey[]): string {
  return path
    .map((part) => (typeof part === 'number' ? `[${part}]` : `.${String(part)}`))
    .join('')
    .replace(/^\./, '');
}

function checkCoverage(basis: Basis): Violation[] {
  const plans = new Map<string, AccountPlan>();
  for (const product of PRODUCTS) {
    for (const plan of product.plans)
      if (plan.kind === 'account') plans.set(`${product.code}/${plan.code}`, plan);
  }
  const riders = [...plans.values()].flatMap((plan) => plan.riders?.value.map(({ code }) => code) ?? []);
  return [
    ...checkKeys('accounts', basis.accounts, [...plans.keys()], '플랜'),
    ...checkKeys('riders', basis.riders, riders, '특약'),
    ...[...plans].flatMap(([key, plan]) => {
      const account = basis.accounts[key];
      return account ? checkAccount(`accounts.${key}`, account, plan) : [];
    }),
  ];
}

function checkKeys(path: string, given: object, wanted: string[], noun: string): Violation[] {
  const keys = Object.keys(given);
  return [
    ...wanted
      .filter((key) => !keys.includes(key))
      .map((key) => problem(`${path}.${key}`, `이 ${noun}의 기초율이 없습니다.`)),
    ...keys
      .filter((key) => !wanted.includes(key))
      .map((key) => problem(`${path}.${key}`, `없는 ${noun}입니다.`)),
  ];
}

function checkAccount(path: string, account: AccountBasis, plan: AccountPlan): Violation[] {
  const violations: Violation[] = [];
  if (plan.servicing.topUp && account.topUpCharge === undefined) {
    violations.push(
      problem(`${path}.topUpCharge`, '추가납입을 받는 플랜에는 추가납입 사업비율이 있어야 합니다.'),
    );
  }
  // The total can rise only in a month where a charge begins.
  for (const month of new Set(account.charges.map(({ from = 1 }) => from))) {
    const due = account.charges.filter(
      ({ phase, from = 1, to = month }) => phase !== 'paidUp' && from <= month && month <= to,
    );
    const total = sum(due.map(({ rate }) => rate));
    if (total.gte(1)) {
      violations.push(
        problem(
          `${path}.charges`,
          `${month}개월째 사업비가 기본보험료의 ${formatPercent(total)}로, 적립할 금액이 남지 않습니다.`,
        ),
      );
    }
  }
  return violations;
}
