import type { ConfirmationWording } from '../../../../shared/confirmation';
import type { LocalDate } from '../../../../shared/dates';
import type { SurrenderComparison } from '../../../engine/model/quote';
import type { QuotedParties } from '../../quotes/pdf/inputs';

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
