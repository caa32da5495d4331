import type { Violation } from '../../../shared/violations';
import type { Person } from '../../sales/customers/person';

export interface Beneficiary {
  name: string;
  /** To the insured, such as "배우자". */
  relationship?: string;
}

export interface Parties {
  policyholder: Person;
  insured: Person;
  /** 사망 시 수익자. Absent: 법정상속인. */
  beneficiary?: Beneficiary;
  /** Whether the insured, being another than the policyholder, consented in writing. */
  insuredConsented: boolean;
  /** The 친권자 who consented for a policyholder under 19. */
  guardianNames: string[];
  soleGuardianReason?: string;
}

export type CheckKind =
  | 'CONTRACT_DATE'
  | 'TERMS'
  | 'FRESHNESS'
  | 'CHANNEL'
  | 'CONFIRMATION'
  | 'GUARDIANS'
  | 'CONSENT'
  | 'INDEX_CHOICE';

/** One rule that an application is held to. It passes when `violations` is empty. */
export interface ApplicationCheck {
  kind: CheckKind;
  /** Korean, such as "판매 채널". */
  title: string;
  /** Korean: the facts that the rule was applied to. */
  finding: string;
  violations: Violation[];
}

export type ContractEventKind =
  'SUBMITTED' | 'RESUBMITTED' | 'APPROVED' | 'REJECTED' | 'RETURNED' | 'WITHDRAWN' | 'STATUS_CHANGED';
