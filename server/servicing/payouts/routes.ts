import { PAYOUT_KIND_NAMES } from '../../../shared/names';
import { notFound, type Route, sendFile } from '../../platform';
import { audit } from '../../platform/audit/service';
import { type ExportColumn, writeTable } from '../../platform/tables';
import { sendDocument } from '../../sales/documents/send';
import { readDocument } from '../../sales/documents/store';
import { requireContract } from '../contracts/service';
import { ClaimPaper, Transfer, TransferList } from './entities';
import { loadPayout } from './store';
import { transfersOn } from './transfer-lists';

const COLUMNS: ExportColumn<Transfer & { memo: string }>[] = [
  { header: '입금은행', value: ({ bank }) => bank },
  // Excel would read bare digits as a number, and drop a leading zero.
  {
    header: '입금계좌번호',
    value: ({ account }) => (account.includes('-') ? account : account.replace(/^\d{3}/, '$&-')),
  },
  { header: '예금주', value: ({ name }) => name },
  { header: '이체금액', kind: 'number', value: ({ amount }) => amount },
  { header: '받는분 통장표시', value: ({ memo }) => memo },
  { header: '이체 ID', value: ({ id }) => id },
];

/** Only the transfers that have no result yet, so that a second download cannot pay anyone again. */
export const transferListRoute: Route = {
  path: '/documents/transfer-lists/:id.:extension',
  allow: ['ADMIN'],
  async handle(ctx, { params: { id = '', extension } }, response) {
    const list = await ctx.db.findOneBy(TransferList, { id });
    if (!list || (extension !== 'csv' && extension !== 'xlsx')) throw notFound();
    const open = ((await transfersOn(ctx, id)) ?? []).filter(({ status }) => status === 'SENT');
    if (open.length === 0) throw notFound('이 목록에는 결과를 기다리는 이체가 없습니다.');
    const rows = await Promise.all(
      open.map(async (transfer) => ({
        ...transfer,
        memo: PAYOUT_KIND_NAMES[(await loadPayout(ctx, transfer.payoutId))?.kind ?? 'REFUND'],
      })),
    );
    const { content } = await writeTable(extension, COLUMNS, rows, '이체 목록');
    await ctx.transaction((tx) =>
      audit(tx, {
        action: 'transferList.download',
        subjectId: id,
        summary: `이체 목록 ${list.number} 내려받기`,
      }),
    );
    sendFile(response, { name: `이체 목록 ${list.number}.${extension}`, content });
  },
};

export const claimPaperRoute: Route = {
  path: '/documents/claim-papers/:id',
  allow: ['ADMIN'],
  async handle(ctx, { params: { id = '' } }, response) {
    const paper = await ctx.db.findOneBy(ClaimPaper, { id });
    if (!paper) throw notFound();
    const { number } = await requireContract(ctx, paper.contractId);
    const document = await readDocument(ctx, paper.documentId);
    await ctx.transaction((tx) =>
      audit(tx, {
        action: 'payout.readPaper',
        subjectId: paper.contractId,
        summary: `${number} 청구 서류 열람`,
      }),
    );
    sendDocument(response, document, `${number} ${paper.title}`);
  },
};
