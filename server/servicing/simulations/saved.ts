import { In } from 'typeorm';
import { groupBy } from '../../../shared/collections';
import {
  checkText,
  cleanText,
  type Context,
  defineLoader,
  idempotent,
  lockRow,
  newId,
  refuse,
  refuseIfAny,
} from '../../platform';
import { audit } from '../../platform/audit/service';
import { SavedQuote } from '../../sales/quotes/entities';
import { findSavedQuote, requireSavedQuote } from '../../sales/quotes/service';
import { toEntry } from '../ledger/actions';
import { SavedWhatIf } from './entities';
import { checkAssumptions } from './scenario';
import type { Trial } from './simulate';
import { quotedPolicy } from './what-if';

const MOST_PER_QUOTE = 20;
export const MOST_STEPS = 200;

export interface SaveWhatIfRequest extends Trial {
  savedQuoteId: string;
  name: string;
  idempotencyKey?: string;
}

function refuseMissingWhatIf(): never {
  return refuse('NOT_FOUND', '저장된 가정을 찾을 수 없습니다.', 'id');
}

const loadWhatIfs = defineLoader(async (ctx, ids: string[]) =>
  groupBy(
    await ctx.db.find(SavedWhatIf, { where: { savedQuoteId: In(ids) }, order: { id: 'ASC' } }),
    ({ savedQuoteId }) => savedQuoteId,
  ),
);

export async function whatIfsOf(ctx: Context, saved: SavedQuote): Promise<SavedWhatIf[]> {
  return (await loadWhatIfs(ctx, saved.id)) ?? [];
}

/** Saving under a name that the quote already has replaces that one, so a repeated request adds nothing. */
export async function saveWhatIf(
  ctx: Context,
  { idempotencyKey: key, ...content }: SaveWhatIfRequest,
): Promise<SavedWhatIf> {
  const { savedQuoteId, name, scenario = {}, transactions = [] } = content;
  const id = await idempotent(ctx, { key, operation: 'saveWhatIf', content }, async (tx) => {
    await lockRow(tx, SavedQuote, { id: savedQuoteId });
    const saved = await requireSavedQuote(tx, savedQuoteId);
    refuseIfAny([
      ...checkText(name, { field: 'name', label: '이름', maxLength: 50 }),
      ...checkAssumptions(scenario),
    ]);
    if (transactions.length > MOST_STEPS)
      refuse('INVALID_INPUT', `거래는 ${MOST_STEPS}건까지 저장할 수 있습니다.`, 'transactions');
    const others = await whatIfsOf(tx, saved);
    const namesake = others.find((other) => other.name === cleanText(name));
    if (!namesake && others.length >= MOST_PER_QUOTE)
      refuse(
        'CONFLICT',
        `한 설계에는 가정을 ${MOST_PER_QUOTE}개까지 저장할 수 있습니다. 쓰지 않는 것을 지워 주세요.`,
      );
    const policy = await quotedPolicy(tx, saved);
    const whatIf = {
      id: namesake?.id ?? newId(),
      savedQuoteId,
      name: cleanText(name),
      scenario,
      entries: transactions.map((transaction) => toEntry(policy, transaction)),
      savedAt: tx.now(),
    };
    await tx.db.upsert(SavedWhatIf, whatIf, ['id']);
    await audit(tx, {
      action: 'quote.saveWhatIf',
      subjectId: saved.id,
      summary: `${saved.number} 가정 저장`,
      detail: { whatIfId: whatIf.id },
    });
    return whatIf.id;
  });
  return (await ctx.db.findOneBy(SavedWhatIf, { id })) ?? refuseMissingWhatIf();
}

export function deleteWhatIf(ctx: Context, id: string, key?: string): Promise<object> {
  return idempotent(ctx, { key, operation: 'deleteWhatIf', content: id }, async (tx) => {
    const whatIf = await tx.db.findOneBy(SavedWhatIf, { id });
    const saved = whatIf && (await findSavedQuote(tx, whatIf.savedQuoteId));
    if (!saved) refuseMissingWhatIf();
    await tx.db.delete(SavedWhatIf, { id });
    await audit(tx, {
      action: 'quote.deleteWhatIf',
      subjectId: saved.id,
      summary: `${saved.number} 가정 삭제`,
      detail: { whatIfId: id },
    });
    return {};
  });
}
