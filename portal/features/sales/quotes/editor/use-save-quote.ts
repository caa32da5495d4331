import { useRouter } from 'next/navigation';
import { useState } from 'react';
import { graphql, useMutation } from '@/lib/graphql';
import { type ShownViolation, useToast } from '@/ui';
import type { SaveQuoteInput } from '@shared/generated/graphql';

const SaveQuote = graphql(`
  mutation SaveQuote($input: SaveQuoteInput!) {
    saveQuote(input: $input) {
      violations {
        message
        clause
        field
      }
      savedQuote {
        id
      }
    }
  }
`);

interface Saving {
  save: (input: SaveQuoteInput) => Promise<ShownViolation[]>;
  isSaved: boolean;
}

/** Saves once and opens the saved quote. */
export function useSaveQuote(onSaved: () => void): Saving {
  const router = useRouter();
  const toast = useToast();
  const saveQuote = useMutation(SaveQuote);
  const [isSaved, setSaved] = useState(false);

  async function save(input: SaveQuoteInput): Promise<ShownViolation[]> {
    // The form stays on screen until the next page has loaded, and another Enter must not save again.
    if (isSaved) return [];
    const { violations, savedQuote } = (await saveQuote({ input })).saveQuote;
    if (savedQuote) {
      setSaved(true);
      onSaved();
      toast('설계를 저장했습니다.');
      router.push(`/quotes/${savedQuote.id}`);
    }
    return violations;
  }

  return { save, isSaved };
}
