import { Entity } from 'typeorm';
import type { ConfirmationWording } from '../../../shared/confirmation';
import type { LocalDate } from '../../../shared/dates';
import { type Instant, StoredAs } from '../../platform';
import type { MediaType } from '../documents/media-types';

@Entity('confirmation_templates')
export class ConfirmationTemplate {
  @StoredAs('integer', { primary: true }) version!: number;
  @StoredAs('json') wording!: ConfirmationWording;
  @StoredAs('text') note!: string;
  @StoredAs('text') createdById!: string;
  @StoredAs('instant') createdAt!: Instant;
}

export type SigningMethod = 'ELECTRONIC' | 'PAPER';

/** The one signing of a saved quote's 확인서. The database refuses to update it. */
@Entity('signed_confirmations')
export class SignedForm {
  @StoredAs('text', { primary: true }) savedQuoteId!: string;
  @StoredAs('text') documentId!: string;
  @StoredAs('text') mediaType!: MediaType;
  @StoredAs('text') sha256!: string;
  @StoredAs('text') method!: SigningMethod;
  @StoredAs('integer') templateVersion!: number;
  /** The business date; for paper, of the upload. */
  @StoredAs('date') signedOn!: LocalDate;
  @StoredAs('instant') signedAt!: Instant;
  /** The signed-in user, whose name may differ from the `agentName` that was written on the form. */
  @StoredAs('text') recordedById!: string;
  @StoredAs('text') agentName!: string;
  @StoredAs('text') policyholderName!: string;
  @StoredAs('json') guardianNames!: string[];
  @StoredAs('text?') soleGuardianReason!: string | null;
  /** As they were typed. Empty for paper. */
  @StoredAs('json') typedPhrases!: string[];
}
