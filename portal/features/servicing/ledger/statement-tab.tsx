import { Download } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { graphql, useLiveQuery } from '@/lib/graphql';
import { useSession } from '@/lib/session';
import { type Column, DataTable, DateField, LinkButton, Row, Stack } from '@/ui';
import { addDays, addMonths, type LocalDate } from '@shared/dates';
import { formatNumber } from '@shared/format';
import type { Won } from '@shared/money';
import { FiguresView } from './figures-view';
import styles from './ledger.module.css';

const ContractStatement = graphql(`
  query ContractStatement($id: ID!, $from: LocalDate, $to: LocalDate) {
    contract(id: $id) {
      statement(from: $from, to: $to) {
        from
        to
        opening
        closing
        csvUrl
        lines {
          date
          label
          amount
          balance
          clause
        }
      }
    }
  }
`);

interface Line {
  date: LocalDate;
  label: string;
  amount?: Won;
  balance: Won;
  clause?: string;
}

const MONTHS_SHOWN = 3;

const COLUMNS: Column<Line>[] = [
  { header: '일자', cell: ({ date }) => date },
  { header: '내용', cell: ({ label }) => label },
  { header: '증감(원)', numeric: true, cell: ({ amount }) => amount && formatNumber(amount) },
  { header: '계약자적립액(원)', numeric: true, cell: ({ balance }) => formatNumber(balance) },
  { header: '근거 조항', cell: ({ clause }) => clause },
];

export function StatementTab({ contractId }: { contractId: string }): ReactNode {
  const { today } = useSession();
  const [from, setFrom] = useState<LocalDate | undefined>(addDays(addMonths(today, -MONTHS_SHOWN), 1));
  const [to, setTo] = useState<LocalDate | undefined>(today);
  const query = useLiveQuery(ContractStatement, { id: contractId, from, to });
  const csvUrl = query.data?.contract?.statement?.csvUrl;
  return (
    <Stack>
      <Row justify="space-between" align="flex-end">
        <Row align="flex-start">
          <div className={styles.date}>
            <DateField label="시작일" placeholder="계약일부터" value={from} onChange={setFrom} />
          </div>
          <div className={styles.date}>
            <DateField label="종료일" placeholder="오늘까지" value={to} onChange={setTo} />
          </div>
        </Row>
        {csvUrl && !query.isStale && (
          <LinkButton href={csvUrl} file download icon={Download}>
            CSV 내려받기
          </LinkButton>
        )}
      </Row>
      <FiguresView query={query}>
        {({ contract }) => {
          const statement = contract?.statement;
          if (!statement) return null;
          const rows: Line[] = [
            { date: statement.from, label: '기초 적립액', balance: statement.opening },
            ...statement.lines,
            { date: statement.to, label: '기말 적립액', balance: statement.closing },
          ];
          return (
            <DataTable
              caption="적립액 명세"
              columns={COLUMNS}
              rows={rows}
              highlight={({ amount }) => !amount}
            />
          );
        }}
      </FiguresView>
    </Stack>
  );
}
