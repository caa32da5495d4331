'use client';

import { Download } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { graphql, useLiveQuery, useMutation, useQuery } from '@/lib/graphql';
import { useSession } from '@/lib/session';
import { Button, Card, Checkbox, DateField, FormDialog, LinkButton, Page, QueryView, Row } from '@/ui';
import { addMonths, lastDayOfMonth, type LocalDate } from '@shared/dates';
import { formatDate } from '@shared/format';
import type { ClosedThroughQuery } from '@shared/generated/graphql';
import { monthLabel } from '@shared/months';
import { ReportView } from './report-view';

const ClosedThrough = graphql(`
  query ClosedThrough {
    closedThrough
  }
`);

const CashReport = graphql(`
  query CashReport($from: LocalDate!, $to: LocalDate!) {
    cashReport(from: $from, to: $to) {
      from
      to
      isClosed
      unvalued
      accounts {
        account
        name
        opening
        increase
        decrease
        closing
        movements {
          label
          productName
          increase
          decrease
        }
      }
    }
  }
`);

const CloseMonth = graphql(`
  mutation CloseMonth($month: String!) {
    closeMonth(month: $month) {
      violations {
        message
      }
    }
  }
`);

function CloseDialog({ month, onClose }: { month: string; onClose: () => void }): ReactNode {
  const close = useMutation(CloseMonth);
  const [isSure, setSure] = useState(false);
  return (
    <FormDialog
      danger
      title={`${monthLabel(month)} 마감`}
      description="이달과 그 전의 장부가 다시는 바뀌지 않습니다. 그 뒤의 정정과 소급 거래는 열려 있는 첫날에 기록됩니다."
      action="마감"
      run={async () => (await close({ month })).closeMonth}
      onClose={onClose}
    >
      <Checkbox
        label="이달의 은행 입금과 이체 결과를 모두 기록했습니다"
        required
        checked={isSure}
        onChange={setSure}
      />
    </FormDialog>
  );
}

function MonthEnd({ closedThrough }: ClosedThroughQuery): ReactNode {
  const { today } = useSession();
  const lastMonth = addMonths(`${today.slice(0, 7)}-01`, -1);
  const [from, setFrom] = useState<LocalDate | undefined>(lastMonth);
  const [to, setTo] = useState<LocalDate | undefined>(lastDayOfMonth(lastMonth));
  const [closing, setClosing] = useState<string>();
  const query = useLiveQuery(CashReport, from && to ? { from, to } : null);
  const report = query.data?.cashReport;
  const mayClose = report && !report.isClosed && report.to < today && report.to === lastDayOfMonth(report.to);

  function step(months: number): void {
    const first = addMonths(`${(to ?? today).slice(0, 7)}-01`, months);
    if (first > today) return;
    setFrom(first);
    setTo(lastDayOfMonth(first) < today ? lastDayOfMonth(first) : today);
  }

  return (
    <Page
      title="월 마감"
      description={
        closedThrough ? `${formatDate(closedThrough)}까지 마감했습니다.` : '아직 마감한 달이 없습니다.'
      }
      actions={
        <>
          {report &&
            ['csv', 'xlsx'].map((format) => (
              <LinkButton
                key={format}
                file
                icon={Download}
                href={`/documents/journal.${format}?from=${report.from}&to=${report.to}`}
              >
                분개장 {format}
              </LinkButton>
            ))}
          {mayClose && (
            <Button variant="primary" onClick={() => setClosing(report.to.slice(0, 7))}>
              {monthLabel(report.to)} 마감
            </Button>
          )}
        </>
      }
    >
      <Card>
        <Row gap={3} align="flex-end">
          <DateField label="시작일" value={from} onChange={setFrom} />
          <DateField label="종료일" value={to} onChange={setTo} />
          <Button onClick={() => step(-1)}>이전 달</Button>
          <Button onClick={() => step(1)}>다음 달</Button>
        </Row>
      </Card>
      {from && to && (
        <QueryView query={query}>{({ cashReport }) => <ReportView report={cashReport} />}</QueryView>
      )}
      {closing && <CloseDialog month={closing} onClose={() => setClosing(undefined)} />}
    </Page>
  );
}

export function MonthEndScreen(): ReactNode {
  return <QueryView query={useQuery(ClosedThrough, {})}>{(data) => <MonthEnd {...data} />}</QueryView>;
}
