import { graphql } from '@/lib/graphql';
import type { LocalDate } from '@shared/dates';
import type { AnnuityForm, TermsFieldsFragment } from '@shared/generated/graphql';
import type { Rate, Won } from '@shared/money';

graphql(`
  fragment TermsFields on Terms {
    product
    plan
    birthDate
    sex
    contractDate
    termYears
    paymentYears
    basePremium
    sumInsured
    units
    indexStartDate
    annuity {
      startAge
      form
      years
      reserveRatio
    }
    riders {
      code
      sumInsured
    }
  }
`);

export type AmountKind = 'monthlyPremium' | 'singlePremium' | 'sumInsured';

/**
 * What the agent has asked for so far, as JSON. It is kept across products, so going back to one loses nothing.
 * An absent value takes a default that fits; null is a field that was emptied.
 */
export interface TermsDraft extends Partial<Record<AmountKind, Won | null>> {
  product?: string;
  plan?: string;
  termYears?: number;
  paymentYears?: number;
  units?: number | null;
  startAge?: number;
  annuityForm?: AnnuityForm;
  annuityYears?: number;
  reserveRatio?: Rate;
  /** The sum insured of each chosen rider, by code. */
  riders?: Record<string, Won | null | undefined>;
  indexRate?: Rate;
  indexStartDate?: LocalDate;
}

/** Priced terms as the start of a new quote. The dates stay behind, since they belong to the old one. */
export function draftOf(terms: TermsFieldsFragment, indexRate?: Rate | null): TermsDraft {
  const premiumKind: AmountKind = terms.paymentYears ? 'monthlyPremium' : 'singlePremium';
  return {
    product: terms.product,
    plan: terms.plan,
    termYears: terms.termYears ?? undefined,
    paymentYears: terms.paymentYears ?? undefined,
    [premiumKind]: terms.basePremium ?? undefined,
    sumInsured: terms.sumInsured ?? undefined,
    units: terms.units ?? undefined,
    startAge: terms.annuity?.startAge,
    annuityForm: terms.annuity?.form,
    annuityYears: terms.annuity?.years ?? undefined,
    reserveRatio: terms.annuity?.reserveRatio ?? undefined,
    riders: Object.fromEntries((terms.riders ?? []).map(({ code, sumInsured }) => [code, sumInsured])),
    indexRate: indexRate ?? undefined,
  };
}
