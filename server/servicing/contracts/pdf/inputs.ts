import type { LocalDate } from '../../../../shared/dates';
import type { QuotedParties } from '../../../sales/quotes/pdf/inputs';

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
  /** The first evaluation year and its 연동이율, where the plan has an index. */
  indexYear?: { start: LocalDate; description: string };
}
