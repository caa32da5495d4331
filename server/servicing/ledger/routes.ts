import { isLocalDate, type LocalDate } from '../../../shared/dates';
import type { StatementLine } from '../../engine/model/ledger';
import { badInput, notFound, type Route, sendFile } from '../../platform';
import { type ExportColumn, writeTable } from '../../platform/tables';
import { CONTRACT_READERS, loadContract } from '../contracts/service';
import { statementOf } from './statement';

const COLUMNS: ExportColumn<Partial<StatementLine>>[] = [
  { header: '일자', kind: 'date', value: ({ date }) => date },
  { header: '내용', value: ({ label }) => label },
  { header: '증감(원)', kind: 'number', value: ({ amount }) => amount },
  { header: '계약자적립액(원)', kind: 'number', value: ({ balance }) => balance },
  { header: '근거 조항', value: ({ clause }) => clause },
];

export function dateParameter(name: string, value: unknown): LocalDate | undefined {
  if (value === undefined || (typeof value === 'string' && isLocalDate(value))) return value;
  throw badInput(`${name}에는 실제 날짜를 YYYY-MM-DD 형식으로 보내 주세요.`);
}

export const statementRoute: Route = {
  path: '/documents/contracts/:id/statement.csv',
  allow: CONTRACT_READERS,
  async handle(ctx, { params, query }, response) {
    const period = { from: dateParameter('from', query.from), to: dateParameter('to', query.to) };
    const contract = await loadContract(ctx, params.id ?? '');
    const statement = contract && (await statementOf(ctx, contract, period));
    if (!statement) throw notFound('계약을 찾을 수 없습니다.');
    const { from, to, opening, lines, closing } = statement;
    const { content } = await writeTable('csv', COLUMNS, [
      { date: from, label: '기초 적립액', balance: opening },
      ...lines,
      { date: to, label: '기말 적립액', balance: closing },
    ]);
    sendFile(response, { name: `적립액 명세 ${contract.number} ${from}~${to}.csv`, content });
  },
};
