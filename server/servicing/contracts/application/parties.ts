import { actualAge, isMinor } from '../../../../shared/age';
import type { LocalDate } from '../../../../shared/dates';
import type { Violation } from '../../../../shared/violations';
import { checkText, cleanText } from '../../../platform';
import { checkGuardians } from '../../../sales/confirmations/guardians';
import type { SignedForm } from '../../../sales/confirmations/signed-forms';
import { isSamePerson } from '../../../sales/customers/person';
import type { SavedQuote } from '../../../sales/quotes/entities';
import { insuredOf, policyholderOf } from '../../../sales/quotes/service';
import type { Contract } from '../entities';
import type { ApplicationCheck, Beneficiary, Parties } from '../model';

/** What an application adds to the policyholder and the insured of its quote. */
export type PartyDetails = Partial<Omit<Parties, 'policyholder' | 'insured'>>;

const LEGAL_HEIRS = '법정상속인';

function optionalText(text: string | null | undefined): string | undefined {
  return cleanText(text ?? '') || undefined;
}

function cleanBeneficiary(beneficiary: Beneficiary | undefined): Beneficiary | undefined {
  if (!beneficiary || cleanText(beneficiary.name) === LEGAL_HEIRS) return undefined;
  return { name: cleanText(beneficiary.name), relationship: optionalText(beneficiary.relationship) };
}

/** What a correction keeps unless it says otherwise. Consents were given for one quote, so another needs them anew. */
export function detailsToKeep(
  { parties, savedQuoteId }: Contract,
  saved: SavedQuote,
  on: LocalDate,
): PartyDetails {
  const { beneficiary, insuredConsented, guardianNames, soleGuardianReason } = parties;
  if (savedQuoteId !== saved.id) return { beneficiary };
  const guardians = isMinor(saved.policyholderBirthDate, on) ? { guardianNames, soleGuardianReason } : {};
  return { beneficiary, insuredConsented, ...guardians };
}

/** The 친권자 who signed the 확인서 are the ones who consented, whatever else is given. */
export function partiesOf(
  saved: SavedQuote,
  form: SignedForm | null,
  details: PartyDetails,
  on: LocalDate,
): Parties {
  const guardiansSigned = form && form.guardianNames.length > 0 && isMinor(saved.policyholderBirthDate, on);
  const { guardianNames = [], soleGuardianReason } = guardiansSigned ? form : details;
  return {
    policyholder: policyholderOf(saved),
    insured: insuredOf(saved),
    beneficiary: cleanBeneficiary(details.beneficiary),
    insuredConsented: saved.insuredName !== null && details.insuredConsented === true,
    guardianNames: guardianNames.map(cleanText),
    soleGuardianReason: guardianNames.length === 1 ? optionalText(soleGuardianReason) : undefined,
  };
}

export function checkNames({ beneficiary, guardianNames }: Parties): Violation[] {
  const guardians = guardianNames.flatMap((name, index) =>
    checkText(name, { field: `guardianNames.${index}`, label: '친권자 이름' }),
  );
  if (!beneficiary) return guardians;
  return [
    ...guardians,
    ...checkText(beneficiary.name, { field: 'beneficiary.name', label: '수익자 이름' }),
    ...checkText(beneficiary.relationship, {
      field: 'beneficiary.relationship',
      label: '피보험자와의 관계',
      maxLength: 30,
      optional: true,
    }),
  ];
}

export function checkGuardianship(parties: Parties, on: LocalDate): ApplicationCheck {
  const { policyholder, guardianNames: names, soleGuardianReason } = parties;
  const needsGuardians = isMinor(policyholder.birthDate, on);
  const consent = needsGuardians ? `친권자 ${names.join(', ') || '미입력'}` : '해당 없음';
  const reason = soleGuardianReason ? ` (${soleGuardianReason})` : '';
  return {
    kind: 'GUARDIANS',
    title: '친권자 동의',
    finding: `계약자 만 ${actualAge(policyholder.birthDate, on)}세, ${consent}${reason}`,
    violations: checkGuardians(
      { names, soleGuardianReason, field: 'guardianNames' },
      policyholder.name,
      needsGuardians,
    ),
  };
}

export function checkConsent({ policyholder, insured, insuredConsented }: Parties): ApplicationCheck {
  const check = { kind: 'CONSENT', title: '피보험자 동의' } as const;
  if (isSamePerson(policyholder, insured))
    return { ...check, finding: '계약자 본인, 해당 없음', violations: [] };
  if (insuredConsented) return { ...check, finding: `${insured.name} 님의 서면 동의를 받음`, violations: [] };
  const message = `계약자와 피보험자가 다릅니다. 피보험자 ${insured.name} 님의 서면 동의를 받은 뒤 청약해 주세요.`;
  return {
    ...check,
    finding: '동의 기록 없음',
    violations: [{ code: 'CONSENT_REQUIRED', message, field: 'insuredConsented' }],
  };
}
