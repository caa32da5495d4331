import type { ReactNode } from 'react';
import { shortName } from '@/features/sales/quotes/wording';
import { Badge, Card, type Column, DataTable, Muted, Tabs, ViolationList } from '@/ui';
import { formatWon } from '@shared/format';
import type { CashReportQuery } from '@shared/generated/graphql';
import type { Won } from '@shared/money';

type Report = CashReportQuery['cashReport'];
type Account = Report['accounts'][number];

const figure = (amount: Won): string => (amount === '0' ? '–' : formatWon(amount));

const COLUMNS: Column<Account>[] = [
  { header: '계정', cell: ({ name }) => name },
  { header: '기초', numeric: true, cell: ({ opening }) => formatWon(opening) },
  { header: '증가', numeric: true, cell: ({ increase }) => figure(increase) },
  { header: '감소', numeric: true, cell: ({ decrease }) => figure(decrease) },
  { header: '기말', numeric: true, strong: true, cell: ({ closing }) => formatWon(closing) },
];

function Movements({ account, name, movements, increase, decrease }: Account): ReactNode {
  const [up, down] = account === 'BANK' ? ['입금', '출금'] : ['증가', '감소'];
  return (
    <DataTable
      caption={`${name} 내역`}
      rows={movements}
      empty={<Muted>이 기간에는 움직임이 없습니다.</Muted>}
      columns={[
        { header: '내용', cell: ({ label }) => label, footer: '합계' },
        { header: '상품', cell: ({ productName }) => (productName ? shortName(productName) : '계약 미지정') },
        {
          header: up,
          numeric: true,
          cell: (movement) => figure(movement.increase),
          footer: figure(increase),
        },
        {
          header: down,
          numeric: true,
          cell: (movement) => figure(movement.decrease),
          footer: figure(decrease),
        },
      ]}
    />
  );
}

export function ReportView({ report: { accounts, isClosed, unvalued } }: { report: Report }): ReactNode {
  return (
    <>
      <ViolationList
        title="시장 데이터가 없어 적립액과 대출에서 빠진 계약이 있습니다"
        violations={unvalued.map((message) => ({ message }))}
      />
      <Card
        title="계정별 증감"
        badge={<Badge tone={isClosed ? 'success' : 'warning'}>{isClosed ? '마감됨' : '마감 전'}</Badge>}
        description="기초에 증가를 더하고 감소를 빼면 기말입니다. 위 세 계정의 합은 아래 다섯 계정의 합과 같습니다."
      >
        <DataTable caption="계정별 증감" columns={COLUMNS} rows={accounts} />
      </Card>
      <Card title="내용·상품별">
        <Tabs
          label="계정"
          tabs={accounts.map((account) => ({
            value: account.account,
            label: account.name,
            content: <Movements {...account} />,
          }))}
        />
      </Card>
    </>
  );
}
