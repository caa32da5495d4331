'use client';

import { useSearchParams } from 'next/navigation';
import type { ReactNode } from 'react';
import { DeadEnd } from '@/features/platform/shell/dead-end';
import { graphql, useFreshQuery } from '@/lib/graphql';
import { LinkButton, QueryView } from '@/ui';
import type { QuoteToCopyQuery } from '@shared/generated/graphql';
import { draftOf, type TermsDraft } from '../terms/terms-draft';
import { BLANK_DRAFT, NEW_QUOTE_DRAFT, partiesOfCustomer, type QuoteDraft } from './quote-draft';
import { QuoteEditor } from './quote-editor';

const QuoteToCopy = graphql(`
  query QuoteToCopy($id: ID!) {
    savedQuote(id: $id) {
      number
      indexRate
      insuresAnother
      terms {
        ...TermsFields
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
        name
        birthDate
      }
    }
  }
`);

const CustomerToQuote = graphql(`
  query CustomerToQuote($id: ID!) {
    customer(id: $id) {
      id
      name
      birthDate
      sex
    }
  }
`);

function copyOf(saved: NonNullable<QuoteToCopyQuery['savedQuote']>): QuoteDraft {
  const { terms, policyholder, insured, insuresAnother, customer } = saved;
  const other = {
    hasOtherPolicyholder: true,
    policyholderName: policyholder.name,
    policyholderBirthDate: policyholder.birthDate,
  };
  return {
    parties: {
      name: insured.name,
      birthDate: terms.birthDate,
      sex: terms.sex,
      customer: customer ?? undefined,
      ...(insuresAnother && other),
    },
    terms: draftOf(terms, saved.indexRate),
  };
}

function Missing({ title }: { title: string }): ReactNode {
  return <DeadEnd title={title} action={<LinkButton href="/quotes/new">빈 설계로 시작</LinkButton>} />;
}

function FromSavedQuote({ id }: { id: string }): ReactNode {
  return (
    <QueryView query={useFreshQuery(QuoteToCopy, { id })}>
      {({ savedQuote }) =>
        savedQuote ? (
          <QuoteEditor
            draftName={`quote-copy:${id}`}
            initial={copyOf(savedQuote)}
            description={`${savedQuote.number}의 조건을 오늘의 나이와 이율로 다시 계산합니다.`}
          />
        ) : (
          <Missing title="복사할 설계를 찾을 수 없습니다" />
        )
      }
    </QueryView>
  );
}

function FromCustomer({ id, terms }: { id: string; terms: TermsDraft }): ReactNode {
  return (
    <QueryView query={useFreshQuery(CustomerToQuote, { id })}>
      {({ customer }) =>
        customer ? (
          <QuoteEditor
            draftName={`quote-for:${id}`}
            initial={{ parties: partiesOfCustomer(customer), terms }}
          />
        ) : (
          <Missing title="고객을 찾을 수 없습니다" />
        )
      }
    </QueryView>
  );
}

/** The address may name a quote to `copy`, or a `customerId`, a `product` and a `plan`; never a person's details. */
export function NewQuoteScreen(): ReactNode {
  const params = useSearchParams();
  const [copy, customer, product, plan] = ['copy', 'customerId', 'product', 'plan'].map(
    (name) => params.get(name) ?? undefined,
  );
  const key = params.toString();
  if (copy) return <FromSavedQuote key={key} id={copy} />;
  if (customer) return <FromCustomer key={key} id={customer} terms={{ product, plan }} />;
  const draftName = product ? `quote-of:${product}` : NEW_QUOTE_DRAFT;
  return (
    <QuoteEditor key={key} draftName={draftName} initial={{ ...BLANK_DRAFT, terms: { product, plan } }} />
  );
}
