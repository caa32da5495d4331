'use client';

import { History } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useIndexTermsFields } from '@/features/pricing/market/index-terms-fields';
import { graphql, useLiveQuery } from '@/lib/graphql';
import { Button, Card, ExampleBadge, Form, Grid, Muted, QueryView } from '@/ui';
import { addMonths } from '@shared/dates';
import type { TermsFieldsFragment } from '@shared/generated/graphql';
import { BackTestResult } from './back-test-result';

const BACK_TEST = graphql(`
  query BackTest($terms: TermsInput!, $cap: Rate!, $floor: Rate!, $participation: Rate!) {
    backTest(terms: $terms, cap: $cap, floor: $floor, participation: $participation) {
      violations {
        message
        field
        clause
      }
      backTest {
        ...BackTestFigures
      }
    }
  }
`);

/** For index-linked terms. It stays closed until asked for, since it runs the contract hundreds of times. */
export function BackTestCard({ terms }: { terms: TermsFieldsFragment }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <Card
      title="과거 지수로 계산해 보기"
      badge={isOpen && <ExampleBadge />}
      description="같은 조건으로 과거의 매달에 시작했다면 만기환급금이 얼마였을지 보여 줍니다."
      actions={
        <Button icon={History} aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          {isOpen ? '접기' : '계산해 보기'}
        </Button>
      }
    >
      {isOpen && <BackTestForm terms={terms} />}
    </Card>
  );
}

function BackTestForm({ terms }: { terms: TermsFieldsFragment }): ReactNode {
  const start = terms.indexStartDate ?? addMonths(terms.contractDate, 1);
  const { terms: indexTerms, fields, source } = useIndexTermsFields(start);
  const result = useLiveQuery(BACK_TEST, indexTerms ? { terms, ...indexTerms } : null);
  return (
    <>
      <Form violations={result.data?.backTest.violations}>
        <Grid min={140}>{fields}</Grid>
        <Muted>{source}</Muted>
      </Form>
      {indexTerms && (
        <QueryView query={result}>
          {({ backTest: { backTest } }) => backTest && <BackTestResult {...backTest} />}
        </QueryView>
      )}
    </>
  );
}
