import { type Context, idempotentAfter, lockRow, refuse, type Repeatable, type Tx } from '../../platform';
import { audit } from '../../platform/audit/service';
import type { DocumentFile } from '../documents/send';
import { storeDocument } from '../documents/store';
import { SavedQuote } from '../quotes/entities';
import { requireSavedQuote } from '../quotes/service';
import { SignedForm } from './entities';
import { findSignedForm, needsConfirmation } from './signed-forms';

type Signing = Omit<
  SignedForm,
  'savedQuoteId' | 'documentId' | 'mediaType' | 'sha256' | 'signedOn' | 'recordedById'
>;

export interface CheckedSigning {
  file: DocumentFile;
  signing: Signing;
}

const METHOD_NAMES = { ELECTRONIC: '전자서명', PAPER: '서면 서명본 등록' } as const;

/** The caller's saved quote, if it has a 확인서 that is still to be signed. */
async function requireUnsigned(ctx: Context, savedQuoteId: string): Promise<SavedQuote> {
  const saved = await requireSavedQuote(ctx, savedQuoteId);
  if (!needsConfirmation(saved.terms)) {
    refuse('NOT_OFFERED', '계약자확인서는 해약환급금 일부(50%)지급형에서만 받습니다.', 'savedQuoteId');
  }
  if (await findSignedForm(ctx, saved.id)) {
    refuse(
      'ALREADY_SIGNED',
      '이미 서명을 마친 확인서는 바꿀 수 없습니다. 조건이 달라졌다면 새로 설계해 주세요.',
    );
  }
  return saved;
}

/** Stores the file and the signing together. Of two at once, the second waits on the quote and is refused. */
async function store(tx: Tx, saved: SavedQuote, { file, signing }: CheckedSigning): Promise<void> {
  await lockRow(tx, SavedQuote, { id: saved.id });
  await requireUnsigned(tx, saved.id);
  const { id: documentId, sha256 } = await storeDocument(tx, { ...file, savedQuoteId: saved.id });
  await tx.db.insert(SignedForm, {
    ...signing,
    savedQuoteId: saved.id,
    documentId,
    mediaType: file.mediaType,
    sha256,
    signedOn: tx.today,
    recordedById: tx.caller.id,
  });
  // No names: the trail outlives the erasure of a customer.
  await audit(tx, {
    action: 'confirmation.sign',
    subjectId: saved.id,
    summary: `설계 ${saved.number} 확인서 ${METHOD_NAMES[signing.method]}`,
    detail: { method: signing.method, templateVersion: signing.templateVersion, sha256 },
  });
}

export async function recordSigning(
  ctx: Context,
  savedQuoteId: string,
  request: Repeatable,
  check: (saved: SavedQuote) => Promise<CheckedSigning>,
): Promise<SavedQuote> {
  await idempotentAfter(ctx, request, async () => {
    const saved = await requireUnsigned(ctx, savedQuoteId);
    const checked = await check(saved);
    return (tx) => store(tx, saved, checked);
  });
  return requireSavedQuote(ctx, savedQuoteId);
}
