import { Calculator, CircleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { Card, EmptyState, ExampleBadge, QueryView } from '@/ui';
import { formatWon } from '@shared/format';
import type { LiveQuoteState } from '../terms/use-live-quote';
import { isPricedOnBasis } from '../view/figures';
import { QuoteView } from '../view/quote-view';
import { premiumLabel } from '../wording';
import styles from './editor.module.css';

function Refused(): ReactNode {
  return (
    <Card>
      <EmptyState title="이 조건으로는 가입할 수 없습니다" icon={CircleAlert}>
        붉게 표시된 항목을 고치면 바로 다시 계산합니다.
      </EmptyState>
    </Card>
  );
}

export function LiveResult({ live: { terms, result, violations } }: { live: LiveQuoteState }): ReactNode {
  if (terms || result.data) {
    return (
      <QueryView query={result}>
        {({ quote: { quote } }) => (quote ? <QuoteView quote={quote} /> : <Refused />)}
      </QueryView>
    );
  }
  if (violations.length > 0) return <Refused />;
  return (
    <Card>
      <EmptyState title="입력하는 대로 바로 계산합니다" icon={Calculator}>
        생년월일과 성별, 상품과 금액을 정하면 보험료와 보장 내용, 해약환급금이 여기에 나타납니다.
      </EmptyState>
    </Card>
  );
}

/** Stays in view beside the save button, where a small screen has the result far below the fields. */
export function LivePremium({ live: { result, violations } }: { live: LiveQuoteState }): ReactNode {
  const quote = result.data?.quote.quote;
  return (
    <p className={styles.total} role="status" aria-busy={result.isStale}>
      {quote && (
        <>
          {premiumLabel(quote.premiumCount)} <strong>{formatWon(quote.premiumPayable)}</strong>
          {isPricedOnBasis(quote.terms) && <ExampleBadge />}
        </>
      )}
      {!quote &&
        (violations.length > 0 ? `고칠 항목이 ${violations.length}개 있습니다` : '아직 계산 전입니다')}
    </p>
  );
}
