import type { ConfirmationWording } from '../../shared/confirmation';
import type { LocalDate } from '../../shared/dates';
import type { Quote, SurrenderComparison } from '../engine/model/quote';

export interface Party {
  name: string;
  birthDate: LocalDate;
}

export interface QuotedParties {
  quote: Quote;
  policyholder: Party;
  insured: Party;
}

/** 가입설계서. */
export interface ProposalInput extends QuotedParties {
  quoteNumber: string;
  quotedOn: LocalDate;
  agentName: string;
}

export interface PrintedSignature {
  name: string;
  /** PNG, in base64. */
  image: string;
}

export interface PrintedSigning {
  /** The business date. */
  signedOn: LocalDate;
  /** The instant, in ISO 8601. */
  signedAt: string;
  agent: PrintedSignature;
  policyholder: PrintedSignature;
  guardians: PrintedSignature[];
  soleGuardianReason?: string;
}

/** 확인서. Without `signing` it is the blank form for paper. */
export interface ConfirmationInput extends QuotedParties {
  quoteNumber: string;
  templateVersion: number;
  wording: ConfirmationWording;
  reference: SurrenderComparison;
  needsGuardians: boolean;
  signing?: PrintedSigning;
}

/** 보험증권. */
export interface PolicyInput extends QuotedParties {
  contractNumber: string;
  issuedOn: LocalDate;
  agentName: string;
  /** 사망 시 수익자. Default: 법정상속인. */
  beneficiaryName?: string;
  /** The 친권자 who consented for a minor. */
  guardianNames?: string[];
  /** Of the signed 확인서, where the plan has one. */
  confirmationSha256?: string;
}
