import { graphql, type LiveQueryState, useLiveQuery } from '@/lib/graphql';
import type { ShownViolation } from '@/ui';
import type { InsuredInput, LiveQuoteQuery, QuoteCatalogQuery, TermsInput } from '@shared/generated/graphql';
import { useCatalog } from './catalog';
import { select, type Selection, termsOf } from './selection';
import type { TermsDraft } from './terms-draft';

const LiveQuote = graphql(`
  query LiveQuote($terms: TermsInput!, $indexRate: Rate) {
    quote(terms: $terms, indexRate: $indexRate) {
      violations {
        message
        clause
        field
      }
      quote {
        ...QuoteFigures
      }
    }
  }
`);

export interface LiveQuoteState {
  catalog: LiveQueryState<QuoteCatalogQuery>;
  selection: Selection | undefined;
  /** Undefined until the form is complete. */
  terms: TermsInput | undefined;
  result: LiveQueryState<LiveQuoteQuery>;
  /** Of the present input only. */
  violations: ShownViolation[];
}

/** Fits a draft to the insured and prices it as it is typed. */
export function useLiveQuote(insured: InsuredInput | undefined, draft: TermsDraft): LiveQuoteState {
  const catalog = useCatalog(insured);
  const selection = catalog.data && select(catalog.data.products, draft);
  const terms = selection && insured && termsOf(selection, insured);
  const quote = useLiveQuery(LiveQuote, terms ? { terms, indexRate: selection?.indexRate } : null);

  const result = { ...quote, isStale: quote.isStale || catalog.isStale };
  const violations = [
    ...(selection?.plan.eligibility?.violations ?? []),
    ...(quote.data?.quote.violations ?? []),
  ];
  return { catalog, selection, terms, result, violations: result.isStale ? [] : violations };
}
