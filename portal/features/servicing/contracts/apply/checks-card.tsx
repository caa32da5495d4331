import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { graphql, useMutation } from '@/lib/graphql';
import { ActionButton, Card, LinkButton, useToast } from '@/ui';
import type { RuleCheckFragment } from '@shared/generated/graphql';
import { CheckList } from '../check-list';

const RequoteForApplication = graphql(`
  mutation RequoteForApplication($id: ID!) {
    copyQuote(id: $id) {
      violations {
        message
      }
      savedQuote {
        id
      }
    }
  }
`);

function RequoteButton({ savedQuoteId }: { savedQuoteId: string }): ReactNode {
  const copy = useMutation(RequoteForApplication);
  const router = useRouter();
  const toast = useToast();

  async function requote(): Promise<void> {
    const { violations, savedQuote } = (await copy({ id: savedQuoteId })).copyQuote;
    if (savedQuote) {
      toast('오늘 기준으로 다시 설계했습니다. 바뀐 금액을 고객에게 안내해 주세요.');
      router.push(`/quotes/${savedQuote.id}`);
    } else {
      toast(violations.map(({ message }) => message).join(' '), 'danger');
    }
  }

  return (
    <ActionButton variant="primary" onAction={requote}>
      오늘 기준으로 다시 설계
    </ActionButton>
  );
}

interface ChecksCardProps {
  savedQuoteId: string;
  checks: RuleCheckFragment[];
}

/** Signing is offered last, since a new quote would need a new form. */
function Remedy({ savedQuoteId, checks }: ChecksCardProps): ReactNode {
  const failed = checks.filter(({ violations }) => violations.length > 0).map(({ kind }) => kind);
  if (failed.length === 0 || failed.includes('CHANNEL')) return null;
  if (failed.includes('TERMS')) {
    return (
      <LinkButton href={`/quotes/new?copy=${savedQuoteId}`} variant="primary">
        조건을 바꿔 다시 설계
      </LinkButton>
    );
  }
  if (failed.includes('FRESHNESS') || failed.includes('CONTRACT_DATE'))
    return <RequoteButton savedQuoteId={savedQuoteId} />;
  return (
    <LinkButton href={`/quotes/${savedQuoteId}/confirmation`} variant="primary">
      확인서 작성
    </LinkButton>
  );
}

export function ChecksCard(props: ChecksCardProps): ReactNode {
  return (
    <Card title="청약 전 점검">
      <CheckList checks={props.checks} />
      <Remedy {...props} />
    </Card>
  );
}
