import type { LocalDate } from '@shared/dates';
import type {
  ApplicableQuoteQuery,
  IndexChoice,
  ReturnedApplicationFragment,
  SubmitApplicationInput,
} from '@shared/generated/graphql';

export type ApplicableQuote = NonNullable<ApplicableQuoteQuery['savedQuote']>;

export const LEGAL_HEIRS = '법정상속인';

export interface ApplicationDraft {
  /** The returned application that is being corrected. */
  contractId?: string;
  /** Chosen by an admin. */
  contractDate?: LocalDate;
  namesBeneficiary: boolean;
  beneficiaryName: string;
  relationship: string;
  insuredConsented: boolean;
  hasSoleGuardian: boolean;
  firstGuardian: string;
  secondGuardian: string;
  soleGuardianReason: string;
  indexChoice?: IndexChoice;
  note: string;
}

export interface Needs {
  guardians: boolean;
  consent: boolean;
}

/** As on the server, consents carry over only within the same quote. */
export function draftFor(saved: ApplicableQuote, corrected?: ReturnedApplicationFragment): ApplicationDraft {
  const beneficiary = corrected?.parties.beneficiary;
  const earlier = corrected?.id === saved.contract?.id ? corrected : undefined;
  const guardians = earlier?.parties.guardianNames ?? [];
  return {
    contractId: corrected?.id,
    contractDate: earlier?.contractDate,
    namesBeneficiary: Boolean(beneficiary),
    beneficiaryName: beneficiary?.name ?? '',
    relationship: beneficiary?.relationship ?? '',
    insuredConsented: earlier?.parties.insuredConsented ?? false,
    hasSoleGuardian: guardians.length === 1,
    firstGuardian: guardians[0] ?? '',
    secondGuardian: guardians[1] ?? '',
    soleGuardianReason: earlier?.parties.soleGuardianReason ?? '',
    indexChoice: corrected?.firstIndexYear?.choice ?? undefined,
    note: '',
  };
}

export function partiesInput(draft: ApplicationDraft, needs: Needs): Partial<SubmitApplicationInput> {
  const guardians = draft.hasSoleGuardian
    ? { guardianNames: [draft.firstGuardian], soleGuardianReason: draft.soleGuardianReason }
    : { guardianNames: [draft.firstGuardian, draft.secondGuardian] };
  return {
    beneficiary: draft.namesBeneficiary
      ? { name: draft.beneficiaryName, relationship: draft.relationship }
      : { name: LEGAL_HEIRS },
    insuredConsented: draft.insuredConsented,
    ...(needs.guardians && guardians),
  };
}
