'use client';

import { Columns3, Copy, GitBranch } from 'lucide-react';
import { useParams } from 'next/navigation';
import type { ReactNode } from 'react';
import { DeadEnd } from '@/features/platform/shell/dead-end';
import { BackTestCard } from '@/features/sales/back-test/back-test-card';
import { graphql, useQuery } from '@/lib/graphql';
import { LinkButton, Page, QueryView, Split } from '@/ui';
import { formatDate } from '@shared/format';
import type { SavedQuoteDetailQuery } from '@shared/generated/graphql';
import { QuoteView } from '../view/quote-view';
import { NextSteps } from './next-steps';
import { TermsCard } from './terms-card';

const SavedQuoteDetail = graphql(`
  query SavedQuoteDetail($id: ID!) {
    savedQuote(id: $id) {
      id
      number
      savedOn
      indexRate
      documentUrl
      product {
        openToCaller
      }
      plan {
        soldInUnits
      }
      policyholder {
        name
        birthDate
      }
      insured {
        name
      }
      customer {
        id
      }
      owner {
        name
      }
      confirmationForm {
        signed
      }
      contract {
        id
      }
      quote {
        ...QuoteFigures
      }
    }
  }
`);

function SavedQuotePage({ savedQuote: saved }: SavedQuoteDetailQuery): ReactNode {
  if (!saved) {
    return (
      <DeadEnd
        title="설계를 찾을 수 없습니다"
        action={<LinkButton href="/quotes">저장한 설계 보기</LinkButton>}
      >
        삭제되었거나 볼 수 있는 권한이 없는 설계입니다.
      </DeadEnd>
    );
  }
  const actions = (
    <>
      <LinkButton href={`/quotes/${saved.id}/what-if`} icon={GitBranch}>
        만약에
      </LinkButton>
      <LinkButton href={`/compare?ids=${saved.id}`} icon={Columns3}>
        다른 설계와 비교
      </LinkButton>
      <LinkButton href={`/quotes/new?copy=${saved.id}`} icon={Copy}>
        복사해서 새로 설계
      </LinkButton>
    </>
  );
  return (
    <Page
      title={`가입설계 ${saved.number}`}
      description={`${saved.policyholder.name} 님 · ${formatDate(saved.savedOn)}에 저장한 금액입니다.`}
      back={{ href: '/quotes', label: '저장한 설계' }}
      actions={actions}
    >
      <Split
        aside={
          <>
            <NextSteps saved={saved} />
            <TermsCard saved={saved} />
          </>
        }
      >
        <QuoteView quote={saved.quote} />
        {saved.quote.rates.indexPeriodDeclared && <BackTestCard terms={saved.quote.terms} />}
      </Split>
    </Page>
  );
}

export function SavedQuoteScreen(): ReactNode {
  const { id } = useParams<{ id: string }>();
  return (
    <QueryView query={useQuery(SavedQuoteDetail, { id })}>{(data) => <SavedQuotePage {...data} />}</QueryView>
  );
}
