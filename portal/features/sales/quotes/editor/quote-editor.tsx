import { RotateCcw } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { BackTestCard } from '@/features/sales/back-test/back-test-card';
import { useDraft } from '@/lib/use-draft';
import {
  Button,
  Card,
  ErrorState,
  Form,
  Loading,
  Page,
  type ShownViolation,
  Split,
  SubmitButton,
} from '@/ui';
import { ProductPicker } from '../terms/product-picker';
import type { TermsDraft } from '../terms/terms-draft';
import { TermsFields } from '../terms/terms-fields';
import { useLiveQuote } from '../terms/use-live-quote';
import { CustomerPicker } from './customer-picker';
import { LivePremium, LiveResult } from './live-result';
import { PartiesFields } from './parties-fields';
import {
  BLANK_DRAFT,
  insuredOf,
  NEW_QUOTE_DRAFT,
  type PartiesDraft,
  partiesInput,
  partiesOfCustomer,
  type QuoteDraft,
} from './quote-draft';
import { useSaveQuote } from './use-save-quote';

interface QuoteEditorProps {
  draftName: string;
  initial: QuoteDraft;
  description?: string;
}

export function QuoteEditor({ draftName, initial, description }: QuoteEditorProps): ReactNode {
  const [draft, setDraft, discardDraft] = useDraft(draftName, initial);
  // A new key clears what the draft does not hold: unreadable text and shown refusals.
  const [formKey, setFormKey] = useState(0);
  const insured = insuredOf(draft.parties);
  const live = useLiveQuote(insured, draft.terms);
  const { catalog, selection, terms } = live;
  const quote = live.result.data?.quote.quote;
  const { save, isSaved } = useSaveQuote(discardDraft);

  // A form filled from a record starts from that record again on the next visit.
  useEffect(() => (draftName === NEW_QUOTE_DRAFT ? undefined : discardDraft), [draftName, discardDraft]);

  const changeParties = (change: Partial<PartiesDraft>): void =>
    setDraft((old) => ({ ...old, parties: { ...old.parties, ...change } }));
  const changeTerms = (change: TermsDraft): void =>
    setDraft((old) => ({ ...old, terms: { ...old.terms, ...change } }));

  function restart(next: QuoteDraft): void {
    setDraft(next);
    setFormKey(formKey + 1);
  }

  async function submit(): Promise<ShownViolation[]> {
    const parties = partiesInput(draft.parties);
    if (terms && parties) return save({ ...parties, terms, indexRate: selection?.indexRate });
    return live.violations.length > 0
      ? live.violations
      : [{ message: '상품과 가입 조건을 먼저 정해 주세요.' }];
  }

  const headerActions = (
    <>
      <CustomerPicker onPick={(customer) => restart({ ...draft, parties: partiesOfCustomer(customer) })} />
      <Button icon={RotateCcw} onClick={() => restart(BLANK_DRAFT)}>
        새로 시작
      </Button>
    </>
  );
  const formActions = (
    <>
      <LivePremium live={live} />
      <SubmitButton busy={isSaved}>설계 저장</SubmitButton>
    </>
  );

  return (
    <Page title="새 설계" description={description} actions={headerActions}>
      <Form
        key={formKey}
        label="가입설계"
        violations={live.violations}
        onSubmit={submit}
        actions={formActions}
        stickyActions
      >
        <Card>
          <PartiesFields parties={draft.parties} onChange={changeParties} />
          {catalog.data && (
            <ProductPicker
              products={catalog.data.products}
              value={draft.terms.product}
              onChange={(product) => changeTerms({ product })}
            />
          )}
          {!catalog.data &&
            (catalog.error ? <ErrorState error={catalog.error} onRetry={catalog.reload} /> : <Loading />)}
        </Card>
        {selection ? (
          <Split
            stickyAside={selection.plan.riders.length === 0}
            aside={
              <Card title="가입 조건">
                <TermsFields selection={selection} insured={insured} onChange={changeTerms} />
              </Card>
            }
          >
            <LiveResult live={live} />
          </Split>
        ) : (
          <LiveResult live={live} />
        )}
      </Form>
      {/* It has a form of its own, so it cannot sit among the results. */}
      {quote?.rates.indexPeriodDeclared && <BackTestCard terms={quote.terms} />}
    </Page>
  );
}
