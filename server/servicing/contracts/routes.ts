import { notFound, type Route } from '../../platform';
import { audit } from '../../platform/audit/service';
import { sendDocument } from '../../sales/documents/send';
import { readDocument } from '../../sales/documents/store';
import { loadContract } from './service';

export const policyRoute: Route = {
  path: '/documents/contracts/:id.pdf',
  allow: ['AGENT', 'ADMIN', 'PARTNER:APPLY'],
  async handle(ctx, request, response) {
    const contract = await loadContract(ctx, request.params.id ?? '');
    if (!contract?.policyDocumentId) throw notFound('보험증권을 찾을 수 없습니다.');
    const document = await readDocument(ctx, contract.policyDocumentId);
    const summary = `${contract.number} 보험증권 열람`;
    await ctx.transaction((tx) =>
      audit(tx, { action: 'contract.readPolicy', subjectId: contract.id, summary }),
    );
    sendDocument(response, document, `보험증권 ${contract.number}`);
  },
};
