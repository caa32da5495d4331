import { In } from 'typeorm';
import type { LocalDate } from '../../../shared/dates';
import type { Action, ActionDetails } from '../../engine/model/ledger';
import {
  checkText,
  cleanText,
  type Context,
  idempotent,
  newId,
  refuse,
  refuseIfAny,
  sha256,
} from '../../platform';
import { audit } from '../../platform/audit/service';
import { mediaTypeOfScan } from '../../sales/confirmations/scan';
import { StoredDocument } from '../../sales/documents/entities';
import { storeDocument } from '../../sales/documents/store';
import { reconcile } from '../cash/reconcile';
import type { Contract } from '../contracts/entities';
import { lockContract, requireContract } from '../contracts/service';
import { settle } from '../ledger/balance';
import { draftPosting, draftReversal } from '../ledger/drafts';
import { LedgerEntry } from '../ledger/entities';
import { appended, type Ledger, standingEntries } from '../ledger/ledger';
import { lockLedger } from '../ledger/posting';
import { recordChange } from '../ledger/record';
import { ClaimPaper, Payout } from './entities';
import { changePayout } from './store';

function standingClaim(ledger: Ledger): (LedgerEntry & { action: Action<'claimDeath'> }) | undefined {
  return standingEntries(ledger).find(
    (entry): entry is LedgerEntry & { action: Action<'claimDeath'> } => entry.action.kind === 'claimDeath',
  );
}

export async function requireCompleteClaim(ctx: Context, ledger: Ledger): Promise<void> {
  const { cause, accidental } = standingClaim(ledger)?.action ?? {};
  if (!cause && !accidental)
    refuse('CONFLICT', '사망 원인이 입력되지 않았습니다. ‘사망 심사’에서 먼저 정해 주세요.');
  if (!(await ctx.db.existsBy(ClaimPaper, { contractId: ledger.contract.id })))
    refuse('CONFLICT', '청구 서류가 없습니다. 사망진단서 등을 먼저 첨부해 주세요.');
}

export interface Assessment {
  contractId: string;
  date: LocalDate;
  claim: ActionDetails['claimDeath'];
  idempotencyKey: string;
}

/** Replaces the standing claim in one step, so that nothing in between is owed, due or lapsed. */
export async function assessDeathClaim(
  ctx: Context,
  { idempotencyKey: key, ...content }: Assessment,
): Promise<Contract> {
  const { contractId, date, claim } = content;
  await idempotent(ctx, { key, operation: 'assessDeathClaim', content }, async (tx) => {
    const before = await lockLedger(tx, contractId);
    const standing = standingClaim(before) ?? refuse('CONTRACT_STATUS', '접수된 사망보험금 청구가 없습니다.');
    const ofClaim = (entryId: string): Promise<Payout | null> =>
      tx.db.findOneBy(Payout, { contractId, entryId, isAdjustment: false });
    const reversal = draftReversal(tx, before, standing, '사망 심사 결과 반영');
    const entry = draftPosting(
      tx,
      appended(before, reversal),
      { date, action: { kind: 'claimDeath', ...claim } },
      'MANUAL',
    );
    const after = appended(before, reversal, entry);
    const contract = await recordChange(tx, before.contract, {
      rows: [reversal, entry],
      settlement: settle(after, tx.today),
    });
    // The totals may agree, and still the payout must follow the new entry.
    await reconcile(tx, { ...after, contract });

    const [earlier, payout] = [await ofClaim(standing.id), await ofClaim(entry.id)];
    if (!earlier?.claimedOn || earlier.claimedOn < date || payout?.figures !== null) return;
    const { claimedOn, hasInquiry, dueOn } = earlier;
    const payees = earlier.payees.map(({ name, share, bank, account }) => ({ name, share, bank, account }));
    await changePayout(tx, payout, { claimedOn, hasInquiry, dueOn, payees });
  });
  return requireContract(ctx, contractId);
}

export function listClaimPapers(ctx: Context, contractId: string): Promise<ClaimPaper[]> {
  return ctx.db.find(ClaimPaper, { where: { contractId }, order: { id: 'ASC' } });
}

/** The same file again adds nothing. */
export function attachClaimPaper(
  ctx: Context,
  { contractId, title, file }: { contractId: string; title: string; file: { content: Buffer } },
): Promise<ClaimPaper> {
  return ctx.transaction(async (tx) => {
    const contract = await lockContract(tx, contractId);
    refuseIfAny(checkText(title, { field: 'title', label: '서류 이름' }));
    const mediaType =
      mediaTypeOfScan(file.content) ??
      refuse('INVALID_INPUT', '온전한 PDF, PNG, JPEG 파일만 올릴 수 있습니다.', 'file');
    if (!(await tx.db.existsBy(Payout, { contractId, kind: In(['DEATH', 'RIDER']) })))
      refuse('CONTRACT_STATUS', '접수된 보험금 청구가 없습니다.');
    const same = await tx.db
      .createQueryBuilder(ClaimPaper, 'paper')
      .innerJoin(StoredDocument, 'document', 'document.id = paper.documentId AND document.sha256 = :hash', {
        hash: sha256(file.content),
      })
      .where({ contractId })
      .getOne();
    if (same) return same;
    const document = await storeDocument(tx, { content: file.content, mediaType });
    const paper = {
      id: newId(),
      contractId,
      title: cleanText(title),
      documentId: document.id,
      addedOn: tx.today,
    };
    await tx.db.insert(ClaimPaper, paper);
    await audit(tx, {
      action: 'payout.attachPaper',
      subjectId: contractId,
      summary: `${contract.number} 청구 서류 첨부`,
      detail: { sha256: document.sha256 },
    });
    return paper;
  });
}
