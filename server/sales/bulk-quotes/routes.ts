import { notFound, type Route, sendFile } from '../../platform';
import { audit } from '../../platform/audit/service';
import type { ExportFormat } from '../../platform/tables';
import { exportResults } from './export';
import { allRows, findList } from './service';
import { listTemplate } from './template';

export function resultsPath(id: string, format: ExportFormat): string {
  return `/exports/bulk-quotes/${id}.${format}`;
}

function routesFor(format: ExportFormat): Route[] {
  return [
    {
      path: `/exports/customer-list-template.${format}`,
      allow: ['AGENT', 'ADMIN'],
      async handle(ctx, _request, response) {
        const { content } = await listTemplate(format, ctx.today);
        sendFile(response, { name: `고객 명단 양식.${format}`, content });
      },
    },
    {
      path: resultsPath(':id', format),
      allow: ['AGENT', 'ADMIN'],
      async handle(ctx, request, response) {
        const list = await findList(ctx, request.params.id ?? '');
        if (!list) throw notFound();
        const { content } = await exportResults(format, await allRows(ctx, list));
        await ctx.transaction((tx) =>
          audit(tx, { action: 'bulkQuote.export', subjectId: list.id, summary: '일괄 설계 결과 내려받기' }),
        );
        sendFile(response, { name: `${list.fileName.replace(/\.\w+$/, '')} 설계 결과.${format}`, content });
      },
    },
  ];
}

export const bulkQuoteRoutes = [...routesFor('csv'), ...routesFor('xlsx')];
