import { useRouter, useSearchParams } from 'next/navigation';
import { useDraft, useDraftWriter } from '@/lib/use-draft';
import type { QuoteSourceInput, TermsInput } from '@shared/generated/graphql';

export const MOST_COMPARED = 4;

// Unsaved terms hold a birth date, so they travel in the tab's storage and the address only says that they do.
const SAMPLES = 'compared-samples';

/** Opens the comparison of terms that are not saved. */
export function useCompareTerms(): (terms: TermsInput[]) => void {
  const router = useRouter();
  const write = useDraftWriter<TermsInput[]>(SAMPLES);
  return (terms) => {
    write(terms);
    router.push('/compare?samples');
  };
}

export function useSelection(): [QuoteSourceInput[], (sources: QuoteSourceInput[]) => void] {
  const params = useSearchParams();
  const [samples, setSamples] = useDraft<TermsInput[]>(SAMPLES, []);
  const ids = [...new Set(params.get('ids')?.split(',').filter(Boolean))];
  const sources = [
    ...(params.has('samples') ? samples.map((terms) => ({ terms })) : []),
    ...ids.map((savedQuoteId) => ({ savedQuoteId })),
  ];

  function select(next: QuoteSourceInput[]): void {
    const terms = next.flatMap((source) => source.terms ?? []);
    const nextIds = next.flatMap((source) => source.savedQuoteId ?? []);
    const search = [terms.length > 0 && 'samples', nextIds.length > 0 && `ids=${nextIds.join(',')}`];
    setSamples(terms);
    history.replaceState(null, '', `/compare?${search.filter(Boolean).join('&')}`);
  }

  return [sources.slice(0, MOST_COMPARED), select];
}
