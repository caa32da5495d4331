import type { LocalDate } from '../../../../shared/dates';
import { formatDate, formatPercent } from '../../../../shared/format';
import type { Rate } from '../../../../shared/money';
import type { Violation } from '../../../../shared/violations';
import { checkIndexElection, openPolicy, type Policy } from '../../../engine';
import { evaluationStart } from '../../../engine/fold/index-link';
import type { IndexRules } from '../../../engine/model/product';
import type { IndexElection, Terms } from '../../../engine/model/terms';
import type { Context } from '../../../platform';
import { loadUser } from '../../../platform/access/users';
import { AuditEntry } from '../../../platform/audit/entities';
import { basisByVersion } from '../../../pricing/basis/service';
import { requirePlan } from '../../../pricing/catalog/service';
import { marketFor } from '../../../pricing/rates/service';
import type { SavedQuote } from '../../../sales/quotes/entities';
import type { ApplicationCheck } from '../model';

/** The first evaluation year as the market now has it, and the choice that the terms make for it. */
export interface FirstIndexYear {
  start: LocalDate;
  suspended: boolean;
  participations: readonly Rate[];
  choice?: IndexElection;
  description: string;
}

export function indexRulesOf(terms: Terms): IndexRules | undefined {
  const { plan } = requirePlan(terms.product, terms.plan);
  return plan.kind === 'account' ? plan.index : undefined;
}

/** Undefined for a plan without an index. */
async function openIndexPolicy(
  ctx: Context,
  terms: Terms,
  basisVersion: number,
): Promise<Policy | undefined> {
  if (!indexRulesOf(terms)) return undefined;
  const { product } = requirePlan(terms.product, terms.plan);
  const [basis, { market }] = await Promise.all([
    basisByVersion(ctx, basisVersion),
    marketFor(ctx, product.code),
  ]);
  return openPolicy(product, terms, basis, market);
}

function firstYearOf(policy: Policy): FirstIndexYear {
  const { market, terms } = policy;
  const start = evaluationStart(policy, 0);
  const [suspended, participations = []] = [market.isIndexSuspended(start), market.participations(start)];
  const { linked = true, participationOption = 0 } = terms.indexChoice ?? {};
  const rate = participations[participationOption];
  const onIndex = `주가지수연동이율(${rate === undefined ? '공지될 기본 참여율' : `참여율 ${formatPercent(rate)}`})`;
  const description = suspended ? '공시이율(회사가 주가지수 연동을 중단함)' : linked ? onIndex : '공시이율';
  return { start, suspended, participations, choice: terms.indexChoice, description };
}

export async function firstIndexYear(
  ctx: Context,
  { terms, basisVersion }: { terms: Terms; basisVersion: number },
): Promise<FirstIndexYear | undefined> {
  const policy = await openIndexPolicy(ctx, terms, basisVersion);
  return policy && firstYearOf(policy);
}

/** Anyone may quote with a start date. It is the company's where an admin saved the quote or applies for it. */
export async function checkIndexStartSetter(ctx: Context, saved: SavedQuote): Promise<Violation[]> {
  const { indexStartDate } = saved.terms;
  if (indexStartDate === undefined || ctx.caller.role === 'ADMIN') return [];
  const saving = await ctx.db.findOneBy(AuditEntry, { subjectId: saved.id, action: 'quote.save' });
  if (saving && (await loadUser(ctx, saving.actorId))?.role === 'ADMIN') return [];
  const clause = indexRulesOf(saved.terms)?.clauses.start;
  const message = `주가지수평가기간 시작일은 회사가 정합니다. 직접 정한 시작일(${formatDate(indexStartDate)}) 없이 다시 설계하거나 관리자에게 요청해 주세요.`;
  return [{ code: 'PERIOD', field: 'indexStartDate', clause, message }];
}

/** No check where the plan has no index and nothing is chosen. */
export async function checkIndexChoice(
  ctx: Context,
  terms: Terms,
  basisVersion: number,
): Promise<ApplicationCheck[]> {
  const check = { kind: 'INDEX_CHOICE', title: '첫 평가기간의 연동이율' } as const;
  const { indexChoice } = terms;
  const policy = await openIndexPolicy(ctx, terms, basisVersion);
  if (!policy) {
    const message = '연동이율은 주가지수연동 상품에서만 선택할 수 있습니다.';
    const violations: Violation[] = [{ code: 'NOT_OFFERED', field: 'indexChoice', message }];
    return indexChoice ? [{ ...check, finding: '해당 없음', violations }] : [];
  }
  const { start, description } = firstYearOf(policy);
  const violation = indexChoice && checkIndexElection(policy, 0, indexChoice);
  const field = violation?.field ? `indexChoice.${violation.field}` : 'indexChoice';
  const violations = violation ? [{ ...violation, field }] : [];
  return [{ ...check, finding: `${formatDate(start)} 시작, ${description}`, violations }];
}
