import type { LocalDate } from '../../../../shared/dates';
import type { Quote } from '../../../engine/model/quote';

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
