import { FileText, PenLine } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { graphql, usePagedQuery } from '@/lib/graphql';
import { Badge, type Column, LinkButton, Muted, PagedTable } from '@/ui';
import type { CustomerFormsQuery } from '@shared/generated/graphql';

const CustomerForms = graphql(`
  query CustomerForms($first: Int, $after: String, $customerId: ID!) {
    savedQuotes(first: $first, after: $after, filter: { customerId: $customerId, needsConfirmation: true }) {
      nodes {
        id
        number
        plan {
          name
        }
        confirmationForm {
          documentUrl
          signing {
            signedOn
          }
        }
      }
      totalCount
      pageInfo {
        hasNextPage
        endCursor
      }
    }
  }
`);

const COLUMNS: Column<CustomerFormsQuery['savedQuotes']['nodes'][number]>[] = [
  {
    header: '설계번호',
    cell: ({ id, number }) => (
      <Link href={`/quotes/${id}`} prefetch={false}>
        {number}
      </Link>
    ),
  },
  { header: '보험종류', wrap: true, cell: ({ plan }) => plan.name },
  {
    header: '상태',
    cell: ({ confirmationForm: form }) =>
      form?.signing ? (
        <Badge tone="success">{form.signing.signedOn} 서명</Badge>
      ) : (
        <Badge tone="warning">서명 전</Badge>
      ),
  },
  {
    header: '열기',
    hideHeader: true,
    numeric: true,
    cell: ({ id, confirmationForm: form }) =>
      form?.signing ? (
        <LinkButton size="small" icon={FileText} file href={form.documentUrl}>
          서명본
        </LinkButton>
      ) : (
        <LinkButton size="small" icon={PenLine} href={`/quotes/${id}/confirmation`}>
          서명 받기
        </LinkButton>
      ),
  },
];

export function FormsTable({ customerId }: { customerId: string }): ReactNode {
  const query = usePagedQuery(CustomerForms, { customerId }, (data) => data.savedQuotes);
  const empty = <Muted>확인서가 필요한 설계가 없습니다.</Muted>;
  return (
    <PagedTable query={query} caption="확인서" columns={COLUMNS} rowKey={({ id }) => id} empty={empty} />
  );
}
