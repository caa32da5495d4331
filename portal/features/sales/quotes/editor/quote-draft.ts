import { useRouter } from 'next/navigation';
import { useDraftWriter } from '@/lib/use-draft';
import type { LocalDate } from '@shared/dates';
import type { InsuredInput, SaveQuoteInput, Sex } from '@shared/generated/graphql';
import type { TermsDraft } from '../terms/terms-draft';

export interface PartiesDraft {
  /** Of the insured, as are `birthDate` and `sex`. */
  name: string;
  birthDate?: LocalDate;
  sex?: Sex;
  hasOtherPolicyholder?: boolean;
  policyholderName?: string;
  policyholderBirthDate?: LocalDate;
  phone?: string;
  /** Only an admin sets it; absent means today. */
  contractDate?: LocalDate;
  /** The record that the form was filled from. */
  customer?: { id: string; name: string; birthDate: LocalDate };
}

export interface QuoteDraft {
  parties: PartiesDraft;
  terms: TermsDraft;
}

export const BLANK_DRAFT: QuoteDraft = { parties: { name: '' }, terms: {} };
export const NEW_QUOTE_DRAFT = 'new-quote';

/** Opens the quote form filled in, for screens whose person has no record to name in the address. */
export function useStartQuote(): (draft: QuoteDraft) => void {
  const router = useRouter();
  const write = useDraftWriter<QuoteDraft>(NEW_QUOTE_DRAFT);
  return (draft) => {
    write(draft);
    router.push('/quotes/new');
  };
}

export function partiesOfCustomer(
  customer: NonNullable<PartiesDraft['customer']> & { sex?: Sex | null },
): PartiesDraft {
  const { id, name, birthDate, sex } = customer;
  return { name, birthDate, sex: sex ?? undefined, customer: { id, name, birthDate } };
}

export function insuredOf({ birthDate, sex, contractDate }: PartiesDraft): InsuredInput | undefined {
  return birthDate && sex ? { birthDate, sex, contractDate } : undefined;
}

/** Undefined until everyone has a birth date. */
export function partiesInput(parties: PartiesDraft): Omit<SaveQuoteInput, 'terms'> | undefined {
  const { hasOtherPolicyholder, customer } = parties;
  const name = (hasOtherPolicyholder ? (parties.policyholderName ?? '') : parties.name).trim();
  const birthDate = hasOtherPolicyholder ? parties.policyholderBirthDate : parties.birthDate;
  if (!birthDate || !parties.birthDate) return undefined;
  return {
    policyholder: { name, birthDate },
    insured: hasOtherPolicyholder ? { name: parties.name, birthDate: parties.birthDate } : undefined,
    // Typing another person over a loaded customer must not file the quote under that customer.
    customerId: customer?.name === name && customer.birthDate === birthDate ? customer.id : undefined,
    phone: parties.phone?.trim() || undefined,
  };
}
